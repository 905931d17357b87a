package io.github.shadeoptional.project.graph.poms;

import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.GoalInterruptedException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.project.graph.Gap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactDescriptorException;
import org.eclipse.aether.resolution.ArtifactDescriptorResult;

/** What libraries' POMs say. Each is read once in a Maven run. */
public final class DescriptorReader {
  private final Collector collector;
  private final Diagnosis diagnosis;
  private final Map<String, Descriptor> readable = new ConcurrentHashMap<>();
  private final Map<String, List<RemoteRepository>> addedRepositories = new ConcurrentHashMap<>();

  // Another module may know more repositories, so a failure holds for these only.
  private final Map<String, Map<List<RemoteRepository>, Descriptor>> unreadable =
      new ConcurrentHashMap<>();

  public DescriptorReader(Collector collector, Diagnosis diagnosis) {
    this.collector = collector;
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
    if (!collector.isUnread(artifact)) {
      Descriptor known = readable.get(id(artifact));
      if (known == null && !artifact.isSnapshot()) {
        known = collector.recall(artifact, where.ofModule).orElse(null);
      }
      if (known != null) {
        readable.put(id(artifact), known);
        return known;
      }
    }
    List<RemoteRepository> all = where.all();
    Map<List<RemoteRepository>, Descriptor> failures =
        unreadable.computeIfAbsent(id(artifact), unused -> new ConcurrentHashMap<>());
    Descriptor failed = failures.get(all);
    if (failed != null) {
      return failed;
    }
    try {
      Descriptor read = fetch(artifact, where, false);
      collector.wasRead(artifact);
      return read;
    } catch (ArtifactDescriptorException e) {
      GoalInterruptedException.check();
      failed =
          new Descriptor(
              diagnosis.transferFailure(e).isPresent(), () -> diagnosis.ofDescriptor(e, all));
      failures.put(all, failed);
      return failed;
    }
  }

  /** For a POM that may turn out not to matter. */
  Optional<Descriptor> guess(Artifact artifact, Repositories where) {
    Descriptor known = readable.get(id(artifact));
    try {
      return Optional.of(known != null ? known : fetch(artifact, where, true));
    } catch (ArtifactDescriptorException reportedIfItMatters) {
      return Optional.empty();
    }
  }

  private Descriptor fetch(Artifact artifact, Repositories where, boolean isGuess)
      throws ArtifactDescriptorException {
    ArtifactDescriptorResult result = collector.read(artifact, where.all(), isGuess);
    Descriptor descriptor =
        new Descriptor(
            result.getRelocations().isEmpty() ? null : result.getArtifact(),
            result.getDependencies(),
            result.getManagedDependencies());
    addedRepositories.put(id(artifact), result.getRepositories());
    readable.put(id(artifact), descriptor);
    return descriptor;
  }

  /** Where the dependencies of an artifact are looked for: its POM may add repositories. */
  public Repositories beneath(Artifact artifact, Repositories above) {
    return new Repositories(
        above.ofModule,
        () -> {
          List<RemoteRepository> all = new ArrayList<>(above.all());
          Set<String> known = Lists.mapToSet(all, RemoteRepository::getId);
          all.addAll(
              Lists.filter(
                  collector.added(() -> repositoriesIn(artifact, above)),
                  each -> !known.contains(each.getId())));
          return all;
        });
  }

  private List<RemoteRepository> repositoriesIn(Artifact artifact, Repositories above) {
    try {
      if (!addedRepositories.containsKey(id(artifact))) {
        fetch(artifact, above, false);
      }
      return addedRepositories.getOrDefault(id(artifact), emptyList());
    } catch (ArtifactDescriptorException | IllegalArgumentException addsNone) {
      return emptyList();
    }
  }

  /** The versions in the artifact's range, lowest first; none if the range cannot be resolved. */
  public List<Artifact> versionsInRange(Artifact artifact, Repositories where) {
    return Lists.map(
        collector.range(artifact, where.all()).getVersions(),
        version -> artifact.setVersion(version.toString()));
  }

  public Gap.Cause whyEmpty(Artifact range, Repositories where) {
    return diagnosis.ofEmptyRange(collector.range(range, where.all()));
  }
}
