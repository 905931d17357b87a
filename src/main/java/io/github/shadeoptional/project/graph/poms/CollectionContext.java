package io.github.shadeoptional.project.graph.poms;

import com.google.auto.value.AutoValue;
import java.util.List;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.collection.DependencyCollectionContext;
import org.eclipse.aether.graph.Dependency;
import org.jspecify.annotations.Nullable;

/** Tells Maven's dependency manager whose dependencies come next. */
@AutoValue
abstract class CollectionContext implements DependencyCollectionContext {
  @Override
  public abstract RepositorySystemSession getSession();

  @Override
  public abstract Artifact getArtifact();

  @Override
  public abstract @Nullable Dependency getDependency();

  @Override
  public abstract List<Dependency> getManagedDependencies();

  static CollectionContext of(
      RepositorySystemSession session,
      Artifact artifact,
      @Nullable Dependency dependency,
      List<Dependency> managed) {
    return new AutoValue_CollectionContext(session, artifact, dependency, managed);
  }
}
