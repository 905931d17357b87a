package io.github.shadeoptional.project.graph.poms;

import static java.util.Collections.emptyList;

import io.github.shadeoptional.project.reactor.Scopes;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.collection.DependencyCollectionContext;
import org.eclipse.aether.collection.DependencyCollectionException;
import org.eclipse.aether.collection.DependencySelector;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.repository.RemoteRepository;

/** Takes down what Maven's collector finds in the POM of one artifact, and follows none of it. */
public final class FirstLevel implements DependencySelector {
  public final List<Dependency> dependencies = new ArrayList<>();
  List<Dependency> managed = emptyList();
  private boolean inside;

  /** Gives the artifact's own node. It changes the session. */
  public DependencyNode collect(
      RepositorySystem resolver,
      DefaultRepositorySystemSession session,
      Artifact artifact,
      List<RemoteRepository> repositories)
      throws DependencyCollectionException {
    session
        .setDependencySelector(this)
        .setDependencyManager(null)
        .setDependencyTraverser(null)
        .setDependencyGraphTransformer(null)
        .setConfigProperty("aether.dependencyCollector.impl", "df");
    CollectRequest request =
        new CollectRequest()
            .setRootArtifact(new DefaultArtifact("shade-optional:reader:0"))
            .setRequestContext("project")
            .setRepositories(repositories)
            .addDependency(new Dependency(artifact, Scopes.COMPILE));
    return resolver.collectDependencies(session, request).getRoot().getChildren().get(0);
  }

  @Override
  public boolean selectDependency(Dependency dependency) {
    if (inside) {
      dependencies.add(dependency);
    }
    return !inside;
  }

  @Override
  public DependencySelector deriveChildSelector(DependencyCollectionContext context) {
    inside = context.getDependency() != null;
    managed = context.getManagedDependencies();
    return this;
  }
}
