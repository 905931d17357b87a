package io.github.shadeoptional.bundler;

import io.github.shadeoptional.model.ArtifactKey;
import io.github.shadeoptional.model.Rewrite;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.codehaus.plexus.util.SelectorUtils;

/** Ant-style includes and excludes on the entries of a jar, as far as they concern classes. */
final class ClassFilters {
  private ClassFilters() {}

  /** Empty for the usual filter that drops signatures and licence files only. */
  static Optional<Rewrite.Trim> trim(
      Predicate<ArtifactKey> appliesTo, List<String> includes, List<String> excludes) {
    if (includes.isEmpty() && excludes.stream().noneMatch(ClassFilters::mayMatchClass)) {
      return Optional.empty();
    }
    return Optional.of(
        new Rewrite.Trim(
            appliesTo,
            path -> (!includes.isEmpty() && !matches(includes, path)) || matches(excludes, path)));
  }

  private static boolean mayMatchClass(String pattern) {
    if (pattern.endsWith("module-info.class")
        || (pattern.contains("META-INF/") && !pattern.contains("META-INF/versions"))) {
      return false;
    }
    return pattern.matches(".*([*?/\\\\\\]]|class)");
  }

  private static boolean matches(List<String> patterns, String path) {
    return patterns.stream()
        .map(pattern -> pattern.replace('\\', '/').replaceFirst("/$", "/**"))
        .anyMatch(pattern -> SelectorUtils.matchPath(pattern, path, "/", true));
  }
}
