package io.github.shadeoptional.survey;

import io.github.shadeoptional.model.BadInputException;
import io.github.shadeoptional.model.Bundling;
import io.github.shadeoptional.model.Coordinates;
import io.github.shadeoptional.model.ReactorModule;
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
      Coordinates library, ReactorModule module, List<Bundling> passed, CodeIndex jars) {
    if (passed.stream().allMatch(each -> each.rewrite.relocations.isEmpty())) {
      return NO;
    }
    Set<String> classes = classesOf(library, module, jars);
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
      Coordinates library, ReactorModule module, CodeIndex jars) {
    try {
      return jars.of(library, module).map(code -> code.classes).orElse(null);
    } catch (BadInputException unknown) {
      return null;
    }
  }
}
