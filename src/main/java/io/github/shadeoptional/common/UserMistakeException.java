package io.github.shadeoptional.common;

/** A wrong parameter, or a request that the goal has to refuse. It ends the goal. */
public final class UserMistakeException extends GoalException {
  private static final long serialVersionUID = 1L;

  public UserMistakeException(String message) {
    super(message, null);
  }

  public UserMistakeException(String message, Throwable cause) {
    super(message, cause);
  }
}
