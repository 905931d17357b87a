package io.github.shadeoptional.project.bundler.config;

import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;
import static java.util.Comparator.comparingInt;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.project.bundler.jar.ExecutionId;
import io.github.shadeoptional.project.bundler.jar.Output;
import io.github.shadeoptional.project.bundler.jar.Phases;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.graph.Route;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.Scopes;
import io.github.shadeoptional.project.reactor.maven.LocationReader;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.maven.artifact.handler.ArtifactHandler;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** An execution that the build will run, with what a bundler needs to know of its module. */
public final class BoundExecution {
  public static final Comparator<BoundExecution> BUILD_ORDER =
      comparingInt((BoundExecution each) -> each.name.position)
          .thenComparingInt(each -> each.priority)
          .thenComparingInt(each -> each.project.getBuildPlugins().indexOf(each.plugin));

  public final MavenProject project;
  public final Plugin plugin;
  public final String goal;
  public final ExecutionId name;
  public final Configuration configuration;
  private final int priority;

  private BoundExecution(
      MavenProject project,
      Plugin plugin,
      PluginExecution execution,
      String goal,
      int position,
      Configuration configuration) {
    this.project = project;
    this.plugin = plugin;
    this.goal = goal;
    this.name =
        new ExecutionId(
            plugin.getArtifactId(), execution.getId(), configuration.location(), position);
    this.configuration = configuration;
    this.priority = execution.getPriority();
  }

  /** The executions of these goals that the running Maven's default lifecycle has. */
  public static List<BoundExecution> all(
      MavenProject project,
      ConfigurationReader reader,
      Plugin plugin,
      List<String> goals,
      @Nullable String defaultPhase) {
    List<BoundExecution> all = new ArrayList<>();

    for (PluginExecution execution : plugin.getExecutions()) {
      String phase = execution.getPhase() != null ? execution.getPhase() : defaultPhase;
      for (String goal : execution.getGoals()) {
        if (goals.contains(goal) && Phases.runs(phase, reader.isMaven3())) {
          Configuration config = reader.of(plugin, execution);
          all.add(
              new BoundExecution(project, plugin, execution, goal, Phases.position(phase), config));
        }
      }
    }
    return all;
  }

  /** Without a version, Maven takes the newest. */
  public boolean isAtLeast(String version) {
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
  public boolean hasMainJar() {
    ArtifactHandler handler = project.getArtifact().getArtifactHandler();
    return !handler.getExtension().equals("pom") && !handler.isIncludesDependencies();
  }

  public Output output(boolean replacesMainArtifact, String classifier, boolean containsMainJar) {
    return replacesMainArtifact && hasMainJar()
        ? Output.mainJar(containsMainJar)
        : Output.sideJar(classifier, containsMainJar);
  }

  /** The module's own artifact, which bundlers put through the same filters as its dependencies. */
  public Resolved ownArtifact() {
    ArtifactKey key =
        new ArtifactKey(
            project.getGroupId(),
            project.getArtifactId(),
            project.getArtifact().getType(),
            "",
            extension());
    return outsideTheTree(Coordinates.of(key, project.getVersion()), name.location);
  }

  public static Resolved outsideTheTree(Coordinates coordinates, Location named) {
    Declaration notPassedOn =
        new Declaration(
            coordinates, Scopes.PROVIDED, false, emptyList(), null, Declaration.Origin.OWN, named);
    return new Resolved(Route.startingAt(notPassedOn, coordinates), Scopes.COMPILE, false);
  }

  public String extension() {
    return project.getArtifact().getArtifactHandler().getExtension();
  }

  /** Resolves a file parameter as Maven does. */
  public Path file(String path) {
    return LocationReader.sourcePom(project).resolveSibling(path.replace('\\', '/')).normalize();
  }

  public Path outputDirectory() {
    return file(configuration.child("outputDirectory").textOr(project.getBuild().getDirectory()));
  }

  public Path mainJarFile() {
    return file(project.getBuild().getDirectory())
        .resolve(project.getBuild().getFinalName() + '.' + extension());
  }

  private Optional<BoundExecution> jarMaker() {
    return jarMaker(project, configuration.reader);
  }

  /** The execution of maven-jar-plugin that is the last to write the main jar. */
  private static Optional<BoundExecution> jarMaker(
      MavenProject project, ConfigurationReader reader) {
    return project.getBuildPlugins().stream()
        .filter(each -> each.getKey().equals("org.apache.maven.plugins:maven-jar-plugin"))
        .flatMap(each -> all(project, reader, each, singletonList("jar"), "package").stream())
        .filter(each -> each.configuration.child("classifier").textOr("").isEmpty())
        .max(BUILD_ORDER);
  }

  /** Where the main jar is written before any bundler runs. */
  public static Path plainJarOf(MavenProject project, ConfigurationReader reader) {
    String name = project.getBuild().getFinalName();
    return jarMaker(project, reader)
        .map(
            jar ->
                jar.outputDirectory()
                    .resolve(jar.configuration.child("finalName").textOr(name) + ".jar"))
        .orElse(Paths.get(project.getBuild().getDirectory(), name + ".jar"));
  }

  /** The folder from which the main jar is made. */
  public Path classFolder() {
    String usual = project.getBuild().getOutputDirectory();
    return file(
        jarMaker()
            .map(jar -> jar.configuration.child("classesDirectory").textOr(usual))
            .orElse(usual));
  }

  public boolean runsBeforeJar() {
    return jarMaker()
        .map(jar -> BUILD_ORDER.compare(this, jar) < 0)
        .orElse(name.position < Phases.position("package"));
  }
}
