package io.github.shadeoptional.project.bundler.unpack;

import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.project.bundler.config.Configuration;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.reactor.Scopes;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The parameters by which {@code unpack-dependencies} chooses among a module's dependencies. */
final class DependencyFilters {
  private DependencyFilters() {}

  static Predicate<Resolved> of(Configuration config) {
    boolean directOnly = config.child("excludeTransitive", "excludeTransitive").flag(false);
    return scopes(config)
        .and(
            each ->
                UnpackedItems.holdsClasses(each.key()) && (!directOnly || each.route.isDirect()))
        .and(lists(config, "Types", (key, type) -> key.type.equals(type)))
        .and(lists(config, "Classifiers", (key, classifier) -> key.classifier.equals(classifier)))
        .and(lists(config, "GroupIds", (key, prefix) -> key.groupId.startsWith(prefix)))
        .and(lists(config, "ArtifactIds", (key, name) -> key.artifactId.equals(name)));
  }

  /** An included scope switches the excluded one off. */
  private static Predicate<Resolved> scopes(Configuration config) {
    String included = config.child("includeScope", "includeScope").textOr("");
    Set<String> scopes =
        Scopes.onClassPath(
            included.isEmpty()
                ? config.child("excludeScope", "excludeScope").textOr("")
                : included);
    return each -> scopes.contains(each.scope) != included.isEmpty();
  }

  private static Predicate<Resolved> lists(
      Configuration config, String feature, BiPredicate<ArtifactKey, String> matches) {
    List<String> included =
        split(config.child("include" + feature, "include" + feature).textOr(""));
    List<String> excluded =
        split(config.child("exclude" + feature, "exclude" + feature).textOr(""));
    return each ->
        (included.isEmpty() || included.stream().anyMatch(text -> matches.test(each.key(), text)))
            && excluded.stream().noneMatch(text -> matches.test(each.key(), text));
  }

  static List<String> split(String list) {
    return Stream.of(list.split(",", -1))
        .map(String::trim)
        .filter(each -> !each.isEmpty())
        .collect(toList());
  }
}
