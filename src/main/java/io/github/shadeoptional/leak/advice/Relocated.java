package io.github.shadeoptional.leak.advice;

import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.leak.usage.CodeIndex;
import io.github.shadeoptional.project.bundler.jar.Rewrite;
import io.github.shadeoptional.project.prediction.Bundled;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * Whether a jar holds a library's classes under other names. The names are part of the JSON format.
 */
public enum Relocated {
  YES,
  PARTLY,
  NO,
  /** There are relocations, and the library's jar is not at hand to try them on. */
  UNKNOWN;

  public static Relocated of(Bundled library, ModuleBuild build, CodeIndex code) {
    Rewrite relocations =
        new Rewrite(
            Lists.flatMap(build.jars.from(library.by), each -> each.rewrite.relocations),
            emptyList(),
            false,
            null);
    if (relocations.relocations.isEmpty()) {
      return NO;
    }
    Optional<Set<String>> classes =
        code.readsJars()
            ? code.classNames(library.dependency.coordinates(), build.module)
            : Optional.empty();
    if (!classes.isPresent()) {
      return UNKNOWN;
    }
    boolean isTrimmed = !library.by.rewrite.classFilters().isEmpty();
    Set<Boolean> moved = new HashSet<>();
    for (String name : classes.get()) {
      String path = name + ".class";
      if (!isTrimmed || !library.by.rewrite.drops(library.key(), path)) {
        moved.add(relocations.relocates(path));
      }
    }
    return moved.size() == 2 ? PARTLY : moved.contains(true) ? YES : NO;
  }
}
