package io.github.shadeoptional.jar.trial;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.linker.archive.Archive;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.jar.JarFile;

/**
 * The module's jar as it is before any bundler has run. The build keeps no such jar that can be
 * trusted.
 */
public final class PlainJar {
  private PlainJar() {}

  /**
   * Takes the entries from the folder of classes, and the manifest from the jar that shade has set
   * aside, or else from the main jar.
   */
  public static Path write(Optional<Path> classes, Optional<Path> mainJar, Path file) {
    try (JarWriter plain = new JarWriter(file)) {
      if (mainJar.isPresent()) {
        Path original = mainJar.get().resolveSibling("original-" + mainJar.get().getFileName());
        copy(
            Files.isRegularFile(original) ? original : mainJar.get(),
            JarFile.MANIFEST_NAME::equals,
            plain);
      }
      if (classes.isPresent()) {
        copy(classes.get(), entry -> true, plain);
      }
      plain.add(
          JarFile.MANIFEST_NAME,
          new ByteArrayInputStream("Manifest-Version: 1.0\n".getBytes(UTF_8)));
      return file;
    } catch (IOException e) {
      throw FileAccessException.because("Cannot write " + file, e);
    }
  }

  private static void copy(Path from, Predicate<String> isWanted, JarWriter to) throws IOException {
    try (Archive source = Archive.open(from)) {
      for (String entry : Lists.filter(source.entries(), isWanted)) {
        try (InputStream content = source.stream(entry)) {
          to.add(entry, content);
        }
      }
    }
  }
}
