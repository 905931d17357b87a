package io.github.shadeoptional.bundler;

import static java.util.Collections.emptyList;
import static java.util.Comparator.comparingInt;

import io.github.shadeoptional.graph.Locations;
import io.github.shadeoptional.model.ArtifactKey;
import io.github.shadeoptional.model.Coordinates;
import io.github.shadeoptional.model.Declaration;
import io.github.shadeoptional.model.Execution;
import io.github.shadeoptional.model.Location;
import io.github.shadeoptional.model.Output;
import io.github.shadeoptional.model.Resolved;
import io.github.shadeoptional.model.Route;
import io.github.shadeoptional.model.Scopes;
import java.nio.file.Path;
import java.util.Comparator;
import org.apache.maven.artifact.handler.ArtifactHandler;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;

/** An execution that the build will run, with what a bundler needs to know of its module. */
final class BoundExecution {
  static final Comparator<BoundExecution> BUILD_ORDER =
      comparingInt((BoundExecution execution) -> execution.position)
          .thenComparingInt(execution -> execution.priority);

  final Bundler bundler;
  final MavenProject project;
  final Plugin plugin;
  final Execution name;
  final Configuration configuration;
  private final int position;
  private final int priority;

  BoundExecution(
      Bundler bundler,
      MavenProject project,
      Plugin plugin,
      PluginExecution execution,
      int position,
      Configuration configuration) {
    this.bundler = bundler;
    this.project = project;
    this.plugin = plugin;
    this.name =
        new Execution(
            plugin.getArtifactId(), execution.getId(), configuration.location(), position);
    this.configuration = configuration;
    this.position = position;
    this.priority = execution.getPriority();
  }

  /** Without a version, Maven takes the newest. */
  boolean isAtLeast(String version) {
    String used = plugin.getVersion();
    boolean newest = used == null || used.equals("RELEASE") || used.equals("LATEST");
    return newest
        || new ComparableVersion(used.replace("-SNAPSHOT", ""))
                .compareTo(new ComparableVersion(version))
            >= 0;
  }

  /**
   * False for a pom, which has no jar, and for a war and its kin, which pass no dependencies on.
   */
  boolean hasMainJar() {
    ArtifactHandler handler = project.getArtifact().getArtifactHandler();
    return !handler.getExtension().equals("pom") && !handler.isIncludesDependencies();
  }

  Output output(boolean replacesMainArtifact, String classifier, boolean containsMainJar) {
    return replacesMainArtifact && hasMainJar()
        ? Output.mainJar(containsMainJar)
        : Output.sideJar(classifier, containsMainJar);
  }

  /** The module's own artifact, which bundlers put through the same filters as its dependencies. */
  Resolved ownArtifact() {
    ArtifactKey key =
        new ArtifactKey(
            project.getGroupId(),
            project.getArtifactId(),
            project.getArtifact().getType(),
            "",
            extension());
    return outsideTheTree(new Coordinates(key, project.getVersion()), name.location);
  }

  static Resolved outsideTheTree(Coordinates coordinates, Location named) {
    Declaration notPassedOn =
        new Declaration(
            coordinates, Scopes.PROVIDED, false, emptyList(), null, Declaration.Origin.OWN, named);
    return new Resolved(Route.startingAt(notPassedOn, coordinates), Scopes.COMPILE, false);
  }

  String extension() {
    return project.getArtifact().getArtifactHandler().getExtension();
  }

  /** Resolves a file parameter as Maven does. */
  Path file(String path) {
    return Locations.sourcePom(project).resolveSibling(path.replace('\\', '/')).normalize();
  }

  Path outputDirectory() {
    return file(configuration.child("outputDirectory").textOr(project.getBuild().getDirectory()));
  }

  Path mainJarFile() {
    return file(project.getBuild().getDirectory())
        .resolve(project.getBuild().getFinalName() + '.' + extension());
  }

  boolean runsBefore(String phase) {
    return position < Phases.position(phase);
  }
}
