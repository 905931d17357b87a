package io.github.shadeoptional.graph;

import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.model.Gap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactDescriptorException;
import org.eclipse.aether.resolution.ArtifactDescriptorPolicy;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;
import org.eclipse.aether.resolution.VersionRangeRequest;
import org.eclipse.aether.resolution.VersionRangeResolutionException;
import org.eclipse.aether.version.Version;

/**
 * Reads libraries' POMs, each once for the whole reactor. Unlike Maven's collector, it does not
 * take a missing or invalid POM for one without dependencies.
 */
final class Descriptors {
  private final MavenServices services;
  private final RepositorySystemSession session;
  final Diagnosis diagnosis;
  private final DescriptorMemo readable;

  // Another module may know more repositories, so a failure holds for these only.
  private final Map<List<Object>, Descriptor> unreadable = new ConcurrentHashMap<>();

  Descriptors(
      MavenServices services, DefaultRepositorySystemSession session, DescriptorMemo readable) {
    this.services = services;
    this.readable = readable;
    this.session =
        session.setArtifactDescriptorPolicy((unused, request) -> ArtifactDescriptorPolicy.STRICT);
    this.diagnosis = new Diagnosis(services.connectors, session);
  }

  static boolean isRange(String version) {
    return version.startsWith("[") || version.startsWith("(");
  }

  Descriptor read(Artifact artifact, Supplier<List<RemoteRepository>> where) {
    Descriptor known = readable.get(artifact);
    if (known != null) {
      return known;
    }
    List<RemoteRepository> repositories = where.get();
    List<Object> attempt = asList(artifact.toString(), repositories);
    known = unreadable.get(attempt);
    if (known != null) {
      return known;
    }
    try {
      return readable.put(
          services.repositorySystem.readArtifactDescriptor(
              session, new ArtifactDescriptorRequest(artifact, repositories, "project")));
    } catch (ArtifactDescriptorException e) {
      return unreadable.computeIfAbsent(
          attempt, unused -> new Descriptor(diagnosis.ofDescriptor(e, repositories)));
    }
  }

  /** Where the dependencies of an artifact are looked for: its POM may add repositories. */
  List<RemoteRepository> repositoriesBeneath(
      Artifact artifact, List<RemoteRepository> repositories) {
    return session.isIgnoreArtifactDescriptorRepositories()
        ? repositories
        : services.repositoryManager.aggregateRepositories(
            session, repositories, read(artifact, () -> repositories).repositories, true);
  }

  /** The versions in the artifact's range; none if the range cannot be resolved. */
  List<Artifact> versionsInRange(Artifact artifact, List<RemoteRepository> repositories) {
    try {
      List<Version> versions =
          services
              .repositorySystem
              .resolveVersionRange(
                  session, new VersionRangeRequest(artifact, repositories, "project"))
              .getVersions();
      return versions.stream()
          .map(version -> artifact.setVersion(version.toString()))
          .collect(toList());
    } catch (VersionRangeResolutionException e) {
      return emptyList();
    }
  }

  Gap.Cause emptyRange() {
    return diagnosis.ofEmptyRange();
  }
}
