package io.github.shadeoptional.leak.siblings;

import io.github.shadeoptional.common.Console;
import io.github.shadeoptional.common.GoalException;
import io.github.shadeoptional.project.reactor.maven.MavenReactor;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;

/**
 * Follows the build through Maven's events. It changes a module's model when the module is done,
 * and changes it back before any more of the module's own goals run.
 */
public final class BuildWatcher {
  private static final String KEY = "shade-optional.watched";

  private final MavenReactor reactor;
  private final SiblingViews views;

  private final boolean interleaves;

  private final Map<MavenProject, ObservedBuild> observed =
      Collections.synchronizedMap(new IdentityHashMap<>());

  private BuildWatcher(MavenReactor reactor, SiblingViews views) {
    this.reactor = reactor;
    this.views = views;

    interleaves = "concurrent".equals(reactor.session.getRequest().getBuilderId());
  }

  /** Only the first call in a session has an effect, however often the plugin is loaded. */
  public static void start(SiblingBuild build, Console console) {
    MavenReactor reactor = build.reactor();
    MavenSession session = reactor.session;
    synchronized (session.getRequest()) {
      if (!session.getRepositorySession().getData().set(KEY, null, true)) {
        return;
      }
      BuildWatcher watcher = new BuildWatcher(reactor, new SiblingViews(build, console));
      session
          .getRequest()
          .setExecutionListener(
              new ListenerInFront(watcher::on, session.getRequest().getExecutionListener()));
      // A build cache finishes modules without running any of their goals.
      for (MavenProject project : session.getProjects()) {
        if (session.getResult().getBuildSummary(project) != null) {
          watcher.views.finish(project, watcher.observed(project));
        }
      }
    }
  }

  private void on(ExecutionEvent event) {
    MavenProject project = event.getProject();
    MojoExecution goal = event.getMojoExecution();
    switch (event.getType()) {
      case ProjectStarted:
        views.withdraw(project, true);
        break;
      case ForkedProjectStarted:
        project.setDependencies(reactor.authors.of(reactor.original(project)));
        break;
      case MojoStarted:
        observed(project).started();
        beforeGoal(project, goal);
        break;
      case MojoSucceeded:
        observed(project).succeeded(goal);
        if (interleaves) {
          show(project);
        }
        break;
      case ForkedProjectSucceeded:
        // Only an aggregator goal forks more than one module.
        if (goal.getMojoDescriptor().isAggregator()) {
          show(project);
        }
        break;
      case ProjectFailed:
        showFailed(project);
        break;
      case ProjectSucceeded:
        views.finish(project, observed(project));
        break;
      default:
        break;
    }
  }

  /** Under --fail-never, its dependents are built all the same. */
  private void showFailed(MavenProject project) {
    try {
      show(project);
    } catch (GoalException e) {
      reactor.debug.log(project.getArtifactId() + " has failed already.", e);
    }
  }

  private void beforeGoal(MavenProject project, MojoExecution goal) {
    if (goal.getMojoDescriptor().isAggregator()) {
      views.showAgain(project);
    } else if (Stage.withdrawsBefore(goal.getGoal(), interleaves)) {
      views.withdraw(project, false);
    }
  }

  /** Siblings get the original's jar if it has one, and otherwise what its copy has made. */
  private void show(MavenProject originalOrCopy) {
    MavenProject original = reactor.original(originalOrCopy);
    views.show(original, observed(observed(original).hasJar() ? original : originalOrCopy));
  }

  private ObservedBuild observed(MavenProject project) {
    return observed.computeIfAbsent(project, ObservedBuild::new);
  }
}
