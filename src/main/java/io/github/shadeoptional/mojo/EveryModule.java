package io.github.shadeoptional.mojo;

import io.github.shadeoptional.common.GoalException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.report.console.Console;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;

/**
 * Maven skips modules after a failure, so on the command line the first that fails lists the others
 * too.
 */
final class EveryModule {
  private EveryModule() {}

  /** The failures that the goal has to report in its own module. */
  static List<CheckFailure> check(
      AbstractGoal goal, Console console, Function<MavenProject, Optional<CheckFailure>> check) {
    List<CheckFailure> failures = new ArrayList<>();
    if (goal.execution.getSource() != MojoExecution.Source.CLI) {
      check.apply(goal.project).ifPresent(failures::add);
      return failures;
    }
    SessionNotes notes = new SessionNotes(goal.session);
    String run = goal.execution.getGoal() + '@' + goal.execution.getExecutionId();
    Function<MavenProject, Optional<CheckFailure>> once =
        module ->
            notes.once(
                run + ' ' + module.getId(), module.getArtifactId(), () -> check.apply(module));
    synchronized (notes.notes) {
      if (notes.isFirstTo("tell the reactor")) {
        goal.tellReactor(console);
      }
      once.apply(goal.project).ifPresent(failures::add);
      if (failures.isEmpty() || !notes.isFirstTo("fail " + run)) {
        return failures;
      }
      for (MavenProject other :
          Lists.filter(goal.session.getProjects(), each -> !each.equals(goal.project))) {
        try {
          once.apply(other).ifPresent(failures::add);
        } catch (GoalException e) {
          console.error(other.getArtifactId() + " cannot be judged: " + e.explanation());
          failures.add(new CheckFailure(other.getArtifactId(), 0, 1));
        }
      }
    }
    return failures;
  }
}
