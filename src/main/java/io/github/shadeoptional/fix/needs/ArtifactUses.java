package io.github.shadeoptional.fix.needs;

import static java.util.Collections.disjoint;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.graph.Resolved;
import io.github.shadeoptional.graph.Resolver;
import io.github.shadeoptional.prediction.ModuleBuild;
import io.github.shadeoptional.prediction.ReactorBuild;
import io.github.shadeoptional.reactor.ReactorModule;
import io.github.shadeoptional.reactor.Scopes;
import io.github.shadeoptional.usage.Code;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Tells whether an artifact on a module's class path calls a library, in a class that is reached.
 */
final class ArtifactUses {
  private final ReactorBuild builds;
  private final Evidence evidence;
  private final SiblingCopies copies;
  private final ModuleStates states;
  private final Supplier<Set<String>> ownReferences;
  private final Function<ModuleReach.Steps, ModuleReach> reach;
  private final Map<Coordinates, Map<ArtifactKey, Resolver.Reliance>> inPom = new HashMap<>();
  private final Map<Coordinates, Set<String>> reached = new HashMap<>();

  ArtifactUses(
      Evidence evidence,
      ModuleStates states,
      Supplier<Set<String>> ownReferences,
      Function<ModuleReach.Steps, ModuleReach> reach) {
    this.reach = reach;
    this.builds = evidence.builds;
    this.evidence = evidence;
    this.copies = evidence.copies;
    this.states = states;
    this.ownReferences = ownReferences;
  }

  Optional<Code> codeOf(Resolved library) {
    return evidence.code.of(library.coordinates(), states.module());
  }

  Map<ArtifactKey, Resolver.Reliance> namedBy(Resolved library) {
    return inPom.computeIfAbsent(
        library.coordinates(), each -> builds.resolver.namedBy(each, states.module()));
  }

  /** The widest scope in which a reached class of the user refers to one of the missing names. */
  Optional<String> scopeOfUse(
      Resolved user, Resolved library, ModuleBuild now, Supplier<Set<String>> missing) {
    ReactorModule sibling = builds.reactor.find(user.coordinates()).orElse(null);
    if (user.key().isPom()) {
      return Optional.empty();
    }
    if (sibling == null) {
      return ofLibrary(user, library, now, missing);
    }
    Code jar = codeOf(library).orElse(Code.NONE);
    ModuleBuild builder = evidence.asWritten.apply(sibling);
    Resolved there = builder.tree().get(library.key());
    if (there == null) {
      return Optional.empty();
    }
    if (user.key().isTestJar()) {
      Code tests = evidence.code.tests(sibling);
      Set<String> named = Code.common(missing.get(), tests.references());
      // Tests that name none of its classes may still run them, as Surefire's dependenciesToScan
      // does.
      return named.isEmpty() || disjoint(tests.classes, ownReferences.get())
          ? ifAny(named)
          : reach.apply(ModuleReach.Steps.CALLS_AND_STRINGS).scopeOfUse(tests, named);
    }
    if (jar.isResourcesOnly()) {
      return Optional.of(Scopes.COMPILE)
          .filter(unused -> evidence.jarNeeds.needsResources(sibling, library.coordinates()));
    }
    Set<String> used = evidence.jarNeeds.namesUsed(sibling, library.coordinates(), jar);
    Set<String> lacking = used.isEmpty() ? used : Code.common(used, missing.get());
    if (lacking.isEmpty()) {
      return Optional.empty();
    }
    if (there.optional
        && builder.bundledAbove(library.key()).isEmpty()
        && !builder.mainJar().containsKey(library.key())) {
      return ifAny(Code.common(lacking, reachedIn(user, evidence.code.main(sibling))));
    }
    return builder.bundledAbove(library.key()).stream()
            .anyMatch(each -> !codeOf(each.dependency).isPresent())
        ? Optional.of(Scopes.COMPILE)
        : evidence.codeIn(user, states.module()).stream()
            .map(code -> reach.apply(ModuleReach.Steps.CALLS_AND_STRINGS).scopeOfUse(code, lacking))
            .filter(Optional::isPresent)
            .map(Optional::get)
            .reduce(Scopes::union);
  }

  private static Optional<String> ifAny(Set<String> names) {
    return names.isEmpty() ? Optional.empty() : Optional.of(Scopes.COMPILE);
  }

  private Optional<String> ofLibrary(
      Resolved user, Resolved library, ModuleBuild now, Supplier<Set<String>> missing) {
    Code jar = codeOf(user).orElse(null);
    if (jar == null) {
      return Optional.of(Scopes.COMPILE)
          .filter(
              unused ->
                  namedBy(user).getOrDefault(library.key(), Resolver.Reliance.OPTIONAL)
                      != Resolver.Reliance.OPTIONAL);
    }
    // A name in a string is often only a probe or a deny list, unless the POM backs it up.
    boolean isBrought =
        namedBy(user).get(library.key()) == Resolver.Reliance.REQUIRED
            || library.route.passesThrough(user.key()::equals);
    Set<String> lacking =
        isBrought ? Code.common(missing.get(), jar.references()) : jar.calledAmong(missing.get());
    if (lacking.isEmpty()) {
      return Optional.empty();
    }
    now.tree().nodes().stream()
        .filter(
            each ->
                Scopes.covers(each.scope, Scopes.intersection(user.scope, library.scope))
                    && !each.key().equals(library.key()))
        .forEach(each -> lacking.removeIf(codeOf(each).orElse(Code.NONE).classes::contains));
    if (isOptionalFor(user, library) || (!isBrought && isTestedWithout(user, library))) {
      return ifAny(jar.calledBy(ownReferences.get(), lacking));
    }
    boolean neverRuns = neverRuns(user);
    if (neverRuns && !jar.calledBy(ownReferences.get(), lacking).isEmpty()) {
      return Optional.of(Scopes.COMPILE);
    }
    // What never runs is read by the compiler alone.
    Set<String> needed = neverRuns ? jar.parentsAmong(lacking) : lacking;
    return needed.isEmpty()
        ? Optional.empty()
        : reach
            .apply(isBrought ? ModuleReach.Steps.CALLS_AND_STRINGS : ModuleReach.Steps.CALLS)
            .scopeOfUse(jar, needed);
  }

  /** Only tests run what is provided. */
  private boolean neverRuns(Resolved user) {
    return user.scope.equals(Scopes.PROVIDED)
        && evidence.code.tests(states.module()).references().isEmpty();
  }

  /** Whether a sibling that brings the user runs its own tests without the library. */
  private boolean isTestedWithout(Resolved user, Resolved library) {
    return states.unreduced.tree().nodes().stream()
        .filter(each -> user.route.passesThrough(each.key()::equals))
        .map(copies::builderOf)
        .anyMatch(
            sibling ->
                sibling
                    .filter(
                        it ->
                            !evidence.code.tests(it.module).references().isEmpty()
                                && it.tree().contains(user.key())
                                && !evidence
                                    .asWritten
                                    .apply(it.module)
                                    .tree()
                                    .contains(library.key()))
                    .isPresent());
  }

  /** Also what only an optional dependency brings. */
  private boolean isOptionalFor(Resolved user, Resolved library) {
    Resolver.Reliance reliance = namedBy(user).get(library.key());
    return reliance != null
        ? reliance == Resolver.Reliance.OPTIONAL
        : library.route.passesThrough(key -> namedBy(user).get(key) == Resolver.Reliance.OPTIONAL);
  }

  /** Whether the user's code refers to a library of annotations other than by annotating. */
  boolean reads(Resolved user, Resolved library, Code annotations) {
    Optional<ModuleBuild> sibling = copies.builderOf(user);
    if (sibling.isPresent()) {
      return !evidence
          .jarNeeds
          .namesUsed(sibling.get().module, library.coordinates(), annotations)
          .isEmpty();
    }
    return (builds.reactor.find(user.coordinates()).isPresent()
            || namedBy(user).containsKey(library.key()))
        && !user.key().isTestJar()
        && codeOf(user).map(its -> !disjoint(annotations.classes, its.references())).orElse(true);
  }

  private Set<String> reachedIn(Resolved artifact, Code its) {
    return reached.computeIfAbsent(
        artifact.coordinates(), unused -> its.referencesFrom(ownReferences.get()));
  }
}
