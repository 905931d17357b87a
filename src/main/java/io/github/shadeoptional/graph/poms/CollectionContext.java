package io.github.shadeoptional.graph.poms;

import java.util.List;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.collection.DependencyCollectionContext;
import org.eclipse.aether.graph.Dependency;
import org.jspecify.annotations.Nullable;

/** Tells Maven's dependency manager whose dependencies come next. */
final class CollectionContext implements DependencyCollectionContext {
  private final RepositorySystemSession session;
  private final Artifact artifact;
  private final @Nullable Dependency dependency;
  private final List<Dependency> managed;

  CollectionContext(
      RepositorySystemSession session,
      Artifact artifact,
      @Nullable Dependency dependency,
      List<Dependency> managed) {
    this.session = session;
    this.artifact = artifact;
    this.dependency = dependency;
    this.managed = managed;
  }

  @Override
  public RepositorySystemSession getSession() {
    return session;
  }

  @Override
  public Artifact getArtifact() {
    return artifact;
  }

  @Override
  public @Nullable Dependency getDependency() {
    return dependency;
  }

  @Override
  public List<Dependency> getManagedDependencies() {
    return managed;
  }
}
