package io.github.shadeoptional.prediction;

import static java.util.Collections.emptyList;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.bundler.jar.Rewrite;
import io.github.shadeoptional.common.BadInputException;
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

  public static Relocated of(Bundled library, ModuleBuild build, ReactorBuild builds) {
    Rewrite relocations =
        new Rewrite(
            build.jars.from(library.by).stream()
                .flatMap(each -> each.rewrite.relocations.stream())
                .collect(toList()),
            emptyList());
    if (relocations.relocations.isEmpty()) {
      return NO;
    }
    Optional<Set<String>> classes;
    try {
      classes = builds.code.classNames(library.dependency.coordinates(), build.module);
    } catch (BadInputException e) {
      builds.debug.log("Cannot tell whether " + library.key() + " is relocated.", e);
      return UNKNOWN;
    }
    if (!classes.isPresent()) {
      return UNKNOWN;
    }
    boolean isTrimmed = library.by.rewrite.trims(library.key());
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
