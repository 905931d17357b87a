package io.github.shadeoptional.fix;

import static java.util.Collections.emptyList;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.bundler.jar.Execution;
import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.graph.Resolved;
import io.github.shadeoptional.graph.Tree;
import io.github.shadeoptional.prediction.ModuleBuild;
import io.github.shadeoptional.prediction.PomContext;
import io.github.shadeoptional.prediction.ReactorBuild;
import io.github.shadeoptional.reactor.Scopes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the edits to one module, and to those it depends on, must leave as it is. */
final class Invariants {
  /** The one need that breaks nothing if it is not met. */
  static final String MERELY_HELD = "its jar holds it";

  private final ReactorBuild builds;
  private final Copies copies;
  private final Needs needs;
  private final ModuleBuild original;
  private final ModuleBuild unedited;
  private final boolean dropsSecondCopies;
  private final Supplier<Set<ArtifactKey>> bundledSomewhere;

  /** {@code unedited} is the module as it is, among siblings that are already mended. */
  Invariants(
      ReactorBuild builds,
      Copies copies,
      Needs needs,
      ModuleBuild original,
      ModuleBuild unedited,
      boolean dropsSecondCopies) {
    this.builds = builds;
    this.copies = copies;
    this.needs = needs;
    this.original = original;
    this.unedited = unedited;
    this.dropsSecondCopies = dropsSecondCopies;
    bundledSomewhere =
        new Lazy<>(
            () -> {
              Set<ArtifactKey> bundled = new HashSet<>(original.mainJar().keySet());
              original
                  .tree()
                  .nodes()
                  .forEach(each -> bundled.addAll(builds.inside(each.coordinates())));
              return bundled;
            });
  }

  /**
   * The published POM follows from the rest, so it is looked at once that holds. Its users may gain
   * what is {@code handedOn}, since they could not run without it.
   */
  List<Change> brokenBy(ModuleBuild candidate, Set<ArtifactKey> handedOn) {
    List<Change> changes = onClassPath(candidate);
    changes.addAll(0, inJars(candidate));
    boolean publishesTheSame =
        candidate.module.equals(original.module) && original.jars.publishedReductions().isEmpty();
    PomContext context = builds.contexts.apply(original.module);
    boolean hasUsers =
        context.isDeployed() || !builds.reactor.dependents(original.module).isEmpty();
    return !changes.isEmpty() || publishesTheSame || !hasUsers || context.packsOnlyNonOptional()
        ? changes
        : inPublishedPom(candidate, handedOn);
  }

  private List<Change> inJars(ModuleBuild candidate) {
    List<Change> changes = new ArrayList<>();
    for (Execution execution : original.jars.intoAnyJar()) {
      Tree was = new Tree(original.contents(execution), emptyList());
      Tree now = new Tree(candidate.contents(execution), emptyList());
      for (Change change : Change.between(Change.Place.JAR, was, now)) {
        Resolved had = change.was;
        if (had != null && change.now == null) {
          whyTheJarKeeps(had, candidate, execution)
              .ifPresent(why -> changes.add(change.because(Need.pin(had.scope, why))));
        } else if (had == null
            || !had.coordinates().equals(requireNonNull(change.now).coordinates())) {
          changes.add(change);
        }
      }
    }
    return changes;
  }

  private Optional<String> whyTheJarKeeps(
      Resolved library, ModuleBuild candidate, Execution execution) {
    List<Copies.Copy> held = copies.takenBy(execution, candidate, library.key());
    if (copies.haveAllOf(library.coordinates(), held) || needs.isEmpty(library)) {
      return Optional.empty();
    }
    if (!dropsSecondCopies) {
      return Optional.of(held.isEmpty() ? "its jar holds no other copy" : MERELY_HELD);
    }
    // What only a second copy has brought along goes with that copy.
    boolean isSurplus =
        !held.isEmpty()
            || library.route.passesThrough(
                key -> !copies.takenBy(execution, candidate, key).isEmpty());
    boolean cameByLeak =
        unedited.contents(execution).stream().noneMatch(each -> each.key().equals(library.key()));
    return isSurplus && cameByLeak
        ? needs.inJar(library, candidate, execution)
        : Optional.of("its jar holds no other copy");
  }

  private List<Change> onClassPath(ModuleBuild candidate) {
    List<Change> changes = new ArrayList<>();
    for (Change change :
        Change.between(Change.Place.CLASS_PATH, original.tree(), candidate.tree())) {
      Resolved untouched = unedited.tree().get(change.key);
      if (change.was != null) {
        needOf(change.was, change.now, untouched, candidate)
            .ifPresent(need -> changes.add(change.because(need)));
      } else if (!requireNonNull(change.now).hasVersionAndScopeOf(untouched)) {
        changes.add(change);
      }
    }
    return changes;
  }

  /** Losing what came by a leak is the point of it all, as long as nothing uses that. */
  private Optional<Need> needOf(
      Resolved was, @Nullable Resolved now, @Nullable Resolved untouched, ModuleBuild candidate) {
    boolean ownEditTakesIt =
        untouched != null
            && (now == null
                ? was.coordinates().equals(untouched.coordinates())
                : !Scopes.covers(now.scope, Scopes.intersection(was.scope, untouched.scope)));
    boolean narrowsAPath =
        now != null
            && now.route.isDirect()
            && !Scopes.covers(now.scope, was.scope)
            && candidate.reach().contains(was.key())
            && !Scopes.isCompileOrRuntime(now.scope);
    if (ownEditTakesIt || narrowsAPath || (now != null && !Scopes.covers(was.scope, now.scope))) {
      return Optional.of(Need.pin(was.scope, "it would change scope"));
    }
    Optional<Need> use =
        now != null && Scopes.covers(now.scope, was.scope)
            ? Optional.empty()
            : needs.onClassPath(was, candidate);
    if (now == null) {
      return use;
    }
    if (!now.coordinates().equals(was.coordinates()) && !needs.anyVersionWillDo(was, candidate)) {
      Need pin = Need.pin(now.scope, "it would move to " + now.coordinates().version);
      return Optional.of(use.map(need -> need.and(pin)).orElse(pin));
    }
    return use.filter(need -> !Scopes.covers(now.scope, need.scope))
        .map(need -> need.and(Need.pin(now.scope, need.reason)));
  }

  private List<Change> inPublishedPom(ModuleBuild candidate, Set<ArtifactKey> handedOn) {
    List<Change> changes =
        Change.between(
            Change.Place.PUBLISHED_POM,
            builds.publishedView(original),
            builds.publishedView(candidate));
    changes.removeIf(
        change -> {
          Resolved now = change.now;
          if (bundledSomewhere.get().contains(change.key)) {
            return true;
          }
          if (now == null) {
            Resolved was = requireNonNull(change.was);
            return (was.key().isPom() || was.route.passesThrough(bundledSomewhere.get()::contains))
                && needs.isOnlyDescriptive(was);
          }
          return change.was == null
              && (handedOn.contains(change.key) || now.route.passesThrough(handedOn::contains));
        });
    return changes;
  }
}
