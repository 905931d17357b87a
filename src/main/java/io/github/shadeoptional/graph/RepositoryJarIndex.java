package io.github.shadeoptional.graph;

import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.model.Coordinates;
import io.github.shadeoptional.model.JarIndex;
import io.github.shadeoptional.model.ReactorModule;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/** Lists jars from the repositories. A module's jar may not exist yet, so it stays unknown. */
public final class RepositoryJarIndex implements JarIndex {
  private final MavenReactor reactor;
  private final Map<Coordinates, Optional<List<String>>> listed = new HashMap<>();

  public RepositoryJarIndex(MavenReactor reactor) {
    this.reactor = reactor;
  }

  @Override
  public Optional<List<String>> classesOf(Coordinates dependency, ReactorModule user) {
    return reactor.find(dependency).isPresent()
        ? Optional.empty()
        : listed.computeIfAbsent(dependency, unused -> list(dependency, user));
  }

  private Optional<List<String>> list(Coordinates dependency, ReactorModule user) {
    ArtifactRequest request =
        new ArtifactRequest(
            reactor.conversions.artifact(dependency),
            reactor.project(user).getRemoteProjectRepositories(),
            "project");
    try (ZipFile jar =
        new ZipFile(
            reactor
                .services
                .repositorySystem
                .resolveArtifact(reactor.session.getRepositorySession(), request)
                .getArtifact()
                .getFile())) {
      return Optional.of(
          jar.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.endsWith(".class") && !name.endsWith("module-info.class"))
              .collect(toList()));
    } catch (ArtifactResolutionException | IOException e) {
      return Optional.empty();
    }
  }
}
