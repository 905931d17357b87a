package io.github.shadeoptional.project.graph;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.project.reactor.Exclusion;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Everything that some declarations lead to, by compile and runtime steps. */
public final class Reach {
  /** The shortest path without an optional step. */
  public final Map<ArtifactKey, Route> plain = new LinkedHashMap<>();

  /** The shortest path with one. */
  public final Map<ArtifactKey, Route> marked = new LinkedHashMap<>();

  public final Map<ArtifactKey, Set<Coordinates>> dependents = new HashMap<>();
  public final Map<Coordinates, Gap> gaps = new LinkedHashMap<>();

  /** The exclusions that cut something off. */
  public final Set<Exclusion> effectiveExclusions = new HashSet<>();

  boolean isPartial;

  Reach() {}

  /** Whether the walk has left out paths that differ only in their combination of exclusions. */
  public boolean isPartial() {
    return isPartial;
  }

  public boolean contains(ArtifactKey key) {
    return plain.containsKey(key) || marked.containsKey(key);
  }

  public @Nullable Route routeTo(ArtifactKey key) {
    return plain.getOrDefault(key, marked.get(key));
  }
}
