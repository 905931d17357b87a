package io.github.shadeoptional.fix;

import static java.util.Collections.disjoint;
import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import io.github.shadeoptional.bundler.jar.Execution;
import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.graph.Resolved;
import io.github.shadeoptional.prediction.Bundled;
import io.github.shadeoptional.prediction.ModuleBuild;
import io.github.shadeoptional.prediction.ReactorBuild;
import io.github.shadeoptional.reactor.ReactorModule;
import io.github.shadeoptional.reactor.Scopes;
import io.github.shadeoptional.usage.Code;
import io.github.shadeoptional.usage.CodeIndex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Judges by sources and bytecode whether one module needs a library that it is about to lose. */
final class Needs {
  private final ReactorBuild builds;
  private final CodeIndex code;
  private final Copies copies;
  private final ModuleBuild original;
  private final ReactorModule module;
  private final Supplier<Set<String>> ownReferences;
  private final Map<Coordinates, Map<ArtifactKey, Boolean>> inPom = new HashMap<>();
  private final Map<Coordinates, Set<String>> reached = new HashMap<>();

  Needs(ReactorBuild builds, Copies copies, ModuleBuild original) {
    this.builds = builds;
    this.code = builds.code;
    this.copies = copies;
    this.original = original;
    this.module = original.module;
    this.ownReferences =
        new Lazy<>(
            () ->
                Stream.of(code.main(original.module), code.tests(original.module))
                    .flatMap(each -> each.references().stream())
                    .collect(toSet()));
  }

  Optional<Code> codeOf(Resolved library) {
    return code.of(library.coordinates(), module);
  }

  boolean isEmpty(Resolved library) {
    return codeOf(library).map(Code::isEmpty).orElse(false);
  }

  /** Whether nothing misses the library at run time, although the module's jar names it. */
  boolean isOnlyDescriptive(Resolved library) {
    Code jar = codeOf(library).orElse(null);
    return jar != null
        && (jar.isEmpty()
            || (jar.isAnnotationJar()
                && copies
                    .jarNeeds
                    .calledByBundled(original, library.key(), jar.names())
                    .isEmpty()));
  }

  /**
   * Whether the library holds annotations that nothing on the class path reads or is compiled with.
   */
  boolean anyVersionWillDo(Resolved library, ModuleBuild now) {
    Code jar = codeOf(library).orElse(null);
    if (jar == null
        || !jar.isAnnotationJar()
        || !Code.common(jar.names(), ownReferences.get()).isEmpty()) {
      return false;
    }
    return now.tree().nodes().stream()
        .filter(
            user ->
                builds.reactor.find(user.coordinates()).isPresent()
                    || named(user).containsKey(library.key()))
        .noneMatch(
            user ->
                copies.builderOf(user).isPresent()
                    ? copies.jarNeeds.uses(
                        copies.builderOf(user).get().module, library.coordinates(), jar, jar::names)
                    : !user.key().isTestJar()
                        && codeOf(user)
                            .map(its -> !disjoint(jar.classes, its.references()))
                            .orElse(true));
  }

  /** {@code was} is the library as the module resolved it, and {@code now} lacks or narrows it. */
  Optional<Need> onClassPath(Resolved was, ModuleBuild now) {
    List<Need> needs = new ArrayList<>();
    Map<String, Set<String>> missing = new HashMap<>();
    Function<String, Set<String>> missingIn =
        scope ->
            missing.computeIfAbsent(
                scope, unused -> missing(was, copiesOnClassPath(was, now, scope)));
    if (copies.haveAllOf(was.coordinates(), copiesOnClassPath(was, now, was.scope))
        && !code.isJavaModule(module)) {
      return Optional.empty();
    }
    if (!codeOf(was).isPresent()) {
      return Optional.of(Need.pin(was.scope, "its jar cannot be had, so its use is unknown"));
    }
    if (missingIn.apply(was.scope).isEmpty() && !codeOf(was).get().isResourcesOnly()) {
      return Optional.empty();
    }
    Set<String> used = Code.common(missingIn.apply(was.scope), code.main(module).references());
    if (!used.isEmpty() && !was.scope.equals(Scopes.TEST)) {
      boolean byName = used.stream().anyMatch(name -> !original.jars.relocates(name));
      return Optional.of(
          new Need(
              was.scope,
              "its code uses " + example(used),
              byName && !codeOf(was).get().isAnnotationJar(),
              true,
              null));
    }
    used = Code.common(missingIn.apply(Scopes.TEST), code.tests(module).references());
    if (!used.isEmpty()) {
      needs.add(new Need(Scopes.TEST, "its tests use " + example(used), false, true, null));
    }
    for (Resolved user : now.tree().nodes()) {
      String scope = Scopes.intersection(was.scope, user.scope);
      if (!user.key().equals(was.key())
          && needs.stream()
              .noneMatch(
                  need -> Scopes.covers(need.scope, scope) && !need.scope.equals(Scopes.TEST))
          && uses(user, was, now, () -> missingIn.apply(scope))) {
        needs.add(
            new Need(
                scope,
                user.key().artifactId + " needs it",
                !user.optional && Scopes.isCompileOrRuntime(scope),
                false,
                copies.builderOf(user).map(sibling -> sibling.module).orElse(null)));
      }
    }
    return needs.stream().reduce(Need::and);
  }

  /** Why a jar cannot do without a library, of which it may hold other copies. */
  Optional<String> inJar(Resolved was, ModuleBuild now, Execution execution) {
    if (!codeOf(was).isPresent()) {
      return Optional.of("its jar cannot be had, so its use is unknown");
    }
    List<Copies.Copy> held = copies.takenBy(execution, now, was.key());
    Set<String> missing = missing(was, held);
    if (missing.isEmpty()) {
      return codeOf(was).get().isResourcesOnly() && held.isEmpty()
          ? Optional.of("it holds resources")
          : Optional.empty();
    }
    Set<String> used = Code.common(missing, code.main(module).references());
    if (!used.isEmpty()) {
      return Optional.of("its code uses " + example(used));
    }
    for (Resolved taken : now.contents(execution)) {
      boolean needs =
          copies.builderOf(taken).isPresent()
              ? uses(taken, was, now, () -> missing)
              : codeOf(taken)
                  .map(jar -> !new Bundled(taken, execution).referredAmong(missing, jar).isEmpty())
                  .orElse(true);
      if (needs) {
        return Optional.of(taken.key().artifactId + " needs it");
      }
    }
    return Optional.empty();
  }

  private List<Copies.Copy> copiesOnClassPath(Resolved library, ModuleBuild now, String scope) {
    return now.tree().nodes().stream()
        .filter(node -> Scopes.covers(node.scope, scope))
        .flatMap(node -> copies.in(node, library.key()).stream())
        .collect(toList());
  }

  private Set<String> missing(Resolved library, List<Copies.Copy> held) {
    return copies.missingFrom(held, codeOf(library).orElse(Code.NONE));
  }

  /** Whether another artifact on the class path has lived off the library without bringing it. */
  private boolean uses(
      Resolved user, Resolved library, ModuleBuild now, Supplier<Set<String>> missing) {
    ReactorModule sibling = builds.reactor.find(user.coordinates()).orElse(null);
    if (sibling == null) {
      return libraryUses(user, now, missing);
    }
    ModuleBuild builder = copies.asWritten(sibling);
    if (user.key().isPom() || !builder.tree().contains(library.key())) {
      return false;
    }
    if (user.key().isTestJar()) {
      Code tests = code.tests(sibling);
      boolean isNamed = !Code.common(tests.classes, ownReferences.get()).isEmpty();
      return !Code.common(missing.get(), isNamed ? reachedIn(user, tests) : tests.references())
          .isEmpty();
    }
    return copies.jarNeeds.uses(
        sibling, library.coordinates(), codeOf(library).orElse(Code.NONE), missing);
  }

  /**
   * Only a library that lacks something its POM names is opened: excluded, provided or optional.
   */
  private boolean libraryUses(Resolved user, ModuleBuild now, Supplier<Set<String>> missing) {
    Set<Boolean> lostAsOptional = new HashSet<>();
    List<Resolved> remaining = new ArrayList<>();
    named(user)
        .forEach(
            (named, optional) -> {
              Resolved was = original.tree().get(named);
              Resolved left = now.tree().get(named);
              if (was != null
                  && (left == null
                      || !Scopes.covers(left.scope, Scopes.intersection(was.scope, user.scope)))) {
                lostAsOptional.add(optional);
              } else if (left != null) {
                remaining.add(left);
              }
            });
    if (lostAsOptional.isEmpty()
        || missing.get().isEmpty()
        || (!lostAsOptional.contains(false)
            && codeOf(user)
                .map(jar -> Code.common(jar.classes, ownReferences.get()).isEmpty())
                .orElse(false))) {
      return false;
    }
    Code jar = codeOf(user).orElse(null);
    if (jar == null) {
      return true;
    }
    Set<String> referred = lostAsOptional.contains(false) ? jar.references() : reachedIn(user, jar);
    Predicate<String> isElsewhere =
        name ->
            remaining.stream().anyMatch(it -> codeOf(it).orElse(Code.NONE).classes.contains(name));
    return !Code.common(missing.get(), referred).stream().allMatch(isElsewhere);
  }

  private Map<ArtifactKey, Boolean> named(Resolved library) {
    return inPom.computeIfAbsent(
        library.coordinates(), each -> builds.resolver.namedBy(each, module));
  }

  private Set<String> reachedIn(Resolved artifact, Code its) {
    return reached.computeIfAbsent(
        artifact.coordinates(), unused -> its.referencesFrom(ownReferences.get()));
  }

  private static String example(Set<String> names) {
    return Collections.min(
            names, comparing((String name) -> name.endsWith("*")).thenComparing(name -> name))
        .replace('/', '.');
  }
}
