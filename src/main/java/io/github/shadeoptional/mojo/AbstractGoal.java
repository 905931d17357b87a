package io.github.shadeoptional.mojo;

import io.github.shadeoptional.common.Console;
import io.github.shadeoptional.common.GoalException;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.project.bundler.config.Configuration;
import io.github.shadeoptional.project.reactor.maven.MavenReactor;
import io.github.shadeoptional.run.workspace.GoalScope;
import io.github.shadeoptional.run.workspace.MavenComponents;
import io.github.shadeoptional.run.workspace.ModuleParameters;
import io.github.shadeoptional.run.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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

  final MavenComponents tools;

  AbstractGoal(MavenComponents tools) {
    this.tools = tools;
  }

  @Override
  public void execute() throws MojoFailureException {
    try (GoalScope scope = workspace().open()) {
      rejectMisspeltBooleans();
      run(scope, new LogConsole(getLog()));
    } catch (GoalException e) {
      getLog().debug(e);
      throw new MojoFailureException(Words.oneLine(e.explanation()));
    }
  }

  abstract void run(GoalScope scope, Console console) throws MojoFailureException;

  void rejectMisspeltBooleans() {
    execution.getMojoDescriptor().getParameters().stream()
        .filter(parameter -> parameter.getType().equals("boolean"))
        .forEach(
            parameter ->
                ModuleParameters.flag(
                    parameter.getName(), configured().child(parameter.getName()).textOr("")));
  }

  /** What Maven has given this goal's fields. */
  final Configuration configured() {
    return workspace().configurations(project).of(execution);
  }

  final Workspace workspace() {
    return Workspace.of(session, execution, tools, getLog());
  }

  final Commands commands() {
    return new Commands(session, execution.getMojoDescriptor().getPluginDescriptor());
  }

  final List<CheckFailure> checkModules(
      Console console, Function<MavenProject, Optional<CheckFailure>> check) {
    return new EveryModule(session, execution, console)
        .check(project, () -> tellReactor(console), check);
  }

  /** Says plainly which siblings the goal can see. */
  final void tellReactor(Console console) {
    MavenReactor reactor = workspace().reactor;
    reactor.unseen().forEach(console::warn);
    Optional<Path> above = reactor.others.pomAbove();
    if (above.isPresent() && reactor.unseen().isEmpty()) {
      console.info(
          "Siblings are read from the reactor of " + reactor.locations().nameOf(above.get()) + '.');
    } else if (!above.isPresent() && reactor.modules().size() == 1) {
      console.info(
          "No POM above lists "
              + project.getArtifactId()
              + " as a module, so it is taken to have no siblings.");
    }
  }

  /** As this goal finds them for a module. Its own configuration counts only in its own module. */
  final ModuleParameters parametersOf(MavenProject module, String leader) {
    return workspace()
        .parameters(module)
        .inExecution(
            execution.getExecutionId(),
            leader,
            module.equals(project) || execution.getMojoDescriptor().isAggregator()
                ? configured()
                : null);
  }
}
