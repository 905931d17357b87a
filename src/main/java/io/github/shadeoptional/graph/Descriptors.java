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
import org.eclipse.aether.resolution.ArtifactDescriptorResult;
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
  private final Diagnosis diagnosis;
  private final Map<String, Descriptor> readable = new ConcurrentHashMap<>();

  // Another module may know more repositories, so a failure holds for these only.
  private final Map<List<Object>, Descriptor> unreadable = new ConcurrentHashMap<>();

  Descriptors(MavenServices services, DefaultRepositorySystemSession session) {
    this.services = services;
    this.session =
        session.setArtifactDescriptorPolicy((unused, request) -> ArtifactDescriptorPolicy.STRICT);
    this.diagnosis = new Diagnosis(services.connectors, session);
  }

  static boolean isRange(String version) {
    return version.startsWith("[") || version.startsWith("(");
  }

  Descriptor read(Artifact artifact, Supplier<List<RemoteRepository>> where) {
    String id = pomId(artifact);
    Descriptor known = readable.get(id);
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
      ArtifactDescriptorResult result = request(artifact, repositories);
      Descriptor read =
          new Descriptor(
              result.getRelocations().isEmpty() ? null : result.getArtifact(),
              result.getDependencies(),
              result.getManagedDependencies());
      readable.put(id, read);
      return read;
    } catch (ArtifactDescriptorException e) {
      return unreadable.computeIfAbsent(
          attempt, unused -> new Descriptor(diagnosis.ofDescriptor(e, repositories)));
    }
  }

  /** Where the dependencies of an artifact are looked for: its POM may add repositories. */
  List<RemoteRepository> repositoriesBeneath(
      Artifact artifact, List<RemoteRepository> repositories) {
    if (session.isIgnoreArtifactDescriptorRepositories()) {
      return repositories;
    }
    try {
      return services.repositoryManager.aggregateRepositories(
          session, repositories, request(artifact, repositories).getRepositories(), true);
    } catch (ArtifactDescriptorException e) {
      // An unreadable POM adds none, and read() reports it.
      return repositories;
    }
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

  private ArtifactDescriptorResult request(Artifact artifact, List<RemoteRepository> repositories)
      throws ArtifactDescriptorException {
    return services.repositorySystem.readArtifactDescriptor(
        session, new ArtifactDescriptorRequest(artifact, repositories, "project"));
  }

  private static String pomId(Artifact artifact) {
    return artifact.getGroupId() + ':' + artifact.getArtifactId() + ':' + artifact.getBaseVersion();
  }
}
