package io.github.shadeoptional.model;

import static java.util.stream.Collectors.joining;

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
      if (condition.test(at.end.key)) {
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
