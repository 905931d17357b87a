package io.github.shadeoptional.leak.fix.needs;

import static java.util.Collections.disjoint;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.leak.usage.Code;
import io.github.shadeoptional.leak.usage.ReferenceKind;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.graph.Resolver;
import io.github.shadeoptional.project.prediction.Bundled;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.Scopes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Tells whether an artifact on a module's class path calls a library, in a class that is reached.
 */
final class ArtifactUses {
  private final ReactorBuild builds;
  private final Evidence evidence;
  private final SiblingCopies copies;
  private final ModuleStates states;
  private final OwnCode own;
  private final Map<Coordinates, Map<ArtifactKey, Resolver.Reliance>> inPom = new HashMap<>();
  private final Map<Code, Set<String>> reached = new HashMap<>();

  ArtifactUses(Evidence evidence, ModuleStates states, OwnCode own) {
    this.builds = evidence.builds;
    this.evidence = evidence;
    this.copies = evidence.copies;
    this.states = states;
    this.own = own;
  }

  Optional<Code> codeOf(Resolved library) {
    return evidence.code.of(library.coordinates(), states.module());
  }

  private Map<ArtifactKey, Resolver.Reliance> namedBy(Resolved library) {
    return inPom.computeIfAbsent(
        library.coordinates(), each -> builds.resolver.namedBy(each, states.module()));
  }

  /** The widest scope in which a reached class of the user refers to what is lost. */
  Optional<String> scopeOfUse(Resolved user, Loss loss) {
    if (user.key().isPom()) {
      return Optional.empty();
    }
    ModuleBuild sibling =
        builds.reactor.find(user.coordinates()).map(evidence.asWritten).orElse(null);
    if (sibling == null) {
      return ofLibrary(user, loss);
    }
    if (!sibling.tree().contains(loss.library.key())) {
      return Optional.empty();
    }
    return user.key().isTestJar()
        ? ofTests(user, evidence.code.tests(sibling.module), loss)
        : ofSibling(user, sibling, loss);
  }

  /**
   * Tests that name none of these classes may still run them, as with Surefire's
   * dependenciesToScan.
   */
  private Optional<String> ofTests(Resolved user, Code tests, Loss loss) {
    Set<String> lacking = loss.missingFor(user, tests.referencesTo(loss.jar, ReferenceKind.ANY));
    return lacking.isEmpty() || own.names(tests.classes).isEmpty()
        ? ifAny(lacking)
        : reach(ReachedClasses.Steps.CALLS_AND_STRINGS).scopeOfUse(tests, lacking);
  }

  private Optional<String> ofSibling(Resolved user, ModuleBuild sibling, Loss loss) {
    Coordinates library = loss.library.coordinates();
    if (loss.jar.isResourcesOnly()) {
      return Optional.of(Scopes.COMPILE)
          .filter(unused -> evidence.jarNeeds.needsResources(sibling.module, library));
    }
    Set<String> lacking =
        loss.missingFor(user, evidence.jarNeeds.namesUsed(sibling.module, library, loss.jar));
    if (lacking.isEmpty()) {
      return Optional.empty();
    }
    List<Bundled> above = sibling.bundledAbove(library.key());
    if (requireNonNull(sibling.tree().get(library.key())).optional
        && above.isEmpty()
        && !sibling.mainJar().containsKey(library.key())) {
      return ifAny(Code.common(lacking, reachedIn(evidence.code.main(sibling.module))));
    }
    return above.stream().anyMatch(each -> !codeOf(each.dependency).isPresent())
        ? Optional.of(Scopes.COMPILE)
        : evidence.codeIn(user, states.module()).stream()
            .map(code -> reach(ReachedClasses.Steps.CALLS_AND_STRINGS).scopeOfUse(code, lacking))
            .filter(Optional::isPresent)
            .map(Optional::get)
            .reduce(Scopes::union);
  }

  ReachedClasses reach(ReachedClasses.Steps steps) {
    return evidence.reachOf(states.unreduced, own, steps);
  }

  private static Optional<String> ifAny(Set<String> names) {
    return names.isEmpty() ? Optional.empty() : Optional.of(Scopes.COMPILE);
  }

  private Optional<String> ofLibrary(Resolved user, Loss loss) {
    Resolved library = loss.library;
    Code jar = codeOf(user).orElse(null);
    if (jar == null) {
      return Optional.of(Scopes.COMPILE)
          .filter(
              unused ->
                  namedBy(user).getOrDefault(library.key(), Resolver.Reliance.OPTIONAL)
                      != Resolver.Reliance.OPTIONAL);
    }
    // Most libraries call nothing of what is lost, which shows without parsing all of them.
    Set<String> lacking =
        new HashSet<>(
            loss.missingFor(
                user, reach(ReachedClasses.Steps.CALLS_AND_STRINGS).namesUsed(jar, loss.jar)));
    if (lacking.isEmpty()) {
      return Optional.empty();
    }
    // A name in a string is often only a probe or a deny list, unless the POM backs it up.
    boolean isBrought =
        namedBy(user).get(library.key()) == Resolver.Reliance.REQUIRED
            || library.route.passesThrough(user.key()::equals);
    if (!isBrought) {
      lacking.retainAll(jar.referencesTo(loss.jar, ReferenceKind.CALL));
    }
    loss.now.tree().nodes().stream()
        .filter(
            each ->
                Scopes.covers(each.scope, Scopes.intersection(user.scope, library.scope))
                    && !each.key().equals(library.key()))
        .forEach(each -> lacking.removeIf(codeOf(each).orElse(Code.NONE).classes::contains));
    if (isOptionalFor(user, library) || (!isBrought && isTestedWithout(user, library))) {
      return ifAny(Code.common(lacking, calledDirectly(jar)));
    }
    boolean neverRuns = neverRuns(user);
    if (neverRuns && !disjoint(calledDirectly(jar), lacking)) {
      return Optional.of(Scopes.COMPILE);
    }
    // What never runs is read by the compiler alone.
    Set<String> needed =
        neverRuns ? Code.common(lacking, jar.references(ReferenceKind.PARENT)) : lacking;
    return needed.isEmpty()
        ? Optional.empty()
        : reach(isBrought ? ReachedClasses.Steps.CALLS_AND_STRINGS : ReachedClasses.Steps.CALLS)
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
        && codeOf(user)
            .map(its -> !Code.common(annotations.classes, its.references()).isEmpty())
            .orElse(true);
  }

  /** A sibling's sources do not show what a class extends, so all their references are followed. */
  private Set<String> reachedIn(Code sibling) {
    return reached.computeIfAbsent(
        sibling,
        unused ->
            sibling.referencesFrom(
                own.names(sibling.classes), ReferenceKind.ANY, ReferenceKind.ANY));
  }

  /** By the classes of a library that the module names, and by those that they extend. */
  private Set<String> calledDirectly(Code library) {
    return reached.computeIfAbsent(
        library,
        unused ->
            library.referencesFrom(
                own.names(library.classes), ReferenceKind.PARENT, ReferenceKind.CALL));
  }
}
