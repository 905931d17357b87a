package io.github.shadeoptional.project.bundler.shade;

import static java.lang.String.format;
import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.project.bundler.config.BoundExecution;
import io.github.shadeoptional.project.bundler.config.ClassFilters;
import io.github.shadeoptional.project.bundler.config.Configuration;
import io.github.shadeoptional.project.bundler.jar.Filter;
import io.github.shadeoptional.project.bundler.jar.Rewrite;
import io.github.shadeoptional.project.bundler.jar.ShadeOptions;
import io.github.shadeoptional.project.bundler.jar.Transformer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Reads shade's relocations, filters and transformers. */
final class ShadeRewrite {
  private ShadeRewrite() {}

  static Rewrite read(BoundExecution execution) {
    Configuration config = execution.configuration;

    List<Filter> filters = new ArrayList<>();
    Configuration minimizeJar = config.child("minimizeJar");

    for (Configuration filter : config.child("filters").children()) {
      List<Configuration.Item> includes =
          filter.child("excludeDefaults").flag(true)
              ? filter.child("includes").items()
              : emptyList();
      List<Configuration.Item> excludes = filter.child("excludes").items();
      Configuration artifact = filter.child("artifact");
      ShadePattern artifacts = new ShadePattern(artifact.textOr(""));

      filters.add(
          new Filter(
              artifact.textOr(""),
              artifact.location(),
              artifacts,
              ClassFilters.patterns(includes),
              ClassFilters.patterns(excludes)));
    }
    ShadeOptions options =
        new ShadeOptions(
            Lists.map(config.child("transformers").children(), ShadeRewrite::transformer),
            Lists.map(config.child("artifactSet").child("includes").items(), ShadePattern::of),
            Lists.map(config.child("artifactSet").child("excludes").items(), ShadePattern::of),
            minimizeJar.flag(false) ? minimizeJar.location() : null,
            execution::isAtLeast);
    return new Rewrite(
        Lists.map(config.child("relocations").children(), ShadeRewrite::relocation),
        filters,
        minimizeJar.flag(false),
        options);
  }

  private static Transformer transformer(Configuration written) {
    return new Transformer(
        written.implementation(),
        written.child("resource").textOr(""),
        written.location(),
        written.child("mainClass").isSet()
            || written.child("manifestEntries").child("Main-Class").isSet());
  }

  private static Rewrite.Relocation relocation(Configuration relocation) {
    String pattern = relocation.child("pattern").textOr("");
    String shaded = relocation.child("shadedPattern").textOr("hidden." + pattern);
    Location location = relocation.child("pattern").location();
    if (relocation.child("rawString").flag(false)) {
      try {
        Pattern raw = Pattern.compile(pattern);
        return new Rewrite.Relocation(pattern, shaded, location, raw.asPredicate(), null);
      } catch (PatternSyntaxException e) {
        throw new CannotJudgeException(
            format(
                "%s  the relocation pattern '%s' has rawString set, but is no regular expression:"
                    + " %s",
                relocation.location(), pattern, e.getDescription()),
            e);
      }
    }
    String prefix = pattern.replace('.', '/');
    String shadedPrefix = shaded.replace('.', '/');
    List<String> includes = relocation.child("includes").texts();
    Predicate<String> included = includes.isEmpty() ? path -> true : names(includes);
    Predicate<String> excluded = names(relocation.child("excludes").texts());
    return new Rewrite.Relocation(
        pattern,
        shaded,
        location,
        path -> path.startsWith(prefix) && included.test(path) && !excluded.test(path),
        name -> shadedPrefix + name.substring(Math.min(prefix.length(), name.length())));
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
