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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Tells whether an artifact on a module's class path calls a library that it does not bring. */
final class ArtifactUses {
  private final ReactorBuild builds;
  private final Evidence evidence;
  private final SiblingCopies copies;
  private final ModuleStates states;
  private final Supplier<Set<String>> ownReferences;
  private final Map<Coordinates, Map<ArtifactKey, Resolver.Reliance>> inPom = new HashMap<>();
  private final Map<Coordinates, Set<String>> reached = new HashMap<>();

  ArtifactUses(Evidence evidence, ModuleStates states, Supplier<Set<String>> ownReferences) {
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

  /** Whether the user refers to one of the library's names that are missing. */
  boolean uses(Resolved user, Resolved library, ModuleBuild now, Supplier<Set<String>> missing) {
    ReactorModule sibling = builds.reactor.find(user.coordinates()).orElse(null);
    if (sibling == null) {
      return libraryUses(user, now, missing);
    }
    if (user.key().isPom() || !evidence.asWritten.apply(sibling).tree().contains(library.key())) {
      return false;
    }
    if (user.key().isTestJar()) {
      Code tests = evidence.code.tests(sibling);
      boolean isNamed = !Code.common(tests.classes, ownReferences.get()).isEmpty();
      return !Code.common(missing.get(), isNamed ? reachedIn(user, tests) : tests.references())
          .isEmpty();
    }
    return evidence.jarNeeds.uses(
        sibling, library.coordinates(), codeOf(library).orElse(Code.NONE), missing);
  }

  /**
   * Only a library that lacks something its POM names is opened: excluded, provided or optional.
   */
  private boolean libraryUses(Resolved user, ModuleBuild now, Supplier<Set<String>> missing) {
    Set<Boolean> lostAsOptional = new HashSet<>();
    List<Resolved> remaining = new ArrayList<>();
    namedBy(user)
        .forEach(
            (named, reliance) -> {
              Resolved was =
                  states.unreduced.tree().contains(named)
                      ? states.unreduced.tree().get(named)
                      : states.had(named);
              Resolved left = now.tree().get(named);
              if (was != null
                  && (left == null
                      || !Scopes.covers(left.scope, Scopes.intersection(was.scope, user.scope)))) {
                lostAsOptional.add(reliance != Resolver.Reliance.REQUIRED);
              } else if (left != null) {
                remaining.add(left);
              }
            });
    if (lostAsOptional.isEmpty() || missing.get().isEmpty()) {
      return false;
    }
    Code jar = codeOf(user).orElse(null);
    if (jar == null) {
      return true;
    }
    // An optional dependency counts as far as the module's own code leads to it.
    Set<String> referred = lostAsOptional.contains(false) ? jar.references() : reachedIn(user, jar);
    Predicate<String> isElsewhere =
        name ->
            remaining.stream().anyMatch(it -> codeOf(it).orElse(Code.NONE).classes.contains(name));
    return !Code.common(missing.get(), referred).stream().allMatch(isElsewhere);
  }

  /** Whether the user's code refers to a library of annotations other than by annotating. */
  boolean reads(Resolved user, Resolved library, Code annotations) {
    Optional<ModuleBuild> sibling = copies.builderOf(user);
    if (sibling.isPresent()) {
      return evidence.jarNeeds.uses(
          sibling.get().module, library.coordinates(), annotations, annotations::names);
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
