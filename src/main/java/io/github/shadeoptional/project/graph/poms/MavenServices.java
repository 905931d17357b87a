package io.github.shadeoptional.project.graph.poms;

import javax.inject.Inject;
import org.apache.maven.shared.dependency.graph.DependencyGraphBuilder;
import org.eclipse.aether.impl.RepositoryConnectorProvider;

/** The components of Maven that this package calls. */
public final class MavenServices {
  public final org.eclipse.aether.RepositorySystem repositorySystem;

  /** No public interface asks a repository for a file without downloading it. */
  public final RepositoryConnectorProvider connectors;

  public final DependencyGraphBuilder graphBuilder;

  @Inject
  public MavenServices(
      org.eclipse.aether.RepositorySystem repositorySystem,
      RepositoryConnectorProvider connectors,
      DependencyGraphBuilder graphBuilder) {
    this.repositorySystem = repositorySystem;

    this.connectors = connectors;
    this.graphBuilder = graphBuilder;
  }
}
