package io.github.shadeoptional.mojo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.FileAccessException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes and removes the files that goals leave under {@code target}. */
public final class OutputFiles {
  private OutputFiles() {}

  public static void write(Path file, String text) {
    try {
      Files.createDirectories(requireNonNull(file.getParent()));
      Files.write(file, text.getBytes(UTF_8));
    } catch (IOException e) {
      throw new FileAccessException("Cannot write " + file + ": " + e, e);
    }
  }

  public static void removeStale(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw new FileAccessException("Cannot remove the stale " + file + ": " + e, e);
    }
  }
}
