package io.github.shadeoptional.jar.needs;

import static java.lang.String.format;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.archive.FileKinds;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.linker.program.Reached;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the module's own files and classes in whose place a library's copy stands. Its host may be
 * the only reader.
 */
final class OwnFileNeeds {
  private final Comparison comparison;
  private final ClassPathEntry jar;
  private final List<Unmet> found = new ArrayList<>();

  OwnFileNeeds(Comparison comparison) {
    this.comparison = comparison;
    jar = comparison.jar;
  }

  List<Unmet> all() {
    for (ClassPathEntry own :
        Lists.filter(comparison.before.entries, each -> each.library == null)) {
      for (String file : own.files) {
        if (!FileKinds.isPaperwork(file)
            && !FileKinds.isServiceFile(file)
            && !file.endsWith(".class")) {
          compare(own, file, file, comparison.before.entriesWithFile(file));
        }
      }
      for (String name : Lists.filter(own.classes(), jar::has)) {
        compare(
            own,
            name + ".class",
            jar.entryOf(name),
            comparison.before.entriesWithPackage(ClassNames.packageOf(name)));
      }
    }
    return found;
  }

  /** {@code taken} is the entry of the jar that is used for the module's file. */
  private void compare(ClassPathEntry own, String file, String taken, List<ClassPathEntry> rivals) {
    for (ClassPathEntry library : rivals) {
      boolean isLibrarysCopy =
          library.library != null
              && library.archive.has(taken)
              && jar.archive.has(taken)
              && library.archive.checksum(taken) == jar.archive.checksum(taken);
      if (isLibrarysCopy
          && own.archive.has(file)
          && !(own.archive.has(taken)
              && own.archive.checksum(taken) == jar.archive.checksum(taken))) {
        found.add(
            Unmet.of(Unmet.Kind.OVERWRITTEN_FILE, taken)
                .oldEntry(file)
                .source(own)
                .other(library)
                .example(
                    format(
                        "whoever asks the jar for %s gets the library's %s",
                        file, file.equals(taken) ? "copy" : taken))
                .reached(Reached.ALWAYS)
                .build());
        return;
      }
    }
  }
}
