package io.github.shadeoptional.common;

import java.util.function.BiConsumer;

/** Where failures go that have a fallback. Maven shows them under {@code -X}. */
public final class DebugLog {
  private final BiConsumer<String, Throwable> out;

  public DebugLog(BiConsumer<String, Throwable> out) {
    this.out = out;
  }

  /**
   * An interrupt has no fallback, whatever failure it has been turned into, so it ends the goal
   * here.
   */
  public void log(String consequence, Throwable cause) {
    GoalInterruptedException.check();
    out.accept(consequence, cause);
  }
}
