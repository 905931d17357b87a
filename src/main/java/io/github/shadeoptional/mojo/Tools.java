package io.github.shadeoptional.mojo;

import io.github.shadeoptional.graph.MavenServices;
import javax.inject.Inject;
import javax.inject.Named;
import org.apache.maven.plugin.BuildPluginManager;
import org.codehaus.plexus.component.configurator.ComponentConfigurator;

/** The components that Maven injects into every goal. */
public final class Tools {
  final MavenServices services;
  final BuildPluginManager plugins;
  final ComponentConfigurator configurator;

  @Inject
  public Tools(
      MavenServices services,
      @Named("basic") ComponentConfigurator configurator,
      BuildPluginManager plugins) {
    this.plugins = plugins;
    this.services = services;
    this.configurator = configurator;
  }
}
