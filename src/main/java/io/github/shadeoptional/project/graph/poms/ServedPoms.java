package io.github.shadeoptional.project.graph.poms;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.maven.Conversions;
import io.github.shadeoptional.project.reactor.maven.LocationReader;
import io.github.shadeoptional.project.reactor.maven.MavenReactor;
import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.repository.WorkspaceReader;
import org.eclipse.aether.repository.WorkspaceRepository;
import org.jspecify.annotations.Nullable;

/**
 * Serves the POMs of all modules from their sources, ahead of stale or reduced installed ones. Each
 * edited state of a module has a version of its own, so that all trials can share Maven's cache.
 */
public final class ServedPoms implements WorkspaceReader {
  private final WorkspaceRepository repository = new WorkspaceRepository("shade-optional");
  private final Map<ReactorModule.State, String> versions = new HashMap<>();
  private final Map<String, ReactorModule> states = new ConcurrentHashMap<>();
  private final MavenReactor reactor;
  public final TemporaryPoms files;

  public ServedPoms(MavenReactor reactor, TemporaryPoms files) {
    this.reactor = reactor;
    this.files = files;
  }

  public static boolean isRelocated(MavenProject project) {
    return project.getDistributionManagement() != null
        && project.getDistributionManagement().getRelocation() != null;
  }

  /**
   * A library may inherit from such a module or import it, and then needs its uninterpolated POM.
   */
  public boolean isServedAsWritten(ReactorModule module) {
    return module.coordinates.key().isPom() && !isRelocated(reactor.project(module));
  }

  public synchronized String versionOf(ReactorModule state) {
    String version =
        versions.computeIfAbsent(state.state(), unused -> "0-shade-optional-" + versions.size());
    states.putIfAbsent(version, state);
    return version;
  }

  /** With the version that the author gave. */
  public Coordinates real(Coordinates artifact) {
    ReactorModule state = states.get(artifact.version());
    return state == null ? artifact : Coordinates.of(artifact.key(), state.coordinates.version());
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
    ReactorModule state = states.get(wanted.version());
    ReactorModule module = state != null ? state : reactor.find(wanted).orElse(null);
    if (module == null) {
      return null;
    }
    MavenProject project = reactor.project(module);
    return state == null && isServedAsWritten(module)
        ? LocationReader.sourcePom(project).toFile()
        : files.of(module, project, wanted.version());
  }

  @Override
  public List<String> findVersions(Artifact artifact) {
    return Lists.map(
        reactor.named(artifact.getGroupId(), artifact.getArtifactId()), MavenProject::getVersion);
  }
}
