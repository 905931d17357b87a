package io.github.shadeoptional.project.graph;

import static java.util.Collections.emptyList;
import static java.util.stream.Collectors.joining;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.Exclusion;
import io.github.shadeoptional.project.reactor.Scopes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A chain of dependencies that starts at a declaration. Routes share their beginnings. */
public final class Route {
  public final @Nullable Route parent;
  public final Coordinates end;

  /** The exclusions of the last step alone. */
  public final Collection<Exclusion> exclusions;

  public final Declaration start;

  private Route(
      @Nullable Route parent,
      Coordinates end,
      Collection<Exclusion> exclusions,
      Declaration start) {
    this.parent = parent;
    this.end = end;
    this.exclusions = exclusions;
    this.start = start;
  }

  /** {@code resolved} differs from what is declared after a version range or a relocation. */
  public static Route startingAt(Declaration start, Coordinates resolved) {
    return new Route(null, resolved, start.exclusions, start);
  }

  public Route then(Coordinates next, Collection<Exclusion> nextExclusions) {
    return new Route(this, next, nextExclusions, start);
  }

  /** This route, continued by all but the first step of one that starts at its end. */
  public Route joinedWith(Route onward) {
    List<Coordinates> steps = onward.steps();
    Route joined = this;
    for (Coordinates step : steps.subList(1, steps.size())) {
      joined = joined.then(step, emptyList());
    }
    return joined;
  }

  /** A declaration that leads to what lies beneath the end of this route. */
  public Declaration asDeclaration() {
    return new Declaration(
        end,
        Scopes.COMPILE,
        false,
        new ArrayList<>(allExclusions()),
        null,
        start.origin,
        start.location);
  }

  public boolean isDirect() {
    return parent == null;
  }

  public List<Coordinates> steps() {
    Deque<Coordinates> steps = new ArrayDeque<>();
    for (Route at = this; at != null; at = at.parent) {
      steps.addFirst(at.end);
    }
    return new ArrayList<>(steps);
  }

  /** Whether a step before the last one meets the condition. */
  public boolean passesThrough(Predicate<ArtifactKey> condition) {
    for (Route at = parent; at != null; at = at.parent) {
      if (condition.test(at.end.key())) {
        return true;
      }
    }
    return false;
  }

  /** All that is excluded beneath the end. */
  public Set<Exclusion> allExclusions() {
    Set<Exclusion> all = new LinkedHashSet<>();
    for (Route at = this; at != null; at = at.parent) {
      all.addAll(at.exclusions);
    }
    return all;
  }

  @Override
  public String toString() {
    return steps().stream().map(Coordinates::toString).collect(joining(" -> "));
  }
}
