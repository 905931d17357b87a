package io.github.shadeoptional.edit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.FileAccessException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import java.util.function.Consumer;

/** Writes and removes the files that goals leave under {@code target}. */
public final class OutputFiles {
  private OutputFiles() {}

  public static void write(Path file, String text) {
    try {
      Files.createDirectories(requireNonNull(file.getParent()));
      Files.write(file, text.getBytes(UTF_8));
    } catch (IOException e) {
      throw FileAccessException.because("Cannot write " + file, e);
    }
  }

  /** For a file that the user keeps: a kill leaves the old content or the new. */
  public static void writeAtomically(Path named, byte[] content) {
    try {
      Path file = Files.exists(named) ? named.toRealPath() : named;
      Path temporary =
          Files.createDirectories(requireNonNull(file.getParent()))
              .resolve(EditedFile.TEMPORARY + '-' + UUID.randomUUID() + EditedFile.ENDING);
      EditedFile.removeLeftovers(file);
      if (Files.exists(file)) {
        Files.copy(file, temporary, StandardCopyOption.COPY_ATTRIBUTES);
      }
      Files.write(
          temporary,
          content,
          StandardOpenOption.CREATE,
          StandardOpenOption.WRITE,
          StandardOpenOption.TRUNCATE_EXISTING,
          StandardOpenOption.SYNC);
      Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw FileAccessException.because("Cannot write " + named, e);
    }
  }

  /** For a file that a verdict does not depend on. Without a text, a stale one is removed. */
  public static void replace(Path file, String text, Consumer<String> warnings) {
    try {
      if (!text.isEmpty()) {
        write(file, text);
      } else if (Files.exists(file)) {
        Files.delete(file);
      }
    } catch (IOException e) {
      warnings.accept("Cannot remove the stale " + file + ": " + e);
    } catch (FileAccessException e) {
      warnings.accept(e.explanation());
    }
  }
}
