package io.github.shadeoptional.graph;

import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.model.Coordinates;
import io.github.shadeoptional.model.ReactorModule;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.apache.maven.model.Model;
import org.apache.maven.project.MavenProject;
import org.apache.maven.repository.internal.MavenWorkspaceReader;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.repository.WorkspaceRepository;
import org.jspecify.annotations.Nullable;

/** Serves the POMs of all modules from their sources, ahead of stale or reduced installed ones. */
final class SiblingWorkspace implements MavenWorkspaceReader {
  private static final AtomicInteger TRIALS = new AtomicInteger();

  private final WorkspaceRepository repository = new WorkspaceRepository("shade-optional");
  private final Map<String, File> poms = new ConcurrentHashMap<>();
  private final MavenReactor reactor;
  private final UnaryOperator<ReactorModule> state;

  SiblingWorkspace(MavenReactor reactor, UnaryOperator<ReactorModule> state) {
    this.reactor = reactor;
    this.state = state;
  }

  /** Serves this state of a module under a version of its own, which no cache has seen. */
  Coordinates serveOnce(ReactorModule module) {
    Coordinates trial =
        new Coordinates(module.coordinates.key, "0-shade-optional-" + TRIALS.incrementAndGet());
    poms.put(
        trial.pomId(), reactor.siblingPoms.write(module, reactor.project(module), trial.version));
    return trial;
  }

  @Override
  public WorkspaceRepository getRepository() {
    return repository;
  }

  @Override
  public @Nullable File findArtifact(Artifact artifact) {
    if (!artifact.getExtension().equals("pom")) {
      return null;
    }
    Coordinates wanted = Conversions.coordinates(artifact);
    Optional<ReactorModule> module = reactor.find(wanted).map(state);
    if (module.isPresent()) {
      return poms.computeIfAbsent(
          wanted.pomId(),
          unused ->
              reactor.siblingPoms.write(
                  module.get(), reactor.project(module.get()), wanted.version));
    }
    return poms.get(wanted.pomId());
  }

  @Override
  public @Nullable Model findModel(Artifact pom) {
    Model known = reactor.builds(pom) ? null : reactor.memo.standIn(pom);
    return known != null
        ? known
        : reactor.libraries.flatMap(models -> models.of(pom.getFile())).orElse(null);
  }

  @Override
  public List<String> findVersions(Artifact artifact) {
    return reactor.named(artifact.getGroupId(), artifact.getArtifactId()).stream()
        .map(MavenProject::getVersion)
        .collect(toList());
  }
}
