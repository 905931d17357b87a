package io.github.shadeoptional.project.graph.maven;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.maven.Conversions;
import java.util.Optional;
import org.apache.maven.RepositoryUtils;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.graph.DefaultDependencyNode;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.DependencyNode;

/** A module's resolved tree from maven-dependency-tree, as the resolver's nodes. */
final class BuiltTree {
  private BuiltTree() {}

  /** Empty if the tree has a hole. */
  static Optional<DependencyNode> of(
      ReactorModule module, MavenGraphs graphs, RepositorySystemSession session) {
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
    return graphs
        .collector
        .tree(written, session)
        .map(root -> withChildren(new DefaultDependencyNode((Dependency) null), root));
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
