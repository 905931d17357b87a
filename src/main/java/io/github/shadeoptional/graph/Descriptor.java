package io.github.shadeoptional.graph;

import static java.util.Collections.emptyList;

import io.github.shadeoptional.model.Gap;
import java.util.List;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.repository.RemoteRepository;
import org.jspecify.annotations.Nullable;

/** What one POM says about dependencies, or why that is unknown. */
final class Descriptor {
  /** The new home, if the POM asked for is a relocation notice. */
  final @Nullable Artifact relocatedTo;

  final List<Dependency> dependencies;
  final List<Dependency> managed;
  final List<RemoteRepository> repositories;
  final Gap.@Nullable Cause trouble;

  Descriptor(
      @Nullable Artifact relocatedTo,
      List<Dependency> dependencies,
      List<Dependency> managed,
      List<RemoteRepository> repositories) {
    this.repositories = repositories;
    this.relocatedTo = relocatedTo;
    this.dependencies = dependencies;
    this.managed = managed;
    this.trouble = null;
  }

  Descriptor(Gap.Cause trouble) {
    this.relocatedTo = null;
    this.dependencies = emptyList();
    this.managed = emptyList();
    this.repositories = emptyList();
    this.trouble = trouble;
  }
}
