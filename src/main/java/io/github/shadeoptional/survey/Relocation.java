package io.github.shadeoptional.survey;

import io.github.shadeoptional.model.Bundling;
import io.github.shadeoptional.model.Coordinates;
import io.github.shadeoptional.model.JarIndex;
import io.github.shadeoptional.model.ReactorModule;
import java.util.List;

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
      Coordinates library, ReactorModule module, List<Bundling> passed, JarIndex jars) {
    if (passed.stream().allMatch(each -> each.rewrite.relocations.isEmpty())) {
      return NO;
    }
    List<String> classes = jars.classesOf(library, module).orElse(null);
    if (classes == null) {
      return UNKNOWN;
    }
    long moved =
        classes.stream()
            .filter(path -> passed.stream().anyMatch(each -> each.rewrite.relocates(path)))
            .count();
    if (moved == 0) {
      return NO;
    }
    return moved == classes.size() ? YES : PARTLY;
  }
}
