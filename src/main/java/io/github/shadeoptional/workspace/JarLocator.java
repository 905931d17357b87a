package io.github.shadeoptional.workspace;

import static java.lang.String.format;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Progress;
import io.github.shadeoptional.graph.maven.MavenGraphs;
import io.github.shadeoptional.reactor.ReactorModule;
import io.github.shadeoptional.reactor.maven.MavenReactor;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.List;
import java.util.Optional;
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

  JarLocator(MavenGraphs graphs, Progress progress) {
    this.graphs = graphs;
    this.reactor = graphs.reactor;
    this.progress = progress;
  }

  /** From this build, or else as an earlier one has left it. */
  public Optional<Path> mainJar(ReactorModule module) {
    MavenProject project = reactor.project(module);
    File made = project.getArtifact().getFile();
    Path left =
        Paths.get(project.getBuild().getDirectory(), project.getBuild().getFinalName() + ".jar");
    return Optional.of(made != null ? made.toPath() : left)
        .filter(Files::isRegularFile)
        .filter(unused -> module.coordinates.key().extension.equals("jar"));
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
    // Shade names an attached jar after the artifact, and other plugins after the build.
    Stream<File> left =
        Stream.of(
                project.getBuild().getFinalName(),
                project.getArtifactId() + '-' + project.getVersion())
            .map(
                name ->
                    new File(project.getBuild().getDirectory(), name + '-' + classifier + ".jar"));
    return Stream.concat(attached, left)
        .filter(file -> file != null && file.isFile())
        .findFirst()
        .map(File::toPath);
  }

  /** Empty if no repository has it. One that fails to answer is an error. */
  Optional<Path> library(Coordinates artifact, ReactorModule user, Search search) {
    if (search == Search.NONE || artifact.pomId().contains("${")) {
      return Optional.empty();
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
