package io.github.shadeoptional.edit;

import static java.lang.String.format;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.Location;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A file that may be replaced, or made: the user's own, writable, and as it was when Maven started.
 */
public final class EditedFile {
  private static final Pattern GENERATED =
      Pattern.compile("dependency-reduced-pom.*|\\.flattened-pom.*|\\.polyglot\\..*");

  static final String TEMPORARY = ".shade-optional";

  /**
   * Maven packages no file whose name ends in a tilde, so one that a kill leaves among resources
   * does no harm.
   */
  static final String ENDING = ".tmp~";

  public final String name;

  /** With symbolic links followed, so that they stay links. */
  private final Path file;

  private final boolean isNew;
  private final byte[] original;
  private byte[] edited;

  /** {@code project} is the directory outside of which nothing is written. */
  public EditedFile(Location at, Path project, Path buildDirectory, Instant readByMaven) {
    name = at.file;
    isNew = at.source != null && Files.notExists(at.source, LinkOption.NOFOLLOW_LINKS);
    original = isNew ? new byte[0] : read(at);
    edited = original;
    try {
      Path named = requireNonNull(at.source);
      Path existing = nearestExisting(named);
      file = existing.toRealPath().resolve(existing.relativize(named));
      Instant modified = isNew ? Instant.MIN : Files.getLastModifiedTime(file).toInstant();
      refuseIf(!file.startsWith(project.toRealPath()), "lies outside the project");
      refuseIf(
          Stream.of(named, file)
              .anyMatch(
                  path ->
                      GENERATED.matcher(String.valueOf(path.getFileName())).matches()
                          || path.startsWith(buildDirectory)),
          "is a generated file");
      refuseIf(
          modified.isAfter(readByMaven) && !modified.isAfter(Instant.now()),
          "has changed since Maven read it");
      refuseIf(!isNew && !isWritable(file), "is read-only");
      refuseIf(
          !isWritable(nearestExisting(requireNonNull(file.getParent()))),
          "lies in a read-only directory");
    } catch (IOException e) {
      throw FileAccessException.unreadable(name, e);
    }
  }

  private static Path nearestExisting(Path path) {
    return Files.exists(path) ? path : nearestExisting(requireNonNull(path.getParent()));
  }

  public static byte[] read(Location at) {
    if (at.source == null) {
      throw new FileAccessException(at.file + " is not on disk.");
    }
    try {
      return Files.readAllBytes(at.source);
    } catch (IOException e) {
      throw FileAccessException.unreadable(at.file, e);
    }
  }

  /** The permission bits count even for root, who could override them. */
  private static boolean isWritable(Path path) throws IOException {
    PosixFileAttributeView posix = Files.getFileAttributeView(path, PosixFileAttributeView.class);
    return Files.isWritable(path)
        && (posix == null
            || PosixFilePermissions.toString(posix.readAttributes().permissions()).contains("w"));
  }

  private void refuseIf(boolean condition, String reason) {
    if (condition) {
      throw new FileAccessException(name + ' ' + reason + '.');
    }
  }

  /** Changes the content in memory only. */
  public void edit(UnaryOperator<byte[]> change) {
    edited = change.apply(original);
  }

  /** How many lines the edits add or change. */
  public int linesWritten() {
    return UnifiedDiff.linesAdded(original, edited);
  }

  public byte[] diff(Path root) {
    try {
      return UnifiedDiff.of(
          root.toRealPath().relativize(file).toString().replace(File.separatorChar, '/'),
          isNew,
          original,
          edited);
    } catch (IOException e) {
      throw FileAccessException.unreadable(name, e);
    }
  }

  /**
   * Prepares all files before it replaces the first, and replaces each in one step, in their order.
   */
  public static void writeAll(List<EditedFile> files) {
    Map<EditedFile, Path> staged = new LinkedHashMap<>();
    List<String> written = new ArrayList<>();
    String current = "";
    try {
      for (EditedFile each : files) {
        current = each.name;
        Path temporary =
            Files.createDirectories(requireNonNull(each.file.getParent()))
                .resolve(TEMPORARY + '-' + UUID.randomUUID() + ENDING);
        staged.put(each, temporary);
        if (!each.isNew) {
          Files.copy(each.file, temporary, StandardCopyOption.COPY_ATTRIBUTES);
        }
        each.refuseIf(
            each.isNew
                ? Files.exists(each.file)
                : !Arrays.equals(Files.readAllBytes(temporary), each.original),
            "has changed since Maven read it, so nothing was written");
        Files.write(
            temporary,
            each.edited,
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE,
            StandardOpenOption.TRUNCATE_EXISTING,
            StandardOpenOption.SYNC);
      }
      for (Map.Entry<EditedFile, Path> entry : staged.entrySet()) {
        current = entry.getKey().name;
        Files.move(entry.getValue(), entry.getKey().file, StandardCopyOption.ATOMIC_MOVE);
        written.add(current);
      }
    } catch (IOException e) {
      throw new FileAccessException(
          format(
              "%s cannot be written: %s. Written before that: %s.",
              current, e, written.isEmpty() ? "nothing" : String.join(", ", written)),
          e);
    } finally {
      staged.values().forEach(leftover -> leftover.toFile().delete());
    }
  }

  /** Removes what a run that was killed has left beside this file. */
  public static void removeLeftovers(Path file) {
    if (!Files.exists(file)) {
      return;
    }
    try (DirectoryStream<Path> leftovers =
        Files.newDirectoryStream(
            requireNonNull(file.toRealPath().getParent()), TEMPORARY + "*.tmp*")) {
      for (Path leftover : leftovers) {
        Files.deleteIfExists(leftover);
      }
    } catch (IOException e) {
      throw FileAccessException.because("Cannot remove the temporary files beside " + file, e);
    }
  }
}
