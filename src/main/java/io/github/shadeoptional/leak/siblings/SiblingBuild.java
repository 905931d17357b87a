package io.github.shadeoptional.leak.siblings;

import io.github.shadeoptional.common.Option;
import io.github.shadeoptional.project.bundler.config.ConfigurationReader;
import io.github.shadeoptional.project.bundler.jar.ArtifactPattern;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.maven.MavenReactor;
import java.util.List;
import java.util.function.Function;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.artifact.ProjectArtifactsCache;
import org.eclipse.aether.RepositorySystem;

/** What reduce and unhide need to know of the running build. */
public interface SiblingBuild {
  MavenReactor reactor();

  RepositorySystem repositorySystem();

  ProjectArtifactsCache classPaths();

  ConfigurationReader configurations(MavenProject module);

  /** Whether the module's POM binds the goal, and does not skip it. */
  boolean runs(String goal, Option skip, MavenProject module);

  List<ArtifactPattern> ignoresOfUnhide(MavenProject module);

  /** Runs a step that needs the modules' graphs, outside any goal. */
  <T> T withBuilds(Function<ReactorBuild, T> step);
}
