package io.github.shadeoptional.common;

import static java.util.Objects.requireNonNull;

/** Something the user has to correct. The message says it all, so no stack trace is shown. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }

  public String explanation() {
    return requireNonNull(getMessage());
  }
}
