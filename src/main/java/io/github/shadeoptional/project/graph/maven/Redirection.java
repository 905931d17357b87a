package io.github.shadeoptional.project.graph.maven;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.collection.DependencyCollectionContext;
import org.eclipse.aether.collection.DependencyManagement;
import org.eclipse.aether.collection.DependencyManager;
import org.eclipse.aether.graph.Dependency;
import org.jspecify.annotations.Nullable;

/** Maven's own dependency management, after which one more version may be put in. */
final class Redirection implements DependencyManager {
  private final DependencyManager manager;
  private final Function<Artifact, Optional<String>> versions;

  Redirection(DependencyManager manager, Function<Artifact, Optional<String>> versions) {
    this.manager = manager;
    this.versions = versions;
  }

  @Override
  public @Nullable DependencyManagement manageDependency(Dependency dependency) {
    DependencyManagement managed = manager.manageDependency(dependency);
    Artifact artifact = dependency.getArtifact();
    Optional<String> version =
        versions.apply(
            managed == null || managed.getVersion() == null
                ? artifact
                : artifact.setVersion(managed.getVersion()));
    return !version.isPresent()
        ? managed
        : (managed == null ? new DependencyManagement() : managed).setVersion(version.get());
  }

  @Override
  public DependencyManager deriveChildManager(DependencyCollectionContext context) {
    return new Redirection(manager.deriveChildManager(context), versions);
  }

  /** The collector reuses a subtree only under an equal manager. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Redirection && manager.equals(((Redirection) other).manager);
  }

  @Override
  public int hashCode() {
    return manager.hashCode();
  }
}
