package io.github.shadeoptional.project.graph;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.project.reactor.Exclusion;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;

/** A dependency on a path: what one POM asks for, with the module's management applied. */
public final class Step {
  /** Before any relocation. */
  public final ArtifactKey key;

  public final boolean optional;
  public final Collection<Exclusion> exclusions;

  /** Several for a version range. Lazy, because the POM of an excluded step is never read. */
  public final Supplier<List<Library>> targets;

  public Step(
      ArtifactKey key,
      boolean optional,
      Collection<Exclusion> exclusions,
      Supplier<List<Library>> targets) {
    this.key = key;
    this.optional = optional;
    this.exclusions = exclusions;
    this.targets = targets;
  }
}
