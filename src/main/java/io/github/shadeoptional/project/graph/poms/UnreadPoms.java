package io.github.shadeoptional.project.graph.poms;

import io.github.shadeoptional.common.GoalInterruptedException;
import io.github.shadeoptional.common.Progress;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.project.reactor.maven.Conversions;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.maven.project.DependencyResolutionException;
import org.eclipse.aether.AbstractRepositoryListener;
import org.eclipse.aether.RepositoryEvent;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.collection.DependencyCollectionException;
import org.eclipse.aether.resolution.ArtifactDescriptorException;
import org.eclipse.aether.resolution.ArtifactDescriptorPolicy;

/**
 * Notes the POMs that could not be read. Maven's collector takes such a POM for an empty one, and
 * remembers it as that.
 */
final class UnreadPoms extends AbstractRepositoryListener {
  /** Has a missing or invalid POM thrown as an error, which leaves nothing in the cache. */
  static final ArtifactDescriptorPolicy STRICT =
      (session, request) -> ArtifactDescriptorPolicy.STRICT;

  private final Progress progress;
  private final Set<String> unread = ConcurrentHashMap.newKeySet();
  private final AtomicInteger downloads = new AtomicInteger();

  UnreadPoms(Progress progress) {
    this.progress = progress;
  }

  boolean hasDownloaded() {
    return downloads.get() > 0;
  }

  boolean contains(Artifact artifact) {
    return !unread.isEmpty() && unread.contains(id(artifact));
  }

  void remove(Artifact artifact) {
    unread.remove(id(artifact));
  }

  private static String id(Artifact artifact) {
    return Conversions.coordinates(artifact).pomId();
  }

  /** Adds the POMs on which a collection has failed. */
  void addCausesOf(Throwable failure) {
    GoalInterruptedException.check();
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof DependencyCollectionException) {
        ((DependencyCollectionException) cause)
            .getResult()
            .getExceptions()
            .forEach(this::addCausesOf);
      } else if (cause instanceof DependencyResolutionException) {
        // From Maven 3.9 on, this has no cause.
        ((DependencyResolutionException) cause)
            .getResult()
            .getCollectionErrors()
            .forEach(this::addCausesOf);
      } else if (cause instanceof ArtifactDescriptorException) {
        unread.add(
            id(((ArtifactDescriptorException) cause).getResult().getRequest().getArtifact()));
      }
    }
  }

  @Override
  public void artifactDescriptorMissing(RepositoryEvent event) {
    if (!STRICT.equals(event.getSession().getArtifactDescriptorPolicy())) {
      unread.add(id(event.getArtifact()));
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
}
