package io.github.shadeoptional.project.bundler.config;

import static java.util.Comparator.comparingInt;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.project.bundler.jar.EntryPattern;
import io.github.shadeoptional.project.bundler.jar.Filter;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.codehaus.plexus.util.SelectorUtils;

/** Ant-style includes and excludes on the entries of a jar, as far as they concern classes. */
public final class ClassFilters {
  private ClassFilters() {}

  /** Whether any class at all gets through. */
  public static boolean letClassesThrough(List<String> includes, List<String> excludes) {
    return (includes.isEmpty() || includes.stream().anyMatch(Filter::mayMatchClass))
        && !anyOf(excludes).test("any/where/Any.class");
  }

  public static List<EntryPattern> patterns(List<Configuration.Item> written) {
    return Lists.map(
        written, item -> new EntryPattern(item.text, item.location, matcher(item.text)));
  }

  /** Why the matcher would fail on a pattern, or take a regular expression for a name. */
  public static Optional<String> flawOf(String pattern) {
    if (!pattern.startsWith(SelectorUtils.REGEX_HANDLER_PREFIX)) {
      return Optional.empty();
    }
    String expression = pattern.substring(SelectorUtils.REGEX_HANDLER_PREFIX.length());
    if (!expression.endsWith("]") || expression.length() < 2) {
      return Optional.of("a regular expression is written as %regex[...]");
    }
    try {
      Pattern.compile(expression.substring(0, expression.length() - 1));
      return Optional.empty();
    } catch (PatternSyntaxException e) {
      return Optional.of(e.getDescription());
    }
  }

  public static Predicate<String> anyOf(List<String> patterns) {
    return patterns.stream().map(ClassFilters::matcher).reduce(Predicate::or).orElse(path -> false);
  }

  /** Every class of a jar is tested, so most are turned away by a word that they lack. */
  private static Predicate<String> matcher(String written) {
    boolean isRegex = written.startsWith("%");
    String pattern = isRegex ? written : written.replace('\\', '/').replaceFirst("/$", "/**");
    String word =
        isRegex
            ? ""
            : Stream.of(pattern.split("[*?/]+", -1))
                .filter(each -> !each.endsWith("class"))
                .max(comparingInt(String::length))
                .orElse("");
    return path -> path.contains(word) && SelectorUtils.matchPath(pattern, path, "/", true);
  }
}
