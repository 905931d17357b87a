package io.github.shadeoptional.advice;

import static java.lang.String.format;
import static java.util.Collections.emptyList;
import static java.util.Collections.emptyMap;
import static java.util.Collections.emptySet;
import static java.util.Collections.singleton;
import static java.util.Collections.singletonList;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import io.github.shadeoptional.bundler.jar.Bundling;
import io.github.shadeoptional.bundler.jar.Execution;
import io.github.shadeoptional.bundler.jar.Rewrite;
import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.graph.Resolved;
import io.github.shadeoptional.graph.Resolver;
import io.github.shadeoptional.prediction.Bundled;
import io.github.shadeoptional.prediction.ModuleBuild;
import io.github.shadeoptional.prediction.ReactorBuild;
import io.github.shadeoptional.reactor.ReactorModule;
import io.github.shadeoptional.reactor.Scopes;
import io.github.shadeoptional.rule.Settings;
import io.github.shadeoptional.rule.WarningKind;
import io.github.shadeoptional.usage.Code;
import io.github.shadeoptional.usage.CodeIndex;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds relocations that rename references to classes which no jar holds under the new name. It
 * goes by the jars that are at hand, and is silent where one that could matter is not.
 */
final class DanglingRelocations {
  private final ModuleBuild build;
  private final ReactorBuild builds;
  private final CodeIndex code;
  private final Execution execution;

  /** What the execution renames references in. */
  private final Collection<Bundled> referrers;

  /** What the finished jar holds. */
  private final Map<ArtifactKey, Bundled> inJar;

  private DanglingRelocations(
      ModuleBuild build, ReactorBuild builds, CodeIndex code, Execution execution) {
    this.build = build;
    this.builds = builds;
    this.code = code;
    this.execution = execution;
    List<Execution> main = build.jars.intoMainJar();
    List<Execution> inputs = new ArrayList<>(singletonList(execution));
    if (execution.output.containsMainJar) {
      inputs.addAll(main.contains(execution) ? main.subList(0, main.indexOf(execution)) : main);
    }
    // An earlier relocation may have given a library's references other names already.
    referrers =
        Lists.filter(
            build.bundledBy(inputs).values(),
            each -> each.by.equals(execution) || each.by.rewrite.relocations.isEmpty());
    inputs.addAll(build.jars.from(execution));
    inJar = build.bundledBy(inputs);
  }

  static List<Warning> in(
      ModuleBuild build, ReactorBuild builds, CodeIndex code, Settings settings) {
    List<Warning> warnings = new ArrayList<>();
    for (Execution execution : build.jars.judged(settings.allJars)) {
      if (code.readsJars() && !execution.rewrite.relocations.isEmpty()) {
        DanglingRelocations search = new DanglingRelocations(build, builds, code, execution);
        search.classPath().stream()
            .filter(library -> !settings.ignores(library))
            .forEach(library -> search.warningFor(library).ifPresent(warnings::add));
      }
    }
    return warnings;
  }

  private List<Resolved> classPath() {
    return Lists.filter(
        build.tree().nodes(), each -> !each.scope.equals(Scopes.TEST) && !each.key().isPom());
  }

  private Optional<Set<String>> classesOf(Coordinates artifact) {
    return code.classNames(artifact, build.module);
  }

  private Optional<Warning> warningFor(Resolved library) {
    Set<String> missing = renamedAndMissing(library);
    if (missing.isEmpty()) {
      return Optional.empty();
    }
    // From each missing class that is referred to, to the first class that refers to it.
    TreeMap<String, String> references = new TreeMap<>();
    Predicate<String> survives = survivorsOfMinimizing();
    linksTo(library)
        .forEach(
            (referrer, links) -> {
              if (survives.test(referrer)) {
                links.stream()
                    .filter(missing::contains)
                    .forEach(
                        name ->
                            references.merge(
                                name, referrer, BinaryOperator.minBy(Comparator.naturalOrder())));
              }
            });
    return Lists.first(
            references.entrySet(),
            each ->
                !isSupplied(each.getKey(), library)
                    && !code.of(library.coordinates(), build.module)
                        .orElse(Code.NONE)
                        .isAnnotation(each.getKey()))
        .map(each -> warning(library, each.getKey(), each.getValue()));
  }

  /** The library's classes whose names change, and which are not in the jar. */
  private Set<String> renamedAndMissing(Resolved library) {
    Bundled bundled = inJar.get(library.key());
    boolean isWhole = bundled != null && !bundled.by.rewrite.trims(library.key());
    if (isWhole
        || inJar.values().stream()
            .anyMatch(
                each -> builds.inside(each.dependency.coordinates()).contains(library.key()))) {
      return emptySet();
    }
    return classesOf(library.coordinates()).orElse(emptySet()).stream()
        .filter(name -> !execution.rewrite.rename(name).equals(name) && !holds(bundled, name))
        .collect(toSet());
  }

  private static boolean holds(@Nullable Bundled library, String name) {
    return library != null && !library.by.rewrite.drops(library.key(), name + ".class");
  }

  /** By class, the links of the module's own code and of the bundled libraries that rely on one. */
  private Map<String, Collection<String>> linksTo(Resolved library) {
    Map<String, Collection<String>> links = ownLinks();
    for (Bundled user : referrers) {
      if (reliedOnBy(user.dependency).contains(library.key())) {
        addLinks(user, links);
      }
    }
    return links;
  }

  private Map<String, Collection<String>> ownLinks() {
    Map<String, Collection<String>> links =
        new HashMap<>(
            execution.output.containsMainJar
                ? code.links(build.module.coordinates, build.module)
                : emptyMap());
    links
        .keySet()
        .removeIf(name -> execution.rewrite.drops(build.module.coordinates.key(), name + ".class"));
    return links;
  }

  /** A sibling is read from its sources, so what it relocates itself has other names in its jar. */
  private void addLinks(Bundled library, Map<String, Collection<String>> links) {
    Optional<Bundling> sibling =
        builds.reactor.find(library.dependency.coordinates()).map(module -> builds.of(module).jars);
    code.links(library.dependency.coordinates(), build.module)
        .forEach(
            (name, its) -> {
              if (!its.isEmpty() && holds(library, name)) {
                links.putIfAbsent(
                    name,
                    sibling.isPresent()
                        ? Lists.filter(its, each -> !sibling.get().relocates(each))
                        : its);
              }
            });
  }

  /** A library is written to run without its optional dependencies. */
  private Set<ArtifactKey> reliedOnBy(Resolved user) {
    Set<ArtifactKey> reached = new HashSet<>(singleton(user.key()));
    for (Deque<Resolved> open = new ArrayDeque<>(singleton(user)); !open.isEmpty(); ) {
      Resolved next = open.remove();
      builds
          .resolver
          .namedBy(next.coordinates(), build.module)
          .forEach(
              (named, reliance) -> {
                Resolved resolved = build.tree().get(named);
                boolean counts =
                    reliance == Resolver.Reliance.REQUIRED
                        || (reliance == Resolver.Reliance.PROVIDED && next.equals(user));
                if (counts && resolved != null && reached.add(named)) {
                  open.add(resolved);
                }
              });
    }
    return reached;
  }

  /** Under minimizeJar, a library's class is sure to stay only if the module's code leads to it. */
  private Predicate<String> survivorsOfMinimizing() {
    if (execution.rewrite.trims.stream().allMatch(trim -> trim.predictable)) {
      return name -> true;
    }

    Map<String, Collection<String>> links = ownLinks();
    Set<String> reached = new HashSet<>(links.keySet());
    referrers.forEach(library -> addLinks(library, links));
    for (Deque<String> open = new ArrayDeque<>(reached); !open.isEmpty(); ) {
      links.getOrDefault(open.remove(), emptyList()).stream()
          .filter(reached::add)
          .forEach(open::add);
    }
    return reached::contains;
  }

  /** By another part of this jar, or under the new name by a dependency or another module. */
  private boolean isSupplied(String name, Resolved library) {
    String renamed = execution.rewrite.rename(name);
    return isInJar(name)
        || isInJar(renamed)
        || classPath().stream().anyMatch(each -> mayHave(each, renamed))
        || builds.reactor.modules().stream()
            .anyMatch(
                module ->
                    !module.id().equals(build.module.id())
                        && relocatesTo(renamed, name, library, module));
  }

  private boolean isInJar(String name) {
    return inJar.values().stream()
            .anyMatch(each -> mayHave(each.dependency, name) && holds(each, name))
        || classesOf(build.module.coordinates).orElse(emptySet()).contains(name);
  }

  private boolean mayHave(Resolved library, String name) {
    return classesOf(library.coordinates()).map(classes -> classes.contains(name)).orElse(true);
  }

  private boolean relocatesTo(String renamed, String name, Resolved library, ReactorModule module) {
    try {
      ModuleBuild other = builds.of(module);
      List<Execution> renaming =
          Lists.filter(other.jars.intoAnyJar(), each -> each.rewrite.rename(name).equals(renamed));
      return !renaming.isEmpty()
          && (module.coordinates.key().equals(library.key())
              || other.bundledBy(other.jars.intoAnyJar()).values().stream()
                  .anyMatch(
                      each ->
                          builds.inside(each.dependency.coordinates()).contains(library.key())
                              || (holds(each, name)
                                  && (each.key().equals(library.key())
                                      || mayHave(each.dependency, name)))));
    } catch (CannotJudgeException e) {
      builds.debug.log(module.name() + " is taken to supply " + renamed + '.', e);
      return true;
    }
  }

  private Warning warning(Resolved library, String missing, String referrer) {
    Rewrite.Relocation relocation =
        requireNonNull(execution.rewrite.relocationOf(missing + ".class"));
    boolean isFiltered = inJar.containsKey(library.key());
    return Warning.of(
        WarningKind.DANGLING_RELOCATION,
        relocation.location,
        format(
            "the relocation of %s renames references to classes of %s that %s: %s refers to %s, which exists nowhere. Bundle %s, or narrow the pattern",
            relocation.pattern,
            library.key(),
            isFiltered ? "a filter leaves out" : "are not bundled",
            referrer.replace('/', '.'),
            execution.rewrite.rename(missing).replace('/', '.'),
            isFiltered ? "those classes" : library.key().artifactId));
  }
}
