package io.github.shadeoptional.bundler;

import static java.util.Collections.emptyList;

import io.github.shadeoptional.model.Rewrite;
import java.util.ArrayList;
import java.util.List;

/** Reads shade's relocations and filters, erring towards "a class may have changed". */
final class ShadeRewrite {
  private ShadeRewrite() {}

  static Rewrite read(Configuration config) {
    List<String> prefixes = new ArrayList<>();
    for (Configuration relocation : config.child("relocations").children()) {
      boolean regex = relocation.child("rawString").flag(false);
      prefixes.add(regex ? "" : relocation.child("pattern").textOr("").replace('.', '/'));
    }
    List<Rewrite.Trim> trims = new ArrayList<>();
    if (config.child("minimizeJar").flag(false)) {
      trims.add(Rewrite.Trim.unpredictable());
    }
    for (Configuration filter : config.child("filters").children()) {
      List<String> includes =
          filter.child("excludeDefaults").flag(true)
              ? filter.child("includes").texts()
              : emptyList();
      ClassFilters.trim(
              new ShadePattern(filter.child("artifact").textOr("")),
              includes,
              filter.child("excludes").texts())
          .ifPresent(trims::add);
    }
    return new Rewrite(prefixes, trims);
  }
}
