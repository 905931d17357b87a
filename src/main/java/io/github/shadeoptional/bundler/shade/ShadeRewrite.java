package io.github.shadeoptional.bundler.shade;

import static java.lang.String.format;
import static java.util.Collections.emptyList;

import io.github.shadeoptional.bundler.config.ClassFilters;
import io.github.shadeoptional.bundler.config.Configuration;
import io.github.shadeoptional.bundler.jar.Rewrite;
import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Reads shade's relocations and filters. */
final class ShadeRewrite {
  private ShadeRewrite() {}

  static Rewrite read(Configuration config) {
    List<Rewrite.Trim> trims = new ArrayList<>();
    List<BiPredicate<ArtifactKey, String>> filters = new ArrayList<>();
    if (config.child("minimizeJar").flag(false)) {
      trims.add(Rewrite.Trim.unpredictable());
    }
    for (Configuration filter : config.child("filters").children()) {
      List<String> includes =
          filter.child("excludeDefaults").flag(true)
              ? filter.child("includes").texts()
              : emptyList();
      ShadePattern artifacts = new ShadePattern(filter.child("artifact").textOr(""));
      List<String> excludes = filter.child("excludes").texts();
      ClassFilters.trim(artifacts, includes, excludes).ifPresent(trims::add);
      filters.add(
          (artifact, path) ->
              artifacts.test(artifact) && ClassFilters.dropping(includes, excludes).test(path));
    }
    boolean mergesServices =
        config.child("transformers").children().stream()
            .anyMatch(each -> each.implementation().endsWith(".ServicesResourceTransformer"));
    return new Rewrite(
        Lists.map(config.child("relocations").children(), ShadeRewrite::relocation),
        trims,
        mergesServices,
        (artifact, path) -> filters.stream().anyMatch(each -> each.test(artifact, path)));
  }

  private static Rewrite.Relocation relocation(Configuration relocation) {
    String pattern = relocation.child("pattern").textOr("");
    String shaded = relocation.child("shadedPattern").textOr("hidden." + pattern);
    if (relocation.child("rawString").flag(false)) {
      try {
        Pattern raw = Pattern.compile(pattern);
        return new Rewrite.Relocation(raw.asPredicate(), null);
      } catch (PatternSyntaxException e) {
        throw new CannotJudgeException(
            format(
                "%s  the relocation pattern '%s' has rawString set, but is no regular expression: %s",
                relocation.location(), pattern, e.getDescription()),
            e);
      }
    }
    String prefix = pattern.replace('.', '/');
    List<String> includes = relocation.child("includes").texts();
    Predicate<String> included = includes.isEmpty() ? path -> true : names(includes);
    Predicate<String> excluded = names(relocation.child("excludes").texts());
    return new Rewrite.Relocation(
        path -> path.startsWith(prefix) && included.test(path) && !excluded.test(path),
        name ->
            shaded.replace('.', '/') + name.substring(Math.min(prefix.length(), name.length())));
  }

  private static Predicate<String> names(List<String> classPatterns) {
    Predicate<String> names =
        ClassFilters.anyOf(
            Lists.map(
                classPatterns,
                each ->
                    each.startsWith("%regex[")
                        ? // Unlike in a filter, a final slash does not stand for all beneath it.
                        each
                        : each.replace('.', '/').replaceFirst("/+$", "")));
    return path ->
        names.test(path.endsWith(".class") ? path.substring(0, path.lastIndexOf('.')) : path);
  }
}
