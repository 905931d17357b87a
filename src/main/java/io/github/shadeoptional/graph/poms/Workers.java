package io.github.shadeoptional.graph.poms;

import io.github.shadeoptional.common.BadInputException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.eclipse.aether.RepositorySystemSession;

/** Threads that may ask repositories, and so are as many as Maven's own setting allows. */
public final class Workers implements Executor, AutoCloseable {
  private static final int MAVENS_DEFAULT = 5;

  private final ExecutorService pool;

  public Workers(int threads) {
    pool =
        Executors.newFixedThreadPool(
            threads,
            task -> {
              Thread thread = new Thread(task, "shade-optional-worker");
              thread.setDaemon(true);
              return thread;
            });
  }

  public static int allowedIn(RepositorySystemSession session) {
    return Stream.of(
            "aether.connector.basic.downstreamThreads",
            "aether.connector.basic.threads",
            "maven.artifact.threads")
        .map(name -> String.valueOf(session.getConfigProperties().get(name)))
        .filter(text -> text.matches("\\d{1,4}"))
        .findFirst()
        .map(text -> Math.max(1, Integer.parseInt(text)))
        .orElse(MAVENS_DEFAULT);
  }

  @Override
  public void execute(Runnable task) {
    pool.execute(task);
  }

  /** Waits for all tasks. An interrupt ends the wait, as it would not end {@code join}. */
  public static void await(List<CompletableFuture<Void>> tasks) {
    try {
      all(tasks).get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new BadInputException("Interrupted while reading POMs.", e);
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    }
  }

  static CompletableFuture<Void> all(List<CompletableFuture<Void>> tasks) {
    return CompletableFuture.allOf(tasks.toArray(new CompletableFuture<?>[0]));
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
