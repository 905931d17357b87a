package io.github.shadeoptional.run.workspace;

import static java.lang.String.format;

import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Progress;
import io.github.shadeoptional.project.bundler.config.BoundExecution;
import io.github.shadeoptional.project.bundler.jar.Bundling;
import io.github.shadeoptional.project.graph.maven.MavenGraphs;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.maven.MavenReactor;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.repository.LocalArtifactRequest;
import org.eclipse.aether.repository.LocalArtifactResult;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/** Finds the jars of libraries, and those that modules have built. */
public final class JarLocator {
  /** How far to go for a library's jar. */
  public enum Search {
    NONE,
    LOCAL,
    DOWNLOAD
  }

  private final MavenGraphs graphs;
  private final MavenReactor reactor;
  private final Progress progress;

  private final Workspace workspace;
  private final ReactorBuild builds;
  private final Supplier<Map<Coordinates, Path>> systemPaths = new Lazy<>(this::findSystemPaths);

  JarLocator(Workspace workspace, ReactorBuild builds) {
    this.workspace = workspace;
    this.builds = builds;
    graphs = workspace.graphs;
    reactor = workspace.reactor;
    progress = workspace.progress;
  }

  /** From this build, or else as an earlier one has left it. */
  public Optional<Path> mainJar(ReactorModule module) {
    MavenProject project = reactor.project(module);
    File made = project.getArtifact().getFile();
    return Optional.of(made != null ? made.toPath() : placeOfMainJar(module))
        .filter(Files::isRegularFile)
        .filter(unused -> module.coordinates.key().extension.equals("jar"));
  }

  private Path placeOfMainJar(ReactorModule module) {
    MavenProject project = reactor.project(module);
    return predicted(module, Bundling::mainJarFile)
        .orElseGet(() -> BoundExecution.plainJarOf(project, workspace.configurations(project)));
  }

  /** A module whose bundlers cannot be read has its jars in the usual places, for all we know. */
  private Optional<Path> predicted(ReactorModule module, Function<Bundling, Optional<Path>> place) {
    try {
      return place.apply(builds.of(module).jars);
    } catch (CannotJudgeException reportedInItsTurn) {
      return Optional.empty();
    }
  }

  Optional<Path> sideJar(ReactorModule module, String classifier) {
    MavenProject project = reactor.project(module);
    Stream<File> attached =
        project.getAttachedArtifacts().stream()
            .filter(
                each ->
                    classifier.equals(each.getClassifier())
                        && each.getArtifactHandler().getExtension().equals("jar"))
            .map(each -> each.getFile());
    // Plugins name an attached jar after the build, or else after the artifact.
    Stream<File> left =
        Stream.of(
                project.getBuild().getFinalName(),
                project.getArtifactId() + '-' + project.getVersion())
            .map(
                name ->
                    new File(project.getBuild().getDirectory(), name + '-' + classifier + ".jar"));
    Optional<Path> written = predicted(module, jars -> jars.sideJarFile(classifier));
    return Stream.concat(attached, written.isPresent() ? Stream.of(written.get().toFile()) : left)
        .filter(file -> file != null && file.isFile())
        .findFirst()
        .map(File::toPath);
  }

  /** Empty if no repository has it. One that fails to answer is an error. */
  Optional<Path> library(Coordinates artifact, ReactorModule user, Search search) {
    if (search == Search.NONE || artifact.pomId().contains("${")) {
      return Optional.empty();
    }
    Path onSystemPath = systemPaths.get().get(artifact);
    if (onSystemPath != null) {
      return Optional.of(onSystemPath);
    }
    DefaultRepositorySystemSession session = session(search);
    try {
      return Optional.of(
          graphs
              .services
              .repositorySystem
              .resolveArtifact(session, request(artifact, user, session))
              .getArtifact()
              .getFile()
              .toPath());
    } catch (ArtifactResolutionException e) {
      reactor.debug.log("The jar of " + artifact + " is not available.", e);
      Optional<String> failure =
          session.isOffline() ? Optional.empty() : graphs.diagnosis.transferFailure(e);
      if (failure.isPresent()) {
        throw new FileAccessException(
            "The jar of " + artifact + " could not be fetched: " + failure.get(), e);
      }
      return Optional.empty();
    }
  }

  /**
   * Maven downloads these side by side. What fails leaves no trace, and is asked for again in its
   * turn.
   */
  void fetch(List<Coordinates> libraries, ReactorModule user, Search search) {
    if (isOffline(search)) {
      return;
    }
    List<Coordinates> lacking =
        Lists.filter(
            libraries,
            each -> !each.pomId().contains("${") && onDisk(each, user).getFile() == null);
    if (lacking.size() > 1) {
      RepositorySystemSession session =
          session(search).setConfigProperty("aether.updateCheckManager.sessionState", "false");
      progress.report(format("Fetching %s jars for %s.", lacking.size(), user.name()));
      try {
        graphs.services.repositorySystem.resolveArtifacts(
            session, Lists.map(lacking, each -> request(each, user, session)));
      } catch (ArtifactResolutionException e) {
        reactor.debug.log("Some jars are left to be fetched in their turn.", e);
      }
    }
  }

  /** A sibling passes such a library on, and no repository has it. */
  private Map<Coordinates, Path> findSystemPaths() {
    Map<Coordinates, Path> paths = new HashMap<>();
    for (MavenProject project : reactor.session.getAllProjects()) {
      if (project.getDependencies().stream().allMatch(each -> each.getSystemPath() == null)) {
        continue;
      }
      for (Declaration each : reactor.module(project).declarations) {
        if (each.systemPath != null && new File(each.systemPath).exists()) {
          paths.put(each.coordinates, Paths.get(each.systemPath));
        }
      }
    }
    return paths;
  }

  private DefaultRepositorySystemSession session(Search search) {
    return new DefaultRepositorySystemSession(reactor.session.getRepositorySession())
        .setOffline(isOffline(search));
  }

  private boolean isOffline(Search search) {
    return search != Search.DOWNLOAD || reactor.session.isOffline();
  }

  /**
   * A POM on its path may name the repository that has it. Reading those takes time, so it is put
   * off.
   */
  private ArtifactRequest request(
      Coordinates library, ReactorModule user, RepositorySystemSession session) {
    LocalArtifactResult local = onDisk(library, user);
    boolean isSettled = local.isAvailable() || (local.getFile() == null && session.isOffline());
    if (!isSettled && local.getFile() == null) {
      progress.report("Fetching the jar of " + library + '.');
    }
    return new ArtifactRequest(
        local.getRequest().getArtifact(),
        isSettled ? local.getRequest().getRepositories() : graphs.repositoriesOf(library, user),
        "project");
  }

  private LocalArtifactResult onDisk(Coordinates library, ReactorModule user) {
    RepositorySystemSession session = reactor.session.getRepositorySession();
    return session
        .getLocalRepositoryManager()
        .find(
            session,
            new LocalArtifactRequest(
                reactor.conversions.artifact(library),
                reactor.project(user).getRemoteProjectRepositories(),
                "project"));
  }
}
