package io.github.shadeoptional.project.graph.poms;

import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.project.graph.Gap;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.Dependency;
import org.jspecify.annotations.Nullable;

/** What one POM says about dependencies, or why that is unknown. */
public final class Descriptor {
  /** The new home, if the POM asked for is a relocation notice. */
  public final @Nullable Artifact relocatedTo;

  public final List<Dependency> dependencies;
  final List<Dependency> managed;

  /** Lazy, because finding the cause may take a request. */
  private final @Nullable Supplier<Gap.Cause> trouble;

  /** Whether it is known without a request that a repository has failed. */
  public final boolean unanswered;

  public Descriptor(
      @Nullable Artifact relocatedTo, List<Dependency> dependencies, List<Dependency> managed) {
    this.relocatedTo = relocatedTo;
    this.dependencies = dependencies;
    this.managed = managed;
    this.trouble = null;
    this.unanswered = false;
  }

  public Descriptor(boolean unanswered, Supplier<Gap.Cause> trouble) {
    this.unanswered = unanswered;
    this.relocatedTo = null;
    this.dependencies = emptyList();
    this.managed = emptyList();
    this.trouble = new Lazy<>(trouble);
  }

  public Gap.@Nullable Cause trouble() {
    return trouble == null ? null : trouble.get();
  }
}
