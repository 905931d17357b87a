package io.github.shadeoptional.common;

/** Ends the goal. It is no {@link GoalException}, so that no fallback takes it for a bad input. */
public final class GoalInterruptedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private GoalInterruptedException() {
    super("The goal was interrupted.");
  }

  /** Maven's resolver reports an interrupt as a failed download, so this is asked after it. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new GoalInterruptedException();
    }
  }
}
