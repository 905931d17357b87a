package io.github.shadeoptional.common;

import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** Says how far a run is, but only once it takes long enough for anyone to wonder. */
public final class Progress {
  private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(5);

  private final Consumer<String> console;
  private final LongSupplier clock;
  private long lastSaid;

  public Progress(Consumer<String> console, LongSupplier clock) {
    this.console = console;
    this.clock = clock;
    this.lastSaid = clock.getAsLong();
  }

  public synchronized void report(String line) {
    long now = clock.getAsLong();
    if (now - lastSaid >= QUIET_NANOS) {
      lastSaid = now;
      console.accept(line);
    }
  }

  /** A new goal starts with a quiet time of its own. */
  public synchronized void restart() {
    lastSaid = clock.getAsLong();
  }
}
