package io.github.shadeoptional.leak.siblings;

import io.github.shadeoptional.common.GoalException;
import java.util.function.Consumer;
import org.apache.maven.execution.AbstractExecutionListener;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.ExecutionListener;
import org.apache.maven.lifecycle.LifecycleExecutionException;
import org.jspecify.annotations.Nullable;

/** Shows each of Maven's events to a watcher, and then to the listener that was there before. */
final class ListenerInFront extends AbstractExecutionListener {
  private final Consumer<ExecutionEvent> watcher;
  private final ExecutionListener next;

  ListenerInFront(Consumer<ExecutionEvent> watcher, @Nullable ExecutionListener next) {
    this.watcher = watcher;
    this.next = next != null ? next : new AbstractExecutionListener();
  }

  private ExecutionEvent watched(ExecutionEvent event) {
    try {
      watcher.accept(event);
      return event;
    } catch (GoalException e) {
      // Maven halts the whole build on an unchecked exception, and fails one module on a checked
      // one.
      throw ListenerInFront.<RuntimeException>undeclared(
          new LifecycleExecutionException(e.explanation(), event.getProject()));
    }
  }

  @SuppressWarnings({
    "unchecked",
    "TypeParameterUnusedInFormals"
  }) // The interface declares no exception.
  private static <T extends Exception> T undeclared(Exception failure) throws T {
    throw (T) failure;
  }

  @Override
  public void projectDiscoveryStarted(ExecutionEvent event) {
    next.projectDiscoveryStarted(event);
  }

  @Override
  public void sessionStarted(ExecutionEvent event) {
    next.sessionStarted(event);
  }

  @Override
  public void sessionEnded(ExecutionEvent event) {
    next.sessionEnded(event);
  }

  @Override
  public void projectSkipped(ExecutionEvent event) {
    next.projectSkipped(event);
  }

  @Override
  public void projectStarted(ExecutionEvent event) {
    next.projectStarted(watched(event));
  }

  @Override
  public void projectSucceeded(ExecutionEvent event) {
    next.projectSucceeded(watched(event));
  }

  @Override
  public void projectFailed(ExecutionEvent event) {
    next.projectFailed(watched(event));
  }

  @Override
  public void mojoSkipped(ExecutionEvent event) {
    next.mojoSkipped(event);
  }

  @Override
  public void mojoStarted(ExecutionEvent event) {
    next.mojoStarted(watched(event));
  }

  @Override
  public void mojoSucceeded(ExecutionEvent event) {
    next.mojoSucceeded(watched(event));
  }

  @Override
  public void mojoFailed(ExecutionEvent event) {
    next.mojoFailed(event);
  }

  @Override
  public void forkStarted(ExecutionEvent event) {
    next.forkStarted(event);
  }

  @Override
  public void forkSucceeded(ExecutionEvent event) {
    next.forkSucceeded(event);
  }

  @Override
  public void forkFailed(ExecutionEvent event) {
    next.forkFailed(event);
  }

  @Override
  public void forkedProjectStarted(ExecutionEvent event) {
    next.forkedProjectStarted(watched(event));
  }

  @Override
  public void forkedProjectSucceeded(ExecutionEvent event) {
    next.forkedProjectSucceeded(watched(event));
  }

  @Override
  public void forkedProjectFailed(ExecutionEvent event) {
    next.forkedProjectFailed(event);
  }
}
