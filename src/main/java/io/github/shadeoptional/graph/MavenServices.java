package io.github.shadeoptional.graph;

import javax.inject.Inject;
import org.apache.maven.project.ProjectBuilder;
import org.codehaus.plexus.PlexusContainer;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.impl.RemoteRepositoryManager;
import org.eclipse.aether.impl.RepositoryConnectorProvider;

/** The components of Maven that this package calls. */
public final class MavenServices {
  final RepositorySystem repositorySystem;
  final RemoteRepositoryManager repositoryManager;
  final RepositoryConnectorProvider connectors;
  final ProjectBuilder projectBuilder;
  final PlexusContainer container;

  @Inject
  public MavenServices(
      RepositorySystem repositorySystem,
      RemoteRepositoryManager repositoryManager,
      RepositoryConnectorProvider connectors,
      ProjectBuilder projectBuilder,
      PlexusContainer container) {
    this.container = container;
    this.repositorySystem = repositorySystem;
    this.repositoryManager = repositoryManager;
    this.connectors = connectors;
    this.projectBuilder = projectBuilder;
  }
}
