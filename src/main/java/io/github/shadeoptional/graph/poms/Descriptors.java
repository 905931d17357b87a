package io.github.shadeoptional.graph.poms;

import static java.util.Arrays.asList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.graph.Gap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.collection.DependencyCollectionException;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactDescriptorException;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;
import org.eclipse.aether.resolution.ArtifactDescriptorResult;
import org.eclipse.aether.resolution.VersionRangeRequest;
import org.eclipse.aether.resolution.VersionRangeResolutionException;
import org.eclipse.aether.resolution.VersionRangeResult;
import org.jspecify.annotations.Nullable;

/** Has Maven read libraries' POMs, each once for the whole reactor. */
public final class Descriptors {
  private final MavenServices services;
  private final Sessions sessions;
  private final Diagnosis diagnosis;
  private final Map<String, Descriptor> readable = new ConcurrentHashMap<>();
  private final Map<String, List<RemoteRepository>> addedRepositories = new ConcurrentHashMap<>();
  // Another module may know more repositories, so a failure holds for these only.
  private final Map<List<Object>, Descriptor> unreadable = new ConcurrentHashMap<>();

  public Descriptors(MavenServices services, Sessions sessions, Diagnosis diagnosis) {
    this.services = services;
    this.sessions = sessions;
    this.diagnosis = diagnosis;
  }

  private static String id(Artifact artifact) {
    return artifact.getGroupId() + ':' + artifact.getArtifactId() + ':' + artifact.getVersion();
  }

  public Descriptor read(Artifact artifact, Repositories where) {
    if (id(artifact).contains("${")) {
      // From 3.10 on, Maven refuses even to look for it.
      return new Descriptor(
          false, () -> new Gap.Cause("it names a property that is not set", Gap.Kind.BROKEN));
    }
    if (!sessions.isUnread(artifact)) {
      Descriptor known = readable.get(id(artifact));
      if (known == null && !artifact.isSnapshot()) {
        synchronized (sessions.collecting) {
          known = fromCollector(artifact, where.ofModule);
        }
      }
      if (known != null) {
        return known;
      }
    }
    List<Object> attempt = asList(id(artifact), where.all.get());
    Descriptor failed = unreadable.get(attempt);
    if (failed != null) {
      return failed;
    }
    try {
      Descriptor read = readStrictly(artifact, where, sessions.open());
      sessions.wasReadAfterAll(artifact);
      return read;
    } catch (ArtifactDescriptorException e) {
      return unreadable.computeIfAbsent(
          attempt,
          unused ->
              new Descriptor(
                  diagnosis.transferFailure(e).isPresent(),
                  () -> diagnosis.ofDescriptor(e, where.all.get())));
    }
  }

  /** A failure leaves no trace, so the build asks again if it needs that POM. */
  Optional<Descriptor> guess(Artifact artifact, Repositories where) {
    Descriptor known = readable.get(id(artifact));
    try {
      return Optional.of(
          known != null
              ? known
              : readStrictly(
                  artifact,
                  where,
                  sessions
                      .open()
                      .setConfigProperty("aether.updateCheckManager.sessionState", "false")));
    } catch (ArtifactDescriptorException reportedIfItMatters) {
      return Optional.empty();
    }
  }

  private Descriptor readStrictly(
      Artifact artifact, Repositories where, DefaultRepositorySystemSession session)
      throws ArtifactDescriptorException {
    ArtifactDescriptorResult result =
        services.repositorySystem.readArtifactDescriptor(
            session.setArtifactDescriptorPolicy(new Sessions.Strict()),
            new ArtifactDescriptorRequest(artifact, where.all.get(), "project"));
    addedRepositories.put(id(artifact), result.getRepositories());
    return keep(
        artifact,
        new Descriptor(
            result.getRelocations().isEmpty() ? null : result.getArtifact(),
            result.getDependencies(),
            result.getManagedDependencies()));
  }

  /**
   * Collects one level. The collector has mostly read the POM already, and builds no model again.
   */
  private @Nullable Descriptor fromCollector(
      Artifact artifact, List<RemoteRepository> repositories) {
    FirstLevel level = new FirstLevel();
    try {
      DependencyNode node =
          level.collect(services.repositorySystem, sessions.open(), artifact, repositories);
      return sessions.isUnread(artifact) || sessions.isUnread(node.getArtifact())
          ? null
          : keep(
              artifact,
              new Descriptor(
                  node.getRelocations().isEmpty() ? null : node.getArtifact(),
                  level.dependencies,
                  level.managed));
    } catch (DependencyCollectionException e) {
      sessions.note(e);
      return null;
    }
  }

  private Descriptor keep(Artifact artifact, Descriptor descriptor) {
    readable.put(id(artifact), descriptor);
    return descriptor;
  }

  /** Where the dependencies of an artifact are looked for: its POM may add repositories. */
  public Repositories beneath(Artifact artifact, Repositories above) {
    return new Repositories(
        above.ofModule,
        () -> {
          DefaultRepositorySystemSession session = sessions.open();
          if (session.isIgnoreArtifactDescriptorRepositories()) {
            return above.all.get();
          }
          try {
            if (!addedRepositories.containsKey(id(artifact))) {
              readStrictly(artifact, above, session);
            }
          } catch (ArtifactDescriptorException | IllegalArgumentException addsNone) {
            return above.all.get();
          }
          List<RemoteRepository> all = new ArrayList<>(above.all.get());
          Set<String> known = Lists.mapToSet(all, RemoteRepository::getId);
          all.addAll(
              Lists.filter(
                  services.repositorySystem.newResolutionRepositories(
                      session, addedRepositories.get(id(artifact))),
                  each -> !known.contains(each.getId())));
          return all;
        });
  }

  /** The versions in the artifact's range, lowest first; none if the range cannot be resolved. */
  public List<Artifact> versionsInRange(Artifact artifact, Repositories where) {
    return Lists.map(
        range(artifact, where).getVersions(), version -> artifact.setVersion(version.toString()));
  }

  public Gap.Cause whyEmpty(Artifact range, Repositories where) {
    return diagnosis.ofEmptyRange(range(range, where));
  }

  private VersionRangeResult range(Artifact artifact, Repositories where) {
    try {
      return services.repositorySystem.resolveVersionRange(
          sessions.open(), new VersionRangeRequest(artifact, where.all.get(), "project"));
    } catch (VersionRangeResolutionException e) {
      return e.getResult();
    } catch (IllegalArgumentException unsetProperty) {
      return new VersionRangeResult(new VersionRangeRequest().setArtifact(artifact));
    }
  }
}
