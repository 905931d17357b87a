package io.github.shadeoptional.testing;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.DebugLog;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.common.Progress;
import io.github.shadeoptional.leak.advice.Advisor;
import io.github.shadeoptional.leak.advice.JarEvidence;
import io.github.shadeoptional.leak.advice.ModuleResult;
import io.github.shadeoptional.leak.fix.search.Plan;
import io.github.shadeoptional.leak.rule.Settings;
import io.github.shadeoptional.project.bundler.jar.Bundling;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.bundler.jar.ExecutionId;
import io.github.shadeoptional.project.bundler.jar.Fetched;
import io.github.shadeoptional.project.bundler.jar.Output;
import io.github.shadeoptional.project.bundler.jar.Reduction;
import io.github.shadeoptional.project.bundler.jar.Rewrite;
import io.github.shadeoptional.project.bundler.jar.Selection;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.Exclusion;
import io.github.shadeoptional.project.reactor.Reactor;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.Scopes;
import io.github.shadeoptional.report.Report;
import io.github.shadeoptional.report.Reporter;
import io.github.shadeoptional.run.Shipment;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A reactor on plain values, for tests that need no Maven. */
public final class PlainWorld implements Reactor {
  public static final Settings DEFAULTS = Settings.DEFAULTS;

  public final PlainCode code = new PlainCode();
  final Map<String, List<Dep>> libraries = new HashMap<>();
  final Map<String, ReactorModule> packaged = new HashMap<>();
  final Set<String> parents = new HashSet<>();
  final Set<String> reducing = new HashSet<>();
  final Map<String, PlainPomContext> contexts = new HashMap<>();
  private final Map<ReactorModule, Bundling> packagings = new LinkedHashMap<>();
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
    return Coordinates.of(ArtifactKey.jar("g", dep.name()), dep.version());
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
        Coordinates.of(ArtifactKey.jar("g", name), "1"),
        new Location(pom, null, 1, 1),
        declared,
        List::of,
        key -> Optional.empty());
  }

  public static Bundling bundling(Collection<String> names) {
    Selection selection =
        new Selection(
            each -> Scopes.isCompileOrRuntime(each.scope) && names.contains(each.key().artifactId),
            List.of());
    ExecutionId execution =
        new ExecutionId("bundler", "default", new Location("pom.xml", null, 1, 1), 0);
    return new Bundling(
        List.of(
            new Execution(
                execution,
                Output.mainJar(true),
                selection,
                Reduction.of(selection.takes, false, false),
                Rewrite.NONE)),
        List.of(),
        List.of(),
        new Fetched(),
        true);
  }

  public ModuleResult check(ReactorModule module, Collection<String> bundled) {
    ReactorBuild builds = builds(unused -> bundling(bundled));
    ModuleBuild build = builds.of(module);
    return new Advisor(builds, code, (each, its) -> JarEvidence.NONE).judge(build, DEFAULTS);
  }

  static List<Exclusion> exclusions(Dep dep) {
    return dep.exclusions().stream().map(name -> Exclusion.of("g", name)).toList();
  }

  /** Adds a module to the reactor, after those that it depends on. */
  public PlainWorld with(ReactorModule module, Bundling packaging) {
    packagings.put(module, packaging);
    modulesById.put(module.id(), module);
    libraries.put(module.name() + ":1", PlainResolver.dependenciesOf(module));
    return this;
  }

  public PlainWorld with(String name, String declared, String... bundled) {
    return with(module(name, List.of(declared.split(", "))), bundling(List.of(bundled)));
  }

  public Report report(Settings settings) {
    return report(settings, () -> Plan.NOTHING);
  }

  public Report report(Settings settings, Supplier<Plan> plan) {
    ReactorBuild builds = builds(packagings::get);
    Progress silent = new Progress(line -> {}, () -> 0);
    return new Reporter(
            builds,
            new Advisor(builds, code, (each, its) -> JarEvidence.NONE),
            module -> settings,
            module -> true)
        .report("root", new Shipment(), plan, silent);
  }

  public ReactorBuild builds() {
    return builds(packagings::get);
  }

  private ReactorBuild builds(Function<ReactorModule, Bundling> packaging) {
    return new ReactorBuild(
        this,
        new PlainResolver(libraries),
        module -> packaging.apply(modulesById.getOrDefault(module.id(), module)),
        module -> contexts.getOrDefault(module.name(), new PlainPomContext()),
        module -> reducing.contains(module.name()),
        new DebugLog(
            (consequence, cause) -> {
              if (!cause.equals(code.failure)) {
                throw new AssertionError(consequence, cause);
              }
            }));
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
  public boolean isParent(ReactorModule module) {
    return parents.contains(module.name());
  }

  @Override
  public Optional<ReactorModule> asPackaged(ReactorModule module) {
    return Optional.ofNullable(packaged.get(module.name()));
  }

  @Override
  public Set<String> groups() {
    return Set.of("own");
  }
}
