package io.github.shadeoptional.rule;

import io.github.shadeoptional.model.ArtifactKey;
import io.github.shadeoptional.model.Coordinates;
import io.github.shadeoptional.model.Exclusion;
import io.github.shadeoptional.model.Gap;
import io.github.shadeoptional.model.Route;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Everything that some declarations lead to, by compile and runtime steps. */
public final class Reach {
  /** The shortest path without an optional step. */
  final Map<ArtifactKey, Route> plain = new LinkedHashMap<>();

  /** The shortest path with one. */
  final Map<ArtifactKey, Route> marked = new LinkedHashMap<>();

  final Map<ArtifactKey, Set<Coordinates>> dependents = new HashMap<>();
  final Map<Coordinates, Gap> gaps = new LinkedHashMap<>();

  /** The exclusions that cut something off. */
  final Set<Exclusion> effectiveExclusions = new HashSet<>();

  Reach() {}

  public boolean contains(ArtifactKey key) {
    return plain.containsKey(key) || marked.containsKey(key);
  }

  public @Nullable Route routeTo(ArtifactKey key) {
    return plain.getOrDefault(key, marked.get(key));
  }
}
