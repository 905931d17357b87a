package io.github.shadeoptional.project.graph;

import static java.util.Collections.emptySet;
import static java.util.Collections.singleton;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.Exclusion;
import io.github.shadeoptional.project.reactor.Scopes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Accounts for all paths of a module's graph while visiting nodes, not paths.
 *
 * <p>What lies beneath a node depends on how it was reached: on the exclusions above it, and on its
 * ancestors, at which cycles are cut. Most of those obstacles never block anything, so a node is
 * visited again only if it is reached without one that has. A walk that discovers such an obstacle
 * is repeated.
 *
 * <p>Whether some path avoids all exclusions is NP-complete. So beyond a number of visits, a node
 * is visited again only without an obstacle that all earlier visits had. Every path that is found
 * is real, and one is found past each single exclusion that can be avoided.
 */
public final class PathWalker {
  private static final int MOST_FREE_VISITS = 64;

  private final Function<Declaration, Step> firstSteps;
  private final Set<Object> knownObstacles = new HashSet<>();

  public PathWalker(Function<Declaration, Step> firstSteps) {
    this.firstSteps = firstSteps;
  }

  /** Walks from the compile and runtime declarations among these. */
  public Reach from(Collection<Declaration> declarations) {
    Map<Declaration, Step> starts = new LinkedHashMap<>();
    declarations.stream()
        .filter(each -> Scopes.isCompileOrRuntime(each.scope))
        .forEach(each -> starts.put(each, firstSteps.apply(each)));
    while (true) {
      int known = knownObstacles.size();
      Reach reach = new Walk().run(starts);
      if (knownObstacles.size() == known) {
        return reach;
      }
    }
  }

  /** Another than the declared one if the artifact's POM is a relocation. */
  public ArtifactKey resolvedKeyOf(Declaration declaration) {
    return firstSteps.apply(declaration).targets.get().stream()
        .map(library -> library.coordinates.key())
        .reduce((lower, higher) -> higher)
        .orElse(declaration.key());
  }

  /** What the POM of a declared dependency passes on. */
  public List<ArtifactKey> childrenOf(Declaration declaration) {
    return firstSteps.apply(declaration).targets.get().stream()
        .flatMap(library -> library.steps.stream())
        .map(step -> step.key)
        .collect(toList());
  }

  /** The exclusions on a route that make a difference beneath its end. */
  public List<Exclusion> exclusionsToCarryOver(Route route) {
    List<Exclusion> all = new ArrayList<>(route.allExclusions());
    if (!all.isEmpty()) {
      all.retainAll(from(singleton(route.asDeclaration())).effectiveExclusions);
    }
    return all;
  }

  private final class Walk {
    private final Reach reach = new Reach();
    private final Queue<Visit> queue = new ArrayDeque<>();
    private final Map<Library, List<Visit>> visits = new HashMap<>();

    Reach run(Map<Declaration, Step> starts) {
      starts.forEach(
          (declaration, step) ->
              step.targets
                  .get()
                  .forEach(
                      target ->
                          arrive(
                              null,
                              step,
                              target,
                              Route.startingAt(declaration, target.coordinates))));
      while (!queue.isEmpty()) {
        Visit visit = queue.remove();
        for (Step step : visit.library.steps) {
          if (!isExcluded(visit, step.key)) {
            step.targets.get().forEach(target -> follow(visit, step, target));
          }
        }
      }
      return reach;
    }

    private void follow(Visit from, Step step, Library target) {
      ArtifactKey key = target.coordinates.key();
      boolean relocatedIntoExclusion = !key.equals(step.key) && isExcluded(from, key);
      if (!relocatedIntoExclusion && !closesCycle(from, step, target)) {
        reach
            .dependents
            .computeIfAbsent(key, unused -> new LinkedHashSet<>())
            .add(from.library.coordinates);
        arrive(from, step, target, from.route.then(target.coordinates, step.exclusions));
      }
    }

    private boolean isExcluded(Visit from, ArtifactKey key) {
      for (Route at = from.route; at != null; at = at.parent) {
        for (Exclusion exclusion : at.exclusions) {
          if (exclusion.excludes(key)) {
            reach.effectiveExclusions.add(exclusion);
            knownObstacles.add(exclusion);
            return true;
          }
        }
      }
      return false;
    }

    private boolean closesCycle(Visit from, Step step, Library target) {
      for (Visit at = from; at != null; at = at.parent) {
        if (at.library.coordinates.key().equals(target.coordinates.key())) {
          boolean wouldFindNothingNew =
              at.library.equals(target) && at.marked == (from.marked || step.optional);
          if (!wouldFindNothingNew) {
            knownObstacles.add(target.coordinates.key());
          }
          return true;
        }
      }
      return false;
    }

    private void arrive(@Nullable Visit from, Step step, Library target, Route route) {
      boolean marked = step.optional || (from != null && from.marked);
      Set<Object> obstacles = new HashSet<>(from == null ? emptySet() : from.obstacles);
      obstacles.addAll(step.exclusions);
      obstacles.add(target.coordinates.key());
      obstacles.retainAll(knownObstacles);
      List<Visit> earlier = visits.computeIfAbsent(target, unused -> new ArrayList<>());
      List<Visit> alike = Lists.filter(earlier, each -> each.marked == marked);
      if (alike.stream().anyMatch(each -> obstacles.containsAll(each.obstacles))) {
        return;
      }
      if (alike.size() >= MOST_FREE_VISITS && obstacles.containsAll(commonObstacles(alike))) {
        reach.isPartial = true;
        return;
      }
      Visit visit = new Visit(from, target, route, marked, obstacles);
      earlier.add(visit);
      queue.add(visit);
      (marked ? reach.marked : reach.plain).putIfAbsent(target.coordinates.key(), route);
      if (target.trouble != null) {
        reach.gaps.putIfAbsent(target.coordinates, new Gap(route, target.trouble));
      }
    }
  }

  private static Set<Object> commonObstacles(List<Visit> visits) {
    Set<Object> common = new HashSet<>(visits.get(0).obstacles);
    visits.forEach(each -> common.retainAll(each.obstacles));
    return common;
  }

  private static final class Visit {
    final @Nullable Visit parent;
    final Library library;
    final Route route;
    final boolean marked;
    final Set<Object> obstacles;

    Visit(
        @Nullable Visit parent,
        Library library,
        Route route,
        boolean marked,
        Set<Object> obstacles) {
      this.parent = parent;
      this.library = library;
      this.route = route;
      this.marked = marked;
      this.obstacles = obstacles;
    }
  }
}
