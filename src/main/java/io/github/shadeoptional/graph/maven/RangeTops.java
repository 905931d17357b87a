package io.github.shadeoptional.graph.maven;

import io.github.shadeoptional.common.BadInputException;
import io.github.shadeoptional.reactor.maven.Conversions;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.collection.CollectResult;
import org.eclipse.aether.collection.DependencyCollectionContext;
import org.eclipse.aether.collection.VersionFilter;
import org.eclipse.aether.version.Version;

/**
 * Keeps only the highest version of each range, for one collection. Maven reads the POM of every
 * version in a range, which can be hundreds, and then takes the highest unless ranges disagree.
 */
final class RangeTops implements VersionFilter {
  private final Set<Artifact> tops = ConcurrentHashMap.newKeySet();
  private volatile boolean droppedAny;

  @Override
  public void filterVersions(VersionFilterContext context) {
    for (Iterator<Version> ascending = context.iterator(); ascending.hasNext(); ) {
      Version version = ascending.next();
      if (ascending.hasNext()) {
        ascending.remove();
        droppedAny = true;
      } else {
        tops.add(context.getDependency().getArtifact().setVersion(version.toString()));
      }
    }
  }

  @Override
  public VersionFilter deriveChildFilter(DependencyCollectionContext context) {
    return this;
  }

  /** Empty if it fails where the dropped versions might have helped. */
  Optional<CollectResult> collect(
      RepositorySystemSession session,
      Function<RepositorySystemSession, CollectResult> collection) {
    try {
      return Optional.of(
              collection.apply(
                  session.getVersionFilter() != null
                      ? session
                      : new DefaultRepositorySystemSession(session).setVersionFilter(this)))
          .filter(result -> !droppedAny || result.getExceptions().isEmpty());
    } catch (BadInputException e) {
      if (droppedAny) {
        return Optional.empty();
      }
      throw e;
    }
  }

  /**
   * False if a dropped version could have won: ranges end differently, or the highest has moved.
   */
  boolean sufficed(Predicate<Artifact> isRelocated) {
    return !droppedAny
        || (tops.stream().map(Conversions::key).distinct().count()
                == tops.stream().map(Conversions::coordinates).distinct().count()
            && tops.stream().noneMatch(isRelocated));
  }
}
