package io.github.shadeoptional.jar.trial;

import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.linker.archive.Archive;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.archive.FileKinds;
import io.github.shadeoptional.linker.archive.WordStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Predicate;

/** Writes the copies of the tests and of their libraries that fit the jar. */
public final class RenamedCopies {
  /** A larger file is data, and names no classes. */
  private static final int LARGEST_TEXT = 1 << 20;

  private final Renaming renaming;

  public RenamedCopies(Renaming renaming) {
    this.renaming = renaming;
  }

  /**
   * The tests stay in a folder, since they may open their files by path. Their text files are
   * renamed within too.
   */
  public Path ofTests(Archive tests, Predicate<String> isLeftOut, Path folder) {
    try {
      Files.createDirectories(folder);
      for (String entry : Lists.filter(tests.entries(), isLeftOut.negate())) {
        Path file = folder.resolve(renaming.entry(entry));
        Files.createDirectories(requireNonNull(file.getParent()));
        // The copy keeps the permissions, which a script among the files needs.
        Files.copy(
            tests.file.resolve(entry),
            file,
            StandardCopyOption.REPLACE_EXISTING,
            StandardCopyOption.COPY_ATTRIBUTES);
        boolean isText = tests.size(entry) <= LARGEST_TEXT && WordStream.isText(tests, entry);
        if (ClassNames.isClass(entry) || isText) {
          Files.write(
              file,
              isText ? renaming.namesIn(tests.read(entry)) : renaming.classFile(tests.read(entry)));
        }
      }
      return folder;
    } catch (IOException e) {
      throw FileAccessException.because("Cannot write " + folder, e);
    }
  }

  /** The library itself, if there is nothing to rename or to leave out. */
  public Path ofLibrary(Archive library, Predicate<String> isLeftOut, Path file) {
    if (library.entries().stream()
        .noneMatch(entry -> isLeftOut.test(entry) || isRenamed(library, entry))) {
      return library.file;
    }
    return write(library, isLeftOut, true, file);
  }

  /**
   * For a bundled library that another one beside the jar needs: what the jar has under other
   * names.
   */
  public Path underOldNames(Archive library, Path file) {
    return write(
        library,
        entry -> renaming.entry(entry).equals(entry) && !FileKinds.isPaperwork(entry),
        false,
        file);
  }

  private boolean isRenamed(Archive library, String entry) {
    if (renaming.renamesNothing()) {
      return false;
    }
    return !renaming.entry(entry).equals(entry)
        || (ClassNames.isClass(entry) && renaming.mayRenameIn(library.read(entry)));
  }

  private Path write(Archive library, Predicate<String> isLeftOut, boolean renames, Path file) {
    try (JarWriter copy = new JarWriter(file)) {
      for (String entry : library.entries()) {
        if (!isLeftOut.test(entry)
            && !FileKinds.isPartOfSignature(entry)
            && !ClassNames.isModuleDescriptor(entry)) {
          try (InputStream content = renames ? renamed(library, entry) : library.stream(entry)) {
            copy.add(renames ? renaming.entry(entry) : entry, content);
          }
        }
      }
      return file;
    } catch (IOException e) {
      throw FileAccessException.because("Cannot write " + file, e);
    }
  }

  private InputStream renamed(Archive library, String entry) throws IOException {
    if (ClassNames.isClass(entry)) {
      return new ByteArrayInputStream(renaming.classFile(library.read(entry)));
    }
    return FileKinds.isServiceFile(entry)
        ? new ByteArrayInputStream(renaming.namesIn(library.read(entry)))
        : library.stream(entry);
  }
}
