package io.github.shadeoptional.report;

import io.github.shadeoptional.bundler.jar.Execution;
import io.github.shadeoptional.common.BadInputException;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.reactor.ReactorModule;
import io.github.shadeoptional.usage.CodeIndex;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Whether a jar holds a library's classes under other names. The names are part of the JSON format.
 */
public enum Relocation {
  YES,
  PARTLY,
  NO,
  /** There are relocations, and the library's jar is not at hand to try them on. */
  UNKNOWN;

  static Relocation of(
      Coordinates library, ReactorModule module, List<Execution> passed, CodeIndex code) {
    if (passed.stream().allMatch(each -> each.rewrite.relocations.isEmpty())) {
      return NO;
    }
    Set<String> classes = classesOf(library, module, code);
    if (classes == null) {
      return UNKNOWN;
    }
    long moved =
        classes.stream()
            .filter(
                path -> passed.stream().anyMatch(each -> each.rewrite.relocates(path + ".class")))
            .count();
    if (moved == 0) {
      return NO;
    }
    return moved == classes.size() ? YES : PARTLY;
  }

  private static @Nullable Set<String> classesOf(
      Coordinates library, ReactorModule module, CodeIndex code) {
    try {
      return code.of(library, module).map(jar -> jar.classes).orElse(null);
    } catch (BadInputException unknown) {
      return null;
    }
  }
}
