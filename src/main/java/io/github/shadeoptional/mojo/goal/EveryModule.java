package io.github.shadeoptional.mojo.goal;

import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.Console;
import io.github.shadeoptional.common.GoalException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.run.SessionNotes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;

/**
 * Maven skips modules after a failure, so on the command line the first that fails lists the others
 * too.
 */
final class EveryModule {
  private final MavenSession session;
  private final MojoExecution execution;
  private final Console console;

  EveryModule(MavenSession session, MojoExecution execution, Console console) {
    this.session = session;
    this.execution = execution;
    this.console = console;
  }

  /**
   * The failures that the goal has to report in its own module. {@code opening} runs once in a
   * session.
   */
  List<CheckFailure> check(
      MavenProject own, Runnable opening, Function<MavenProject, Optional<CheckFailure>> check) {
    List<CheckFailure> failures = new ArrayList<>();
    if (execution.getSource() != MojoExecution.Source.CLI) {
      check.apply(own).ifPresent(failures::add);
      return failures;
    }
    SessionNotes notes = new SessionNotes(session);
    String run = execution.getGoal() + '@' + execution.getExecutionId();
    Function<MavenProject, Optional<CheckFailure>> once =
        module ->
            once(
                notes,
                run + ' ' + module.getId(),
                module.getArtifactId(),
                () -> check.apply(module));
    synchronized (notes.notes) {
      if (notes.isFirstTo("open")) {
        opening.run();
      }
      once.apply(own).ifPresent(failures::add);
      if (failures.isEmpty() || !notes.isFirstTo("fail " + run)) {
        return failures;
      }
      for (MavenProject other : Lists.filter(session.getProjects(), each -> !each.equals(own))) {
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

  /** Runs a module's check unless one of this name has run. To be called under the lock. */
  private static Optional<CheckFailure> once(
      SessionNotes notes, String name, String module, Supplier<Optional<CheckFailure>> check) {
    if (!notes.hasDone(name)) {
      notes.notes.put(
          name, check.get().map(each -> asList(each.errors, each.problems)).orElse(emptyList()));
    }
    List<Integer> counts = notes.notes.getOrDefault(name, emptyList());
    return counts.isEmpty()
        ? Optional.empty()
        : Optional.of(new CheckFailure(module, counts.get(0), counts.get(1)));
  }
}
