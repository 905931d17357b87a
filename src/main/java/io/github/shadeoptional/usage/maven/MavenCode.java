package io.github.shadeoptional.usage.maven;

import static java.util.Arrays.asList;

import io.github.shadeoptional.common.BadInputException;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Progress;
import io.github.shadeoptional.graph.maven.MavenGraphs;
import io.github.shadeoptional.reactor.ReactorModule;
import io.github.shadeoptional.reactor.maven.MavenReactor;
import io.github.shadeoptional.usage.Code;
import io.github.shadeoptional.usage.CodeIndex;
import io.github.shadeoptional.usage.Folders;
import io.github.shadeoptional.usage.Jar;
import io.github.shadeoptional.usage.Skim;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.repository.LocalArtifactRequest;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.jspecify.annotations.Nullable;

/** The code of a Maven session's modules, and of the libraries in its repositories. */
public final class MavenCode implements CodeIndex {
  private final MavenGraphs graphs;
  private final MavenReactor reactor;
  private final RepositorySystemSession session;
  private final Consumer<String> waiting;
  private final Map<String, Boolean> javaModules = new ConcurrentHashMap<>();
  private final Map<Coordinates, Optional<Code>> jars;
  private final Map<List<Object>, Code> folders;
  private final Map<String, Skim> skims;

  private MavenCode(
      MavenGraphs graphs, boolean offline, Consumer<String> waiting, @Nullable MavenCode shared) {
    skims = shared != null ? shared.skims : new ConcurrentHashMap<>();
    jars = shared != null ? shared.jars : new ConcurrentHashMap<>();
    folders = shared != null ? shared.folders : new ConcurrentHashMap<>();
    this.graphs = graphs;
    this.reactor = graphs.reactor;
    this.waiting = waiting;
    session =
        new DefaultRepositorySystemSession(reactor.session.getRepositorySession())
            .setOffline(offline);
  }

  /** Reads only the jars that the local repository has. */
  public static CodeIndex atHand(MavenGraphs graphs) {
    return new MavenCode(graphs, true, line -> {}, null);
  }

  public static CodeIndex downloading(MavenGraphs graphs, Progress progress) {
    return new MavenCode(graphs, graphs.reactor.session.isOffline(), progress::report, null);
  }

  @Override
  public CodeIndex atHand() {
    return session.isOffline() ? this : new MavenCode(graphs, true, line -> {}, this);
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
      if (known.isPresent() || !session.isOffline()) {
        jars.put(artifact, known);
      }
    }
    return known;
  }

  @Override
  public Optional<Set<String>> classNames(Coordinates artifact, ReactorModule user) {
    Optional<Skim> module = skim(artifact);
    return module.isPresent()
        ? module.map(Skim::classNames)
        : of(artifact, user).map(jar -> jar.classes);
  }

  @Override
  public Map<String, Collection<String>> links(
      Coordinates artifact, ReactorModule user, Set<String> prefixes) {
    return skim(artifact)
        .map(module -> module.links(prefixes))
        .orElseGet(() -> of(artifact, user).orElse(Code.NONE).links(prefixes));
  }

  private Optional<Skim> skim(Coordinates artifact) {
    boolean tests = artifact.key.isTestJar();
    return reactor
        .find(artifact)
        .map(
            module ->
                skims.computeIfAbsent(
                    module.id() + tests,
                    unused -> new Skim(CodeFolders.of(reactor.project(module), tests))));
  }

  private Optional<Code> fetch(Coordinates artifact, ReactorModule user) {
    LocalArtifactRequest local =
        new LocalArtifactRequest().setArtifact(reactor.conversions.artifact(artifact));
    // Asking the resolver for a jar that is not there takes far longer.
    if (session.isOffline()
        && !artifact.pomId().contains("${")
        && !local.getArtifact().isSnapshot()
        && session.getLocalRepositoryManager().find(session, local).getFile() == null) {
      return Optional.empty();
    }
    waiting.accept("Reading the jar of " + artifact + ", after " + jars.size() + " others.");
    ArtifactRequest request =
        new ArtifactRequest(
            local.getArtifact(), reactor.project(user).getRemoteProjectRepositories(), "project");
    try {
      return Optional.of(
          Jar.read(
              graphs
                  .services
                  .repositorySystem
                  .resolveArtifact(session, request)
                  .getArtifact()
                  .getFile()
                  .toPath()));
    } catch (ArtifactResolutionException e) {
      Optional<String> failure =
          session.isOffline() ? Optional.empty() : graphs.diagnosis.transferFailure(e);
      if (failure.isPresent()) {
        throw new BadInputException(
            "The jar of " + artifact + " could not be fetched: " + failure.get(), e);
      }
      reactor.debug.log("The jar of " + artifact + " is not available.", e);
      return Optional.empty();
    } catch (IOException | IllegalArgumentException e) {
      reactor.debug.log("The jar of " + artifact + " cannot be read.", e);
      return Optional.empty();
    }
  }

  @Override
  public Code main(ReactorModule module) {
    return read(module, false);
  }

  @Override
  public Code tests(ReactorModule module) {
    return read(module, true);
  }

  private Code read(ReactorModule module, boolean tests) {
    return folders.computeIfAbsent(
        asList(module.id(), tests),
        unused -> Folders.read(CodeFolders.of(reactor.project(module), tests)));
  }

  @Override
  public boolean isJavaModule(ReactorModule module) {
    return javaModules.computeIfAbsent(
        module.id(),
        unused ->
            CodeFolders.of(reactor.project(module), false).stream()
                .anyMatch(folder -> Files.exists(folder.resolve("module-info.java"))));
  }
}
