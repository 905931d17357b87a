package io.github.shadeoptional.mojo;

import io.github.shadeoptional.bundler.config.Configuration;
import io.github.shadeoptional.common.BadInputException;
import io.github.shadeoptional.report.console.Console;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** What all goals share: the workspace of the session, and how they fail. */
abstract class AbstractGoal extends AbstractMojo {
  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  MavenSession session;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  MojoExecution execution;

  final Tools tools;

  AbstractGoal(Tools tools) {
    this.tools = tools;
  }

  @Override
  public void execute() throws MojoFailureException {
    workspace().graphs.enter();
    try {
      rejectMisspeltBooleans();
      run(new LogConsole(getLog()));
    } catch (BadInputException e) {
      getLog().debug(e);
      throw new MojoFailureException(LogConsole.oneLine(e.explanation()));
    } finally {
      workspace().graphs.leave();
    }
  }

  abstract void run(Console console) throws MojoFailureException;

  /** Maven takes "yes" for false, and {@code dryRun=yes} must not write. */
  void rejectMisspeltBooleans() {
    Configuration configured = workspace().configurations(project).of(execution);
    execution.getMojoDescriptor().getParameters().stream()
        .filter(parameter -> parameter.getType().equals("boolean"))
        .forEach(
            parameter ->
                ModuleParameters.flag(
                    parameter.getName(), configured.child(parameter.getName()), false));
  }

  final Workspace workspace() {
    return Workspace.of(session, execution, tools, getLog());
  }
}
