package io.github.shadeoptional.common;

/** A file or jar cannot be read or written. The message names it. */
public final class FileAccessException extends GoalException {
  private static final long serialVersionUID = 1L;

  public FileAccessException(String message) {
    super(message, null);
  }

  public FileAccessException(String message, Throwable cause) {
    super(message, cause);
  }
}
