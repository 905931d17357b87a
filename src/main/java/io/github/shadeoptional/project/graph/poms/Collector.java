package io.github.shadeoptional.project.graph.poms;

import static java.util.Collections.emptyList;
import static java.util.Collections.singleton;

import io.github.shadeoptional.common.Progress;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.maven.project.DefaultProjectBuildingRequest;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectBuildingRequest;
import org.apache.maven.shared.dependency.graph.DependencyGraphBuilderException;
import org.eclipse.aether.DefaultRepositoryCache;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositoryCache;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.collection.CollectResult;
import org.eclipse.aether.collection.DependencyCollectionException;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.repository.WorkspaceReader;
import org.eclipse.aether.resolution.ArtifactDescriptorException;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;
import org.eclipse.aether.resolution.ArtifactDescriptorResult;
import org.eclipse.aether.resolution.VersionRangeRequest;
import org.eclipse.aether.resolution.VersionRangeResolutionException;
import org.eclipse.aether.resolution.VersionRangeResult;

/** The one place that asks Maven for trees and POMs. It holds no lock while Maven works. */
public final class Collector {
  private static final String TRUSTED_CHECKSUMS =
      "aether.artifactResolver.postProcessor.trustedChecksums";

  private final MavenServices services;
  private final RepositorySystemSession base;
  private final WorkspaceReader workspace;
  private final UnreadPoms unread;
  private volatile Caches caches = new Caches();

  public Collector(
      MavenServices services,
      RepositorySystemSession base,
      WorkspaceReader workspace,
      Progress progress) {
    this.services = services;
    this.base = base;
    this.workspace = workspace;
    unread = new UnreadPoms(progress);
  }

  /** The resolver's caches. A build without -T needs the first one only. */
  private static final class Caches {
    final RepositoryCache first = new DefaultRepositoryCache();
    final Deque<RepositoryCache> idle = new ConcurrentLinkedDeque<>(singleton(first));
  }

  /**
   * Lends a session whose cache no other thread collects with, so that none finds a failure there
   * before it is noted. Empty if the cache has turned out to lack a POM that can be read.
   */
  public <C, T> Optional<T> collecting(
      Function<DefaultRepositorySystemSession, C> collection, Function<C, T> reading) {
    Caches lender = caches;
    RepositoryCache cache =
        Optional.ofNullable(lender.idle.poll()).orElseGet(DefaultRepositoryCache::new);
    C collected;
    try {
      collected = collection.apply(open().setCache(cache));
    } finally {
      lender.idle.push(cache);
    }
    return Optional.of(reading.apply(collected)).filter(unused -> lender.equals(caches));
  }

  private DefaultRepositorySystemSession open() {
    // Maven's listener warns of every missing POM; we report those that matter, with their paths.
    DefaultRepositorySystemSession session =
        new DefaultRepositorySystemSession(base)
            .setWorkspaceReader(workspace)
            .setCache(caches.first)
            .setRepositoryListener(unread)
            // Before Maven 3.9, two threads that fetch one parent would share a partial file.
            .setConfigProperty("aether.connector.resumeDownloads", false);
    // Our temporary POMs have no trusted checksum, and must not get one. A wrong one still fails.
    session.setConfigProperty(TRUSTED_CHECKSUMS + ".failIfMissing", false);
    return isOn(TRUSTED_CHECKSUMS + ".record")
        ? session.setConfigProperty(TRUSTED_CHECKSUMS, false)
        : session;
  }

  /** Empty if the tree has a hole, since the graph builder gives all or nothing. */
  public Optional<org.apache.maven.shared.dependency.graph.DependencyNode> tree(
      MavenProject project, RepositorySystemSession session) {
    ProjectBuildingRequest request =
        new DefaultProjectBuildingRequest().setRepositorySession(session);
    request.setProject(project);
    try {
      return Optional.of(services.graphBuilder.buildDependencyGraph(request, null));
    } catch (DependencyGraphBuilderException e) {
      unread.addCausesOf(e);
      return Optional.empty();
    }
  }

  /** What the build itself resolves, with siblings as it has changed or installed them. */
  public Optional<org.apache.maven.shared.dependency.graph.DependencyNode> treeInBuild(
      MavenProject project) {
    return tree(project, base);
  }

  public CollectResult collect(CollectRequest request, RepositorySystemSession session)
      throws DependencyCollectionException {
    try {
      return services.repositorySystem.collectDependencies(session, request);
    } catch (DependencyCollectionException e) {
      unread.addCausesOf(e);
      throw e;
    }
  }

  /** For a POM that a collection has mostly read already, so that no model is built again. */
  Optional<Descriptor> recall(Artifact artifact, List<RemoteRepository> repositories) {
    FirstLevel level = new FirstLevel();
    return collecting(session -> firstLevel(level, session, artifact, repositories), node -> node)
        .flatMap(node -> node)
        .filter(node -> !isUnread(artifact) && !isUnread(node.getArtifact()))
        .map(
            node ->
                new Descriptor(
                    node.getRelocations().isEmpty() ? null : node.getArtifact(),
                    level.dependencies,
                    level.managed));
  }

  private Optional<DependencyNode> firstLevel(
      FirstLevel level,
      DefaultRepositorySystemSession session,
      Artifact artifact,
      List<RemoteRepository> repositories) {
    try {
      return Optional.of(level.collect(services.repositorySystem, session, artifact, repositories));
    } catch (DependencyCollectionException e) {
      unread.addCausesOf(e);
      return Optional.empty();
    }
  }

  /** If it {@code isGuess}, a failure leaves no trace, so that the build asks again. */
  ArtifactDescriptorResult read(
      Artifact artifact, List<RemoteRepository> repositories, boolean isGuess)
      throws ArtifactDescriptorException {
    DefaultRepositorySystemSession session = open().setArtifactDescriptorPolicy(UnreadPoms.STRICT);
    if (isGuess) {
      session.setConfigProperty("aether.updateCheckManager.sessionState", "false");
    }
    return services.repositorySystem.readArtifactDescriptor(
        session, new ArtifactDescriptorRequest(artifact, repositories, "project"));
  }

  VersionRangeResult range(Artifact artifact, List<RemoteRepository> repositories) {
    try {
      return services.repositorySystem.resolveVersionRange(
          open(), new VersionRangeRequest(artifact, repositories, "project"));
    } catch (VersionRangeResolutionException e) {
      return e.getResult();
    } catch (IllegalArgumentException unsetProperty) {
      return new VersionRangeResult(new VersionRangeRequest().setArtifact(artifact));
    }
  }

  /** The repositories that a library's POM adds, with the build's mirrors and credentials. */
  List<RemoteRepository> added(Supplier<List<RemoteRepository>> inPom) {
    return base.isIgnoreArtifactDescriptorRepositories()
        ? emptyList()
        : services.repositorySystem.newResolutionRepositories(base, inPom.get());
  }

  public boolean verifiesChecksums() {
    return isOn(TRUSTED_CHECKSUMS);
  }

  private boolean isOn(String property) {
    return Boolean.parseBoolean(String.valueOf(base.getConfigProperties().get(property)));
  }

  public boolean hasDownloaded() {
    return unread.hasDownloaded();
  }

  public boolean isUnread(Artifact artifact) {
    return unread.contains(artifact);
  }

  /** Other repositories, or a second try, have supplied what a cache may hold as empty. */
  void wasRead(Artifact artifact) {
    if (isUnread(artifact)) {
      caches = new Caches();
      unread.remove(artifact);
    }
  }
}
