package io.github.shadeoptional.siblings;

import io.github.shadeoptional.reactor.maven.MavenReactor;
import io.github.shadeoptional.report.console.Console;
import io.github.shadeoptional.workspace.Tools;
import io.github.shadeoptional.workspace.Workspace;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.ExecutionListener;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * Follows the build through Maven's events. It changes a module's model when the module is done,
 * and changes it back before any more of the module's own goals run.
 */
public final class BuildWatcher implements InvocationHandler {
  private static final String KEY = "shade-optional.watched";

  private final MavenReactor reactor;
  private final SiblingViews views;
  private final @Nullable ExecutionListener next;

  private final boolean interleaves;

  private final Map<MavenProject, Observed> observed =
      Collections.synchronizedMap(new IdentityHashMap<>());

  private BuildWatcher(MavenReactor reactor, SiblingViews views) {
    this.reactor = reactor;
    this.views = views;
    next = reactor.session.getRequest().getExecutionListener();
    interleaves = "concurrent".equals(reactor.session.getRequest().getBuilderId());
  }

  /** Only the first call in a session has an effect, however often the plugin is loaded. */
  public static void start(Workspace workspace, Tools tools, Console console) {
    MavenReactor reactor = workspace.reactor;
    MavenSession session = reactor.session;
    synchronized (session.getRequest()) {
      if (!session.getRepositorySession().getData().set(KEY, null, true)) {
        return;
      }
      BuildWatcher watcher = new BuildWatcher(reactor, new SiblingViews(workspace, tools, console));
      // A proxy also passes on the events that later Mavens have added.
      session
          .getRequest()
          .setExecutionListener(
              (ExecutionListener)
                  Proxy.newProxyInstance(
                      ExecutionListener.class.getClassLoader(),
                      new Class<?>[] {ExecutionListener.class},
                      watcher));
      // A build cache finishes modules without running any of their goals.
      for (MavenProject project : session.getProjects()) {
        if (session.getResult().getBuildSummary(project) != null) {
          watcher.views.finish(project, watcher.observed(project));
        }
      }
    }
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
    if (method.getDeclaringClass() == Object.class) {
      return method.invoke(this, arguments);
    }
    ExecutionEvent event = (ExecutionEvent) arguments[0];
    if (event.getProject() != null) {
      on(event, event.getProject());
    }
    try {
      return next == null ? null : method.invoke(next, arguments);
    } catch (InvocationTargetException e) {
      throw e.getTargetException();
    }
  }

  private void on(ExecutionEvent event, MavenProject project) {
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
        // Under --fail-never, its dependents are built all the same.
        show(project);
        break;
      case ProjectSucceeded:
        views.finish(project, observed(project));
        break;
      default:
        break;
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

  private Observed observed(MavenProject project) {
    return observed.computeIfAbsent(project, Observed::new);
  }
}
