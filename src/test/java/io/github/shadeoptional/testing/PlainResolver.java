package io.github.shadeoptional.testing;

import static java.util.stream.Collectors.toCollection;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.project.graph.Gap;
import io.github.shadeoptional.project.graph.Library;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.graph.Resolver;
import io.github.shadeoptional.project.graph.Route;
import io.github.shadeoptional.project.graph.Step;
import io.github.shadeoptional.project.graph.Tree;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.Exclusion;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.Scopes;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import org.apache.maven.artifact.versioning.ComparableVersion;

/** Nearest-wins resolution on plain values. A library named {@code missing} has no POM. */
final class PlainResolver implements Resolver {
  private final Map<String, List<Dep>> libraries;
  private final Map<String, List<Dep>> served = new HashMap<>();

  PlainResolver(Map<String, List<Dep>> libraries) {
    this.libraries = libraries;
  }

  static List<Dep> dependenciesOf(ReactorModule module) {
    return module.declarations.stream()
        .map(
            each ->
                new Dep(
                    each.key().artifactId,
                    each.coordinates.version(),
                    each.optional,
                    each.scope,
                    each.exclusions.stream().map(exclusion -> exclusion.artifactId()).toList(),
                    "",
                    ""))
        .toList();
  }

  private List<Dep> declaredBy(Coordinates library) {
    String id = library.key().artifactId + ":" + library.version();
    return served.getOrDefault(id, libraries.getOrDefault(id, List.of()));
  }

  private List<Dep> passedOn(Coordinates library) {
    return declaredBy(library).stream()
        .filter(dep -> !dep.optional() && Scopes.isCompileOrRuntime(dep.effectiveScope()))
        .toList();
  }

  @Override
  public Tree tree(ReactorModule module) {
    Set<ArtifactKey> atRuntime =
        nearest(
                module.declarations.stream()
                    .filter(each -> Scopes.isCompileOrRuntime(each.scope))
                    .toList())
            .keySet();
    Set<ArtifactKey> plain =
        nearest(module.declarations.stream().filter(each -> !each.optional).toList()).keySet();
    Collection<Route> routes = nearest(module.declarations).values();
    return new Tree(
        routes.stream()
            .map(
                route ->
                    new Resolved(
                        route,
                        route.isDirect() || !atRuntime.contains(route.end.key())
                            ? route.start.scope
                            : "compile",
                        route.start.optional
                            && (route.isDirect() || !plain.contains(route.end.key()))))
            .toList(),
        routes.stream()
            .filter(route -> route.end.key().artifactId.equals("missing"))
            .map(route -> new Gap(route, new Gap.Cause("its POM is missing", Gap.Kind.BROKEN)))
            .toList());
  }

  private Map<ArtifactKey, Route> nearest(List<Declaration> roots) {
    Map<ArtifactKey, Route> winners = new LinkedHashMap<>();
    Queue<Route> queue =
        roots.stream()
            .map(root -> Route.startingAt(root, root.coordinates))
            .collect(toCollection(ArrayDeque::new));
    while (!queue.isEmpty()) {
      Route route = queue.remove();
      if (winners.putIfAbsent(route.end.key(), route) == null) {
        passedOn(route.end).stream()
            .filter(
                dep ->
                    route.allExclusions().stream()
                        .noneMatch(each -> each.excludes(PlainWorld.coordinates(dep).key())))
            .forEach(
                dep ->
                    queue.add(route.then(PlainWorld.coordinates(dep), PlainWorld.exclusions(dep))));
      }
    }
    return winners;
  }

  @Override
  public Tree consumerView(ReactorModule module) {
    return tree(module.declaring(module.passedOn()));
  }

  @Override
  public Function<Declaration, Step> paths(ReactorModule module) {
    Map<Coordinates, Library> graph = new HashMap<>();
    return start -> step(start.coordinates, start.optional, start.exclusions, graph);
  }

  private Step step(
      Coordinates target,
      boolean optional,
      List<Exclusion> exclusions,
      Map<Coordinates, Library> graph) {
    Function<Coordinates, Library> reader =
        library ->
            new Library(
                library,
                passedOn(library).stream()
                    .map(
                        dep ->
                            step(
                                PlainWorld.coordinates(dep),
                                false,
                                PlainWorld.exclusions(dep),
                                graph))
                    .toList(),
                null);
    return new Step(
        target.key(), optional, exclusions, () -> List.of(graph.computeIfAbsent(target, reader)));
  }

  @Override
  public Map<ArtifactKey, Reliance> namedBy(Coordinates library, ReactorModule user) {
    Map<ArtifactKey, Reliance> named = new HashMap<>();
    for (Dep dep : declaredBy(library)) {
      Reliance unlessOptional =
          dep.scope().equals("provided") ? Reliance.PROVIDED : Reliance.REQUIRED;
      if (!dep.scope().equals("test")) {
        named.put(
            PlainWorld.coordinates(dep).key(), dep.optional() ? Reliance.OPTIONAL : unlessOptional);
      }
    }
    return named;
  }

  @Override
  public Resolver fork() {
    return new PlainResolver(libraries);
  }

  @Override
  public void serve(ReactorModule module) {
    served.put(module.name() + ":1", dependenciesOf(module));
  }

  @Override
  public boolean isOlder(String version, String other) {
    return new ComparableVersion(version).compareTo(new ComparableVersion(other)) < 0;
  }
}
