package io.github.shadeoptional.leak.fix.search;

import static java.util.Collections.emptyList;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.leak.fix.Change;
import io.github.shadeoptional.leak.fix.needs.Copy;
import io.github.shadeoptional.leak.fix.needs.Evidence;
import io.github.shadeoptional.leak.fix.needs.ModuleStates;
import io.github.shadeoptional.leak.fix.needs.Need;
import io.github.shadeoptional.leak.fix.needs.NeedFinder;
import io.github.shadeoptional.leak.fix.needs.SiblingCopies;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.graph.Tree;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.prediction.PomContext;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.Scopes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the edits to one module, and to those it depends on, must leave as it is. */
final class Invariants {
  private final ReactorBuild builds;
  private final SiblingCopies copies;
  private final NeedFinder needs;
  private final ModuleStates states;
  private final ModuleBuild before;
  private final boolean dropsSecondCopies;

  private final Supplier<Set<ArtifactKey>> bundledSomewhere = new Lazy<>(this::findBundled);

  Invariants(Evidence evidence, NeedFinder needs, ModuleStates states, boolean dropsSecondCopies) {
    this.builds = evidence.builds;
    this.copies = evidence.copies;
    this.needs = needs;
    this.states = states;
    this.before = states.before;
    this.dropsSecondCopies = dropsSecondCopies;
  }

  private Set<ArtifactKey> findBundled() {
    Set<ArtifactKey> bundled = new HashSet<>(states.unreduced.mainJar().keySet());
    states
        .unreduced
        .tree()
        .nodes()
        .forEach(each -> bundled.addAll(builds.inside(each.coordinates())));
    return bundled;
  }

  /** The published POM follows from the rest, so it is looked at once that holds. */
  List<Change> brokenBy(EditSet edits) {
    ModuleBuild candidate = edits.build();
    List<Change> changes = inJars(candidate);
    changes.addAll(onClassPath(candidate));
    boolean publishesTheSame =
        candidate.module.equals(before.module) && before.jars.publishedReductions().isEmpty();
    PomContext context = builds.contexts.apply(before.module);
    boolean hasUsers = context.isDeployed() || !builds.reactor.dependents(before.module).isEmpty();
    return !changes.isEmpty() || publishesTheSame || !hasUsers || context.packsOnlyNonOptional()
        ? changes
        : inPublishedPom(edits);
  }

  /** Each jar keeps its contents, but for libraries that a sibling's jar in it holds whole. */
  private List<Change> inJars(ModuleBuild candidate) {
    List<Change> changes = new ArrayList<>();
    for (Execution execution : before.jars.intoAnyJar()) {
      Tree unreduced = contents(states.unreduced, execution);
      for (Change change :
          Change.between(
              Change.Place.JAR, contents(before, execution), contents(candidate, execution))) {
        if (change.now() == null) {
          whyTheJarKeeps(requireNonNull(change.was()), candidate, execution)
              .ifPresent(need -> changes.add(change.because(need)));
        } else if (change.was() == null
            ? !unreduced.contains(change.key())
            : !needs.onlyOwn
                && !hasVersionOf(change.now(), change.was())
                && !hasVersionOf(change.now(), unreduced.get(change.key()))) {
          changes.add(change);
        }
      }
      Tree now = contents(candidate, execution);
      for (Resolved was :
          Lists.filter(
              unreduced.nodes(),
              each -> states.isToMeet(each.key()) && !now.contains(each.key()))) {
        whyTheJarNeeds(was, candidate, execution)
            .ifPresent(
                need ->
                    changes.add(Change.of(Change.Place.JAR, was.key(), was, null).because(need)));
      }
    }
    return changes;
  }

  /** A sibling's copy serves the class path, but not a jar that does not bundle that sibling. */
  private Optional<Need> whyTheJarNeeds(
      Resolved library, ModuleBuild candidate, Execution execution) {
    List<Copy> held = copies.takenBy(execution, candidate, library.key());
    boolean hasCopyOutside =
        copies.onClassPath(candidate, library.key(), library.scope).size() > held.size();
    return hasCopyOutside && !copies.haveAllOf(library.coordinates(), held)
        ? needs.inJar(library, candidate, execution)
        : Optional.empty();
  }

  private static Tree contents(ModuleBuild build, Execution execution) {
    return new Tree(build.contents(execution), emptyList());
  }

  private static boolean hasVersionOf(Resolved library, @Nullable Resolved other) {
    return other != null && library.coordinates().equals(other.coordinates());
  }

  private Optional<Need> whyTheJarKeeps(
      Resolved library, ModuleBuild candidate, Execution execution) {
    List<Copy> held = copies.takenBy(execution, candidate, library.key());
    if (copies.haveAllOf(library.coordinates(), held) || needs.isEmpty(library)) {
      return Optional.empty();
    }
    if (needs.onlyOwn) {
      return needs.inJar(library, candidate, execution);
    }
    if (!dropsSecondCopies) {
      return Optional.of(
          Need.of(held.isEmpty() ? Need.Kind.ONLY_COPY : Need.Kind.SECOND_COPY, library.scope));
    }
    // What only a second copy has brought along goes with that copy.
    boolean isSurplus =
        !held.isEmpty()
            || library.route.passesThrough(
                key -> !copies.takenBy(execution, candidate, key).isEmpty());
    boolean cameByLeak = !contents(states.unedited, execution).contains(library.key());
    return isSurplus && cameByLeak
        ? needs.inJar(library, candidate, execution)
        : Optional.of(Need.of(Need.Kind.ONLY_COPY, library.scope));
  }

  /** The class path gains nothing, keeps its versions, and loses only what nothing uses. */
  List<Change> onClassPath(ModuleBuild candidate) {
    List<Change> changes = new ArrayList<>();
    for (Change change : Change.between(Change.Place.CLASS_PATH, before.tree(), candidate.tree())) {
      if (undoesReduce(change)) {
        continue;
      }
      if (change.was() == null) {
        changes.add(change);
      } else {
        needOf(change.was(), change.now(), candidate)
            .ifPresent(need -> changes.add(change.because(need)));
      }
    }
    for (Resolved was : states.unreduced.tree().nodes()) {
      if (states.isToMeet(was.key())) {
        Resolved now = candidate.tree().get(was.key());
        unmetUse(was, now, candidate)
            .ifPresent(
                need ->
                    changes.add(
                        Change.of(Change.Place.CLASS_PATH, was.key(), was, now).because(need)));
      }
    }
    return changes;
  }

  /** A declaration that brings back what {@code reduce} has taken also brings back its children. */
  private boolean undoesReduce(Change change) {
    Resolved now = change.now();
    Resolved unreduced = states.unreduced.tree().get(change.key());
    return now != null
        && unreduced != null
        && Scopes.covers(unreduced.scope, now.scope)
        && (change.was() == null
            || (hasVersionOf(now, unreduced) && Scopes.covers(now.scope, change.was().scope)));
  }

  /** Losing what came by a leak is the point of it all, as long as nothing uses that. */
  private Optional<Need> needOf(Resolved was, @Nullable Resolved now, ModuleBuild candidate) {
    Resolved untouched = states.unedited.tree().get(was.key());
    boolean ownEditTakesIt =
        untouched != null
            && (now == null
                ? hasVersionOf(was, untouched)
                : !Scopes.covers(now.scope, Scopes.intersection(was.scope, untouched.scope)));
    boolean narrowsAPath =
        now != null
            && now.route.isDirect()
            && !Scopes.covers(now.scope, was.scope)
            && candidate.reach().contains(was.key())
            && !Scopes.isCompileOrRuntime(now.scope);
    if (ownEditTakesIt || narrowsAPath || (now != null && !Scopes.covers(was.scope, now.scope))) {
      return Optional.of(Need.of(Need.Kind.SCOPE, was.scope));
    }
    Optional<Need> use = unmetUse(was, now, candidate);
    if (now == null
        || hasVersionOf(now, was)
        || needs.onlyOwn
        || needs.anyVersionWillDo(was, candidate)) {
      return use;
    }
    Need pin = Need.of(Need.Kind.VERSION, now.scope, now.coordinates().version());
    return Optional.of(use.map(need -> need.and(pin)).orElse(pin));
  }

  /** A use on a class path that the library has left. The others must keep it too. */
  private Optional<Need> unmetUse(Resolved was, @Nullable Resolved now, ModuleBuild candidate) {
    if (now == null) {
      return needs.onClassPath(was, candidate);
    }
    return Scopes.covers(now.scope, was.scope)
        ? Optional.empty()
        : needs
            .onClassPath(was, candidate)
            .filter(need -> !Scopes.covers(now.scope, need.scope()))
            .map(need -> need.and(Need.of(need.kind(), now.scope, need.subject())));
  }

  /** Users receive the same. They may gain what they could not have run without. */
  private List<Change> inPublishedPom(EditSet edits) {
    List<Change> changes =
        Change.between(
            Change.Place.PUBLISHED_POM,
            builds.publishedView(before),
            builds.publishedView(edits.build()));
    changes.removeIf(
        change -> {
          Resolved now = change.now();
          if (bundledSomewhere.get().contains(change.key())) {
            return true;
          }
          if (now == null) {
            Resolved was = requireNonNull(change.was());
            return isNothing(was)
                || builds.contexts.apply(before.module).isProvidedByHost(was)
                || (was.route.passesThrough(bundledSomewhere.get()::contains)
                    && (needs.isEmpty(was) || needs.isOnlyDescriptive(was)));
          }
          return change.was() == null
              && (edits.passesOn(change.key()) || now.route.passesThrough(edits::passesOn));
        });
    return changes;
  }

  /** An empty jar that brings others stands for them, as shade never lets a POM do. */
  private boolean isNothing(Resolved library) {
    return library.key().isPom()
        || (needs.isEmpty(library)
            && builds.resolver.namedBy(library.coordinates(), before.module).isEmpty());
  }
}
