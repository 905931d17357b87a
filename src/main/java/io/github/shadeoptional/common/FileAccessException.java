package io.github.shadeoptional.common;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** A file or jar cannot be read or written. The message names it. */
public final class FileAccessException extends GoalException {
  private static final long serialVersionUID = 1L;

  public FileAccessException(String message) {
    super(message, null);
  }

  public FileAccessException(String message, Throwable cause) {
    super(message, cause);
  }

  public static FileAccessException unreadable(Object file, IOException cause) {
    return because("Cannot read " + file, cause);
  }

  /** {@code attempt} is a sentence without its end, such as "Cannot write pom.xml". */
  public static FileAccessException because(String attempt, IOException cause) {
    // These two have nothing but the path for a message.
    String reason =
        cause instanceof AccessDeniedException
            ? "permission denied"
            : cause instanceof NoSuchFileException ? "no such file or folder" : cause.getMessage();
    return new FileAccessException(attempt + ": " + reason, cause);
  }
}
