package io.github.shadeoptional.prediction;

import io.github.shadeoptional.bundler.jar.Execution;
import io.github.shadeoptional.common.BadInputException;
import io.github.shadeoptional.usage.Code;
import java.util.HashSet;
import java.util.List;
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
    List<Execution> passed = build.jars.from(library.by);
    if (passed.stream().allMatch(each -> each.rewrite.relocations.isEmpty())) {
      return NO;
    }
    Optional<Code> jar;
    try {
      jar = builds.code.of(library.dependency.coordinates(), build.module);
    } catch (BadInputException e) {
      builds.debug.log("Cannot tell whether " + library.key() + " is relocated.", e);
      return UNKNOWN;
    }
    if (!jar.isPresent()) {
      return UNKNOWN;
    }
    Set<Boolean> moved = new HashSet<>();
    for (String name : jar.get().classes) {
      String path = name + ".class";
      if (!library.by.rewrite.drops(library.key(), path)) {
        moved.add(passed.stream().anyMatch(each -> each.rewrite.relocates(path)));
      }
    }
    return moved.size() == 2 ? PARTLY : moved.contains(true) ? YES : NO;
  }
}
