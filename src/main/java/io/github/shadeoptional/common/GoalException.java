package io.github.shadeoptional.common;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** A failure whose message says it all, so that no stack trace is shown. */
public abstract class GoalException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  GoalException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  public String explanation() {
    return requireNonNull(getMessage());
  }
}
