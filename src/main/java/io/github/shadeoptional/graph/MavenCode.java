package io.github.shadeoptional.graph;

import io.github.shadeoptional.model.BadInputException;
import io.github.shadeoptional.model.Coordinates;
import io.github.shadeoptional.model.Progress;
import io.github.shadeoptional.model.ReactorModule;
import io.github.shadeoptional.usage.Code;
import io.github.shadeoptional.usage.CodeIndex;
import io.github.shadeoptional.usage.Folders;
import io.github.shadeoptional.usage.Jar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/** The code of a Maven session's modules, and of the libraries in its repositories. */
public final class MavenCode implements CodeIndex {
  private final MavenReactor reactor;
  private final RepositorySystemSession session;
  private final Consumer<String> waiting;
  private final Map<Coordinates, Optional<Code>> jars = new ConcurrentHashMap<>();
  private final Map<List<Path>, Code> folders = new ConcurrentHashMap<>();

  private MavenCode(MavenReactor reactor, boolean offline, Consumer<String> waiting) {
    this.reactor = reactor;
    this.waiting = waiting;
    session =
        new DefaultRepositorySystemSession(reactor.session.getRepositorySession())
            .setOffline(offline);
  }

  /** Reads only the jars that the local repository has. */
  public static CodeIndex atHand(MavenReactor reactor) {
    return new MavenCode(reactor, true, line -> {});
  }

  public static CodeIndex downloading(MavenReactor reactor, Progress progress) {
    return new MavenCode(reactor, reactor.session.isOffline(), progress::report);
  }

  @Override
  public Optional<Code> of(Coordinates artifact, ReactorModule user) {
    if (!artifact.key.extension.equals("jar")) {
      return Optional.of(artifact.key.isPom() ? Code.NONE : Code.opaque());
    }
    Optional<ReactorModule> module = reactor.find(artifact);
    if (module.isPresent()) {
      return module.map(artifact.key.isTestJar() ? this::tests : this::main);
    }
    Optional<Code> known = jars.getOrDefault(artifact, Optional.empty());
    // A running build may have fetched the jar since it was last asked for.
    if (!known.isPresent() && (session.isOffline() || !jars.containsKey(artifact))) {
      known = fetch(artifact, user);
      jars.put(artifact, known);
    }
    return known;
  }

  private Optional<Code> fetch(Coordinates artifact, ReactorModule user) {
    waiting.accept("Reading the jar of " + artifact + ", after " + jars.size() + " others.");
    ArtifactRequest request =
        new ArtifactRequest(
            reactor.conversions.artifact(artifact),
            reactor.project(user).getRemoteProjectRepositories(),
            "project");
    try {
      return Optional.of(
          Jar.read(
              reactor
                  .services
                  .repositorySystem
                  .resolveArtifact(session, request)
                  .getArtifact()
                  .getFile()
                  .toPath()));
    } catch (ArtifactResolutionException e) {
      Optional<String> failure =
          session.isOffline() ? Optional.empty() : reactor.descriptors.diagnosis.transferFailure(e);
      if (failure.isPresent()) {
        throw new BadInputException(
            "The jar of " + artifact + " could not be fetched: " + failure.get(), e);
      }
      return Optional.empty();
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }

  @Override
  public Code main(ReactorModule module) {
    return folders.computeIfAbsent(CodeFolders.of(reactor.project(module), false), Folders::read);
  }

  @Override
  public Code tests(ReactorModule module) {
    return folders.computeIfAbsent(CodeFolders.of(reactor.project(module), true), Folders::read);
  }

  @Override
  public boolean isJavaModule(ReactorModule module) {
    return CodeFolders.of(reactor.project(module), false).stream()
        .anyMatch(folder -> Files.exists(folder.resolve("module-info.java")));
  }
}
