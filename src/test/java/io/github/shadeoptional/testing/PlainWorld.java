package io.github.shadeoptional.testing;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;

import io.github.shadeoptional.fix.FixPlan;
import io.github.shadeoptional.model.ArtifactKey;
import io.github.shadeoptional.model.Bundling;
import io.github.shadeoptional.model.Coordinates;
import io.github.shadeoptional.model.Declaration;
import io.github.shadeoptional.model.Exclusion;
import io.github.shadeoptional.model.Execution;
import io.github.shadeoptional.model.Library;
import io.github.shadeoptional.model.Location;
import io.github.shadeoptional.model.Output;
import io.github.shadeoptional.model.Packaging;
import io.github.shadeoptional.model.Progress;
import io.github.shadeoptional.model.Reactor;
import io.github.shadeoptional.model.ReactorModule;
import io.github.shadeoptional.model.Reduction;
import io.github.shadeoptional.model.Resolved;
import io.github.shadeoptional.model.Resolver;
import io.github.shadeoptional.model.Rewrite;
import io.github.shadeoptional.model.Route;
import io.github.shadeoptional.model.Scopes;
import io.github.shadeoptional.model.Selection;
import io.github.shadeoptional.model.Settings;
import io.github.shadeoptional.model.Step;
import io.github.shadeoptional.model.Tree;
import io.github.shadeoptional.rule.Builds;
import io.github.shadeoptional.rule.Check;
import io.github.shadeoptional.rule.ModuleResult;
import io.github.shadeoptional.survey.Survey;
import io.github.shadeoptional.survey.Surveyor;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A reactor on plain values, with nearest-wins resolution, for tests that need no Maven. */
public final class PlainWorld implements Reactor, Resolver {
  public static final Settings DEFAULTS = Settings.DEFAULTS;

  private final Map<String, List<Dep>> libraries = new HashMap<>();
  private final Map<ReactorModule, Packaging> packagings = new LinkedHashMap<>();
  private final Map<String, ReactorModule> modulesById = new HashMap<>();

  /**
   * Each as {@code library -> dependency, dependency}; one that is not named has no dependencies.
   */
  public PlainWorld(String... libraries) {
    for (String library : libraries) {
      String[] sides = library.split(" -> ");
      this.libraries.put(
          Dep.parse(sides[0]).id(),
          sides.length == 1 ? List.of() : Stream.of(sides[1].split(", ")).map(Dep::parse).toList());
    }
  }

  public static Coordinates coordinates(Dep dep) {
    return new Coordinates(ArtifactKey.jar("g", dep.name()), dep.version());
  }

  public static Declaration declaration(
      String shorthand, Declaration.Origin origin, Location location) {
    Dep dep = Dep.parse(shorthand);
    return new Declaration(
        coordinates(dep),
        dep.effectiveScope(),
        dep.optional(),
        exclusions(dep),
        null,
        origin,
        location);
  }

  /** The nth declaration stands on line n. */
  public static ReactorModule module(String name, List<String> declarations) {
    String pom = name + "/pom.xml";
    List<Declaration> declared =
        IntStream.range(0, declarations.size())
            .mapToObj(
                i ->
                    declaration(
                        declarations.get(i),
                        Declaration.Origin.OWN,
                        new Location(pom, null, i + 1, 1)))
            .toList();
    return new ReactorModule(
        new Coordinates(ArtifactKey.jar("g", name), "1"),
        new Location(pom, null, 1, 1),
        declared,
        List.of(),
        key -> Optional.empty());
  }

  public static Packaging bundling(Collection<String> names) {
    Selection selection =
        new Selection(
            each -> Scopes.isCompileOrRuntime(each.scope) && names.contains(each.key().artifactId),
            List.of());
    Execution execution =
        new Execution("bundler", "default", new Location("pom.xml", null, 1, 1), 0);
    return new Packaging(
        List.of(
            new Bundling(
                execution,
                Output.mainJar(true),
                selection,
                new Reduction(selection.takes, false),
                Rewrite.NONE)),
        List.of(),
        List.of(),
        List.of(),
        true);
  }

  public ModuleResult check(ReactorModule module, Collection<String> bundled) {
    Builds builds = builds(unused -> bundling(bundled));
    return Check.of(builds.of(module), builds, DEFAULTS);
  }

  private static List<Exclusion> exclusions(Dep dep) {
    return dep.exclusions().stream().map(name -> new Exclusion("g", name)).toList();
  }

  private List<Dep> passedOn(Coordinates library) {
    return libraries
        .getOrDefault(library.key.artifactId + ":" + library.version, List.of())
        .stream()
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
    return new Tree(
        nearest(module.declarations).values().stream()
            .map(
                route ->
                    new Resolved(
                        route,
                        route.isDirect() || !atRuntime.contains(route.end.key)
                            ? route.start.scope
                            : "compile",
                        route.start.optional))
            .toList(),
        List.of());
  }

  private Map<ArtifactKey, Route> nearest(List<Declaration> roots) {
    Map<ArtifactKey, Route> winners = new LinkedHashMap<>();
    Queue<Route> queue =
        roots.stream()
            .map(root -> Route.startingAt(root, root.coordinates))
            .collect(toCollection(ArrayDeque::new));
    while (!queue.isEmpty()) {
      Route route = queue.remove();
      if (winners.putIfAbsent(route.end.key, route) == null) {
        passedOn(route.end).stream()
            .filter(
                dep ->
                    route.allExclusions().stream()
                        .noneMatch(each -> each.excludes(coordinates(dep).key)))
            .forEach(dep -> queue.add(route.then(coordinates(dep), exclusions(dep))));
      }
    }
    return winners;
  }

  @Override
  public Tree consumerView(ReactorModule module) {
    return tree(
        module.declaring(
            module.declarations.stream().filter(Declaration::reachesConsumers).toList()));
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
    return new Step(
        target.key,
        optional,
        exclusions,
        () ->
            List.of(
                graph.computeIfAbsent(
                    target,
                    unused ->
                        new Library(
                            target,
                            passedOn(target).stream()
                                .map(dep -> step(coordinates(dep), false, exclusions(dep), graph))
                                .toList(),
                            null))));
  }

  @Override
  public Resolver fork() {
    return this;
  }

  @Override
  public void serve(ReactorModule module) {
    // Only the stranded warning asks for published POMs, and real builds test that.
  }

  /** Adds a module to the reactor, after those that it depends on. */
  public PlainWorld with(ReactorModule module, Packaging packaging) {
    packagings.put(module, packaging);
    modulesById.put(module.id(), module);
    libraries.put(
        module.name() + ":1",
        module.declarations.stream()
            .map(
                each ->
                    new Dep(
                        each.key().artifactId,
                        each.coordinates.version,
                        each.optional,
                        each.scope,
                        each.exclusions.stream().map(exclusion -> exclusion.artifactId).toList(),
                        "",
                        ""))
            .toList());
    return this;
  }

  public PlainWorld with(String name, String declared, String... bundled) {
    return with(module(name, List.of(declared.split(", "))), bundling(List.of(bundled)));
  }

  public Survey survey(Settings settings) {
    Builds builds = builds(packagings::get);
    Progress silent = new Progress(line -> {}, () -> 0);
    return new Surveyor(builds, module -> settings, module -> true)
        .survey("root", FixPlan::new, silent);
  }

  private Builds builds(Function<ReactorModule, Packaging> packaging) {
    return new Builds(this, this, packaging, new PlainCode(), module -> new PlainSurroundings());
  }

  @Override
  public List<ReactorModule> modules() {
    return List.copyOf(packagings.keySet());
  }

  @Override
  public Optional<ReactorModule> find(Coordinates artifact) {
    return Optional.ofNullable(modulesById.get(artifact.pomId()));
  }

  @Override
  public List<ReactorModule> declaredSiblings(ReactorModule module) {
    return module.declarations.stream().flatMap(each -> find(each.coordinates).stream()).toList();
  }

  @Override
  public List<ReactorModule> dependents(ReactorModule module) {
    return modules().stream().filter(each -> declaredSiblings(each).contains(module)).toList();
  }

  @Override
  public boolean isActive(ReactorModule module) {
    return true;
  }

  @Override
  public Map<ArtifactKey, Boolean> namedBy(Coordinates library, ReactorModule user) {
    return passedOn(library).stream().collect(toMap(dep -> coordinates(dep).key, dep -> false));
  }

  @Override
  public boolean isParent(ReactorModule module) {
    return false;
  }
}
