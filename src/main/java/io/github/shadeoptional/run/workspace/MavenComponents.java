package io.github.shadeoptional.run.workspace;

import io.github.shadeoptional.project.graph.poms.MavenServices;
import javax.inject.Inject;
import javax.inject.Named;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.project.ProjectBuilder;
import org.apache.maven.project.artifact.ProjectArtifactsCache;
import org.codehaus.plexus.component.configurator.ComponentConfigurator;

/** The components that Maven injects into every goal. */
public final class MavenComponents {
  public final MavenServices services;
  final ProjectBuilder projects;
  final BuildPluginManager plugins;
  public final ProjectArtifactsCache classPaths;
  final ComponentConfigurator configurator;
  final LifecycleExecutor lifecycle;

  @Inject
  public MavenComponents(
      MavenServices services,
      ProjectBuilder projects,
      @Named("basic") ComponentConfigurator configurator,
      BuildPluginManager plugins,
      ProjectArtifactsCache classPaths,
      LifecycleExecutor lifecycle) {
    this.lifecycle = lifecycle;
    this.classPaths = classPaths;
    this.plugins = plugins;
    this.services = services;
    this.projects = projects;
    this.configurator = configurator;
  }
}
