package io.github.shadeoptional.graph.poms;

import io.github.shadeoptional.common.Progress;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.reactor.maven.Conversions;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.maven.project.DependencyResolutionException;
import org.eclipse.aether.AbstractRepositoryListener;
import org.eclipse.aether.DefaultRepositoryCache;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositoryCache;
import org.eclipse.aether.RepositoryEvent;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.collection.DependencyCollectionException;
import org.eclipse.aether.repository.WorkspaceReader;
import org.eclipse.aether.resolution.ArtifactDescriptorException;
import org.eclipse.aether.resolution.ArtifactDescriptorPolicy;
import org.eclipse.aether.resolution.ArtifactDescriptorPolicyRequest;

/**
 * Makes the resolver's sessions, which share one cache, and notes what happens in them. Maven's
 * collector takes a POM that it cannot read for an empty one, and remembers it as that.
 */
public final class Sessions extends AbstractRepositoryListener {
  private static final String TRUSTED_CHECKSUMS =
      "aether.artifactResolver.postProcessor.trustedChecksums";

  /** Under -T, no thread may find a failure in the cache before it is noted here. */
  public final Object collecting = new Object();

  private final RepositorySystemSession base;
  private final WorkspaceReader workspace;
  private final Progress progress;
  private final Set<String> unread = ConcurrentHashMap.newKeySet();
  private final AtomicInteger downloads = new AtomicInteger();
  private volatile RepositoryCache cache = new DefaultRepositoryCache();

  public Sessions(RepositorySystemSession base, WorkspaceReader workspace, Progress progress) {
    this.base = base;
    this.workspace = workspace;
    this.progress = progress;
  }

  public DefaultRepositorySystemSession open() {
    // Maven's listener warns of every missing POM; we report those that matter, with their paths.
    DefaultRepositorySystemSession session =
        new DefaultRepositorySystemSession(base)
            .setWorkspaceReader(workspace)
            .setCache(cache)
            .setRepositoryListener(this)
            // Before Maven 3.9, two threads that fetch one parent would share a partial file.
            .setConfigProperty("aether.connector.resumeDownloads", false);
    // Our temporary POMs have no trusted checksum, and must not get one. A wrong one still fails.
    session.setConfigProperty(TRUSTED_CHECKSUMS + ".failIfMissing", false);
    return isOn(TRUSTED_CHECKSUMS + ".record")
        ? session.setConfigProperty(TRUSTED_CHECKSUMS, false)
        : session;
  }

  public boolean verifiesChecksums() {
    return isOn(TRUSTED_CHECKSUMS);
  }

  private boolean isOn(String property) {
    return Boolean.parseBoolean(String.valueOf(base.getConfigProperties().get(property)));
  }

  public boolean isCurrent(RepositorySystemSession session) {
    return cache.equals(session.getCache());
  }

  public boolean hasDownloaded() {
    return downloads.get() > 0;
  }

  public boolean isUnread(Artifact artifact) {
    return !unread.isEmpty() && unread.contains(Conversions.coordinates(artifact).pomId());
  }

  /** Other repositories, or a second try, have supplied what the cache holds as empty. */
  void wasReadAfterAll(Artifact artifact) {
    if (unread.remove(Conversions.coordinates(artifact).pomId())) {
      cache = new DefaultRepositoryCache();
    }
  }

  /** Notes the POMs on which a collection has failed, while it still holds {@link #collecting}. */
  public void note(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof DependencyCollectionException) {
        ((DependencyCollectionException) cause).getResult().getExceptions().forEach(this::note);
      } else if (cause instanceof DependencyResolutionException) {
        // From Maven 3.9 on, this has no cause.
        ((DependencyResolutionException) cause)
            .getResult()
            .getCollectionErrors()
            .forEach(this::note);
      } else if (cause instanceof ArtifactDescriptorException) {
        unread.add(
            Conversions.coordinates(
                    ((ArtifactDescriptorException) cause).getResult().getRequest().getArtifact())
                .pomId());
      }
    }
  }

  @Override
  public void artifactDescriptorMissing(RepositoryEvent event) {
    // A strict read throws instead, and leaves nothing in the cache.
    if (!(event.getSession().getArtifactDescriptorPolicy() instanceof Strict)) {
      unread.add(Conversions.coordinates(event.getArtifact()).pomId());
    }
  }

  @Override
  public void artifactDescriptorInvalid(RepositoryEvent event) {
    artifactDescriptorMissing(event);
  }

  @Override
  public void artifactDownloaded(RepositoryEvent event) {
    if (event.getException() == null) {
      progress.report("Fetched " + Words.count(downloads.incrementAndGet(), "POM") + " so far.");
    }
  }

  /** Has a missing or invalid POM reported as an error. */
  static final class Strict implements ArtifactDescriptorPolicy {
    @Override
    public int getPolicy(RepositorySystemSession session, ArtifactDescriptorPolicyRequest request) {
      return STRICT;
    }
  }
}
