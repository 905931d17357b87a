package io.github.shadeoptional.run.workspace;

import io.github.shadeoptional.common.Option;
import io.github.shadeoptional.leak.siblings.SiblingBuild;
import io.github.shadeoptional.project.bundler.config.ConfigurationReader;
import io.github.shadeoptional.project.bundler.jar.ArtifactPattern;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.maven.MavenReactor;
import java.util.List;
import java.util.function.Function;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.artifact.ProjectArtifactsCache;
import org.eclipse.aether.RepositorySystem;

/** Shows the workspace to reduce and unhide. */
public final class MavenSiblingBuild implements SiblingBuild {
  private final Workspace workspace;

  public MavenSiblingBuild(Workspace workspace) {
    this.workspace = workspace;
  }

  @Override
  public MavenReactor reactor() {
    return workspace.reactor;
  }

  @Override
  public RepositorySystem repositorySystem() {
    return workspace.tools.services.repositorySystem;
  }

  @Override
  public ProjectArtifactsCache classPaths() {
    return workspace.tools.classPaths;
  }

  @Override
  public ConfigurationReader configurations(MavenProject module) {
    return workspace.configurations(module);
  }

  @Override
  public boolean runs(String goal, Option skip, MavenProject module) {
    return workspace.parameters(module).runs(goal, skip);
  }

  @Override
  public List<ArtifactPattern> ignoresOfUnhide(MavenProject module) {
    return workspace.parameters(module).boundTo("unhide").ignores();
  }

  @Override
  public <T> T withBuilds(Function<ReactorBuild, T> step) {
    try (GoalScope scope = workspace.open()) {
      return step.apply(scope.builds);
    }
  }
}
