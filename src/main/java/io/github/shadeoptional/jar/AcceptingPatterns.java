package io.github.shadeoptional.jar;

import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.archive.FileKinds;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** Finds the patterns for ignoreEntries that accept some faults, and hide no other library's. */
final class AcceptingPatterns {
  /** Up to this many entries are named one by one. */
  private static final int FEW = 3;

  private final OpenJar jar;

  AcceptingPatterns(OpenJar jar) {
    this.jar = jar;
  }

  List<String> of(List<Fault> faults) {
    Set<String> patterns = new TreeSet<>();
    for (List<Fault> ofLibrary :
        Lists.group(faults, each -> Optional.ofNullable(each.source)).values()) {
      SortedSet<String> entries = new TreeSet<>(Lists.map(ofLibrary, each -> each.entry));
      patterns.addAll(entries.size() <= FEW ? entries : foldersOf(entries, ofLibrary.get(0)));
    }
    return new ArrayList<>(patterns);
  }

  private List<String> foldersOf(SortedSet<String> entries, Fault example) {
    String common = commonFolder(entries);
    if (isOnlyOf(example, common)) {
      return singletonList(common + "**");
    }
    List<String> patterns = new ArrayList<>();
    Lists.group(entries, ClassNames::packageOf)
        .forEach(
            (folder, inside) -> {
              if (inside.size() > 1 && isOnlyOf(example, folder)) {
                patterns.add(folder + '*');
              } else {
                patterns.addAll(inside);
              }
            });
    return patterns;
  }

  /** The deepest folder that has all of them in or below it. */
  static String commonFolder(SortedSet<String> entries) {
    String common = ClassNames.packageOf(entries.first());
    while (!entries.last().startsWith(common)) {
      common = ClassNames.packageOf(common.substring(0, common.length() - 1));
    }
    return common;
  }

  /**
   * A pattern also accepts the faults of the classes that it matches. So a folder will do only if
   * the jar has none there, or the fault is about those very classes, and no other library has any.
   */
  private boolean isOnlyOf(Fault example, String folder) {
    boolean isAboutPresentEntries = example.need == null;
    if (folder.isEmpty()
        || FileKinds.SERVICES.startsWith(folder)
        || (!isAboutPresentEntries && hasClassesUnder(jar.content, folder, false))) {
      return false;
    }
    for (ClassPathEntry library : jar.before.entries) {
      if (!library.equals(example.source)
          && (hasClassesUnder(library, folder, false) || hasClassesUnder(library, folder, true))) {
        return false;
      }
    }
    return true;
  }

  private boolean hasClassesUnder(ClassPathEntry library, String folder, boolean asRelocated) {
    return library.packages.stream()
        .anyMatch(
            each ->
                (asRelocated ? jar.origins.configuredName(each + "Any") : each).startsWith(folder));
  }
}
