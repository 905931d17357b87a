package io.github.shadeoptional.mojo;

import io.github.shadeoptional.report.Console;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.LongSupplier;

/** Says how far a run is, but only once it takes long enough for anyone to wonder. */
final class Progress implements BiConsumer<Integer, Integer> {
  private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(3);

  private final Console console;
  private final LongSupplier clock;
  private long lastSaid;

  Progress(Console console, LongSupplier clock) {
    this.console = console;
    this.clock = clock;
    this.lastSaid = clock.getAsLong();
  }

  @Override
  public void accept(Integer done, Integer total) {
    long now = clock.getAsLong();
    if (now - lastSaid >= QUIET_NANOS && done < total) {
      lastSaid = now;
      console.info("Read " + done + " of " + total + " modules.");
    }
  }
}
