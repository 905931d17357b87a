package io.github.shadeoptional.mojo;

import static java.util.Arrays.asList;

import io.github.shadeoptional.bundler.config.Phases;
import io.github.shadeoptional.bundler.jar.ExecutionId;
import io.github.shadeoptional.common.BadInputException;
import java.util.List;
import java.util.Objects;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;

/** How far Maven takes a module before it builds those that depend on it. */
final class RequestedBuild {
  private final List<String> tasks;
  private int reached = -1;

  RequestedBuild(MavenSession session, LifecycleExecutor lifecycle) {
    tasks =
        session.getGoals().isEmpty()
            ? asList(
                Objects.toString(session.getTopLevelProject().getDefaultGoal(), "")
                    .trim()
                    .split("\\s+", -1))
            : session.getGoals();
    int furthest = tasks.stream().mapToInt(Phases::reachedBy).max().orElse(-1);
    for (String task : tasks) {
      // An aggregator goal waits until all modules have got this far.
      if (reached > Phases.position("compile")
          && reached < furthest
          && Phases.reachedBy(task) < 0
          && isAggregator(task, session, lifecycle)) {
        break;
      }
      reached = Math.max(reached, Phases.reachedBy(task));
    }
  }

  private static boolean isAggregator(
      String task, MavenSession session, LifecycleExecutor lifecycle) {
    try {
      return task.contains(":")
          && lifecycle.calculateExecutionPlan(session, false, task).getMojoExecutions().stream()
              .anyMatch(
                  each ->
                      each.getMojoDescriptor().isAggregator()
                          || !each.getMojoDescriptor().isProjectRequired());
    } catch (Exception e) {
      throw new BadInputException(
          "Cannot tell what the goal " + task + " is: " + e.getMessage(), e);
    }
  }

  /** By its phase, or by a task such as {@code shade:shade@id}. */
  boolean runs(ExecutionId execution) {
    String prefix = execution.plugin.replaceAll("^maven-|(-maven)?-plugin$", "");
    return execution.position <= reached
        || tasks.stream()
            .anyMatch(
                task ->
                    task.endsWith('@' + execution.name)
                        && (task.startsWith(prefix + ':') || task.contains(execution.plugin)));
  }

  boolean publishes() {
    return tasks.stream()
        .anyMatch(
            task ->
                Phases.reachedBy(task) > Phases.position("install")
                    || task.matches("(install|deploy):.*"));
  }
}
