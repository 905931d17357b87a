package io.github.shadeoptional.common;

/** A module's graph or bundler cannot be worked out. The other modules are still judged. */
public final class CannotJudgeException extends GoalException {
  private static final long serialVersionUID = 1L;

  public CannotJudgeException(String message) {
    super(message, null);
  }

  public CannotJudgeException(String message, Throwable cause) {
    super(message, cause);
  }
}
