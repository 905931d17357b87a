package io.github.shadeoptional.mojo;

import io.github.shadeoptional.common.GoalException;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.project.bundler.config.Configuration;
import io.github.shadeoptional.run.GoalCall;
import io.github.shadeoptional.run.workspace.GoalScope;
import io.github.shadeoptional.run.workspace.MavenComponents;
import io.github.shadeoptional.run.workspace.ModuleParameters;
import io.github.shadeoptional.run.workspace.Workspace;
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

  private final MavenComponents tools;

  AbstractGoal(MavenComponents tools) {
    this.tools = tools;
  }

  @Override
  public void execute() throws MojoFailureException {
    try (GoalScope scope = workspace().open()) {
      rejectMisspeltBooleans();
      run(call(scope));
    } catch (GoalException e) {
      getLog().debug(e);
      throw new MojoFailureException(Words.oneLine(e.explanation()));
    }
  }

  abstract void run(GoalCall call) throws MojoFailureException;

  final GoalCall call(GoalScope scope) {
    return new GoalCall(project, execution, workspace(), scope, new LogConsole(getLog()));
  }

  void rejectMisspeltBooleans() {
    execution.getMojoDescriptor().getParameters().stream()
        .filter(parameter -> parameter.getType().equals("boolean"))
        .forEach(
            parameter ->
                ModuleParameters.flag(
                    parameter.getName(), configured().child(parameter.getName()).textOr("")));
  }

  /** What Maven has given this goal's fields. */
  private Configuration configured() {
    return workspace().configurations(project).of(execution);
  }

  final Workspace workspace() {
    return Workspace.of(session, execution, tools, getLog());
  }
}
