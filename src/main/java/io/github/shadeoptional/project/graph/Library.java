package io.github.shadeoptional.project.graph;

import io.github.shadeoptional.common.Coordinates;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of the graph before conflict resolution. A module's graph has one instance for each. */
public final class Library {
  public final Coordinates coordinates;

  /** Its compile and runtime dependencies, as far as it passes them on. */
  public final List<Step> steps;

  public final Gap.@Nullable Cause trouble;

  public Library(Coordinates coordinates, List<Step> steps, Gap.@Nullable Cause trouble) {
    this.coordinates = coordinates;
    this.steps = steps;
    this.trouble = trouble;
  }
}
