package io.github.shadeoptional.rule;

import static java.util.Collections.emptySet;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.model.ArtifactKey;
import io.github.shadeoptional.model.Bundling;
import io.github.shadeoptional.model.Coordinates;
import io.github.shadeoptional.model.Declaration;
import io.github.shadeoptional.model.Resolved;
import io.github.shadeoptional.model.Route;
import io.github.shadeoptional.model.Scopes;
import io.github.shadeoptional.model.Settings;
import io.github.shadeoptional.model.Warning;
import io.github.shadeoptional.model.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Mistakes next door to a leak, which get a warning. */
final class Mistakes {
  private static final int NAMED = 4;

  private Mistakes() {}

  /** Libraries that bundled code needs, and that the users of the published module lack. */
  static Optional<Warning> stranded(Build build, Builds builds, Settings settings) {
    Map<ArtifactKey, Bundled> bundled = build.mainJar();
    Map<Resolved, Resolved> neededBy = new LinkedHashMap<>();
    for (Resolved library : build.tree().nodes()) {
      if (Scopes.isCompileOrRuntime(library.scope)
          && !library.key().isPom()
          && !bundled.containsKey(library.key())
          && !settings.ignores(library)) {
        bundledDependent(build, bundled, library.key(), new HashSet<>())
            .ifPresent(dependent -> neededBy.put(library, dependent));
      }
    }
    if (!neededBy.isEmpty()) {
      Set<ArtifactKey> available = new HashSet<>();
      for (Resolved received : builds.publishedView(build).nodes()) {
        available.add(received.key());
        available.addAll(builds.inside(received.coordinates()));
      }
      bundled
          .values()
          .forEach(each -> available.addAll(builds.inside(each.dependency.coordinates())));
      neededBy.keySet().removeIf(library -> available.contains(library.key()));
    }
    List<String> items = new ArrayList<>();
    neededBy.forEach(
        (library, dependent) ->
            items.add(library.key() + " (for " + dependent.key().artifactId + ")"));
    return neededBy.values().stream()
        .findFirst()
        .map(
            first ->
                new Warning(
                    Warning.Kind.STRANDED,
                    first.route.start.location,
                    "stranded: bundled code needs "
                        + Words.firstOf(items, NAMED)
                        + ", which users of the published "
                        + build.module.name()
                        + " get neither in its jar nor from its POM"));
  }

  /** A dependency of type pom only hands on the needs of whoever depends on it. */
  private static Optional<Resolved> bundledDependent(
      Build build,
      Map<ArtifactKey, Bundled> bundled,
      ArtifactKey library,
      Set<ArtifactKey> visited) {
    for (Coordinates dependent : build.reach().dependents.getOrDefault(library, emptySet())) {
      Bundled inJar = bundled.get(dependent.key);
      if (inJar != null && inJar.dependency.coordinates().equals(dependent)) {
        return Optional.of(inJar.dependency);
      }
      if (dependent.key.isPom() && visited.add(dependent.key)) {
        Optional<Resolved> above = bundledDependent(build, bundled, dependent.key, visited);
        if (above.isPresent()) {
          return above;
        }
      }
    }
    return Optional.empty();
  }

  /** Reduction removes declarations, so this needs no graph. */
  static List<Warning> strippedMainJar(Build build) {
    List<Bundling> main = build.packaging.intoMainJar();
    List<Warning> warnings = new ArrayList<>();
    for (Bundling side : build.packaging.intoSideJars()) {
      if (side.reduction == Bundling.Reduction.NONE) {
        continue;
      }
      List<ArtifactKey> stripped =
          build.module.declarations.stream()
              .filter(
                  each -> each.reachesConsumers() && each.origin != Declaration.Origin.INHERITED)
              .map(
                  each -> new Resolved(Route.startingAt(each, each.coordinates), each.scope, false))
              .filter(
                  each ->
                      side.selection.takes.test(each)
                          && main.stream().noneMatch(other -> other.selection.takes.test(each)))
              .map(Resolved::key)
              .collect(toList());
      if (!stripped.isEmpty()) {
        warnings.add(
            new Warning(
                Warning.Kind.STRIPPED_MAIN_JAR,
                side.execution.location,
                side.execution
                    + " makes a side jar, but its reduced POM strips the main jar of "
                    + Words.firstOf(stripped, NAMED)
                    + ": set <createDependencyReducedPom>false</createDependencyReducedPom>"));
      }
    }
    return warnings;
  }
}
