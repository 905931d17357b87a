package io.github.shadeoptional.graph.maven;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.reactor.ReactorModule;
import io.github.shadeoptional.reactor.maven.Conversions;
import org.apache.maven.RepositoryUtils;
import org.apache.maven.project.DefaultProjectBuildingRequest;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectBuildingRequest;
import org.apache.maven.shared.dependency.graph.DependencyGraphBuilderException;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.graph.DefaultDependencyNode;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.DependencyNode;

/** A module's resolved tree from maven-dependency-tree, in the resolver's speller. */
final class BuiltTree {
  private BuiltTree() {}

  static DependencyNode of(
      ReactorModule module, MavenGraphs graphs, RepositorySystemSession session)
      throws DependencyGraphBuilderException {
    // By now, other plugins may have changed the dependencies of Maven's own project.
    MavenProject live = graphs.reactor.project(module);
    MavenProject written = new MavenProject();
    written.setGroupId(live.getGroupId());
    written.setArtifactId(live.getArtifactId());
    written.setVersion(live.getVersion());
    written.setArtifact(live.getArtifact());
    written.setRemoteArtifactRepositories(live.getRemoteArtifactRepositories());
    written.getModel().setDependencyManagement(live.getDependencyManagement());
    written.setDependencies(Lists.map(module.declarations, Conversions::written));
    ProjectBuildingRequest request =
        new DefaultProjectBuildingRequest().setRepositorySession(session);
    request.setProject(written);
    return withChildren(
        new DefaultDependencyNode((Dependency) null),
        graphs.services.graphBuilder.buildDependencyGraph(request, null));
  }

  private static DependencyNode withChildren(
      DependencyNode copy, org.apache.maven.shared.dependency.graph.DependencyNode node) {
    for (org.apache.maven.shared.dependency.graph.DependencyNode child : node.getChildren()) {
      copy.getChildren()
          .add(
              withChildren(
                  new DefaultDependencyNode(
                      RepositoryUtils.toDependency(child.getArtifact(), child.getExclusions())),
                  child));
    }
    return copy;
  }
}
