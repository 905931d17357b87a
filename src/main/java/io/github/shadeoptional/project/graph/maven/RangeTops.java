package io.github.shadeoptional.project.graph.maven;

import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.project.reactor.maven.Conversions;
import java.util.Iterator;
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

  /** Collects again with all versions if one that was dropped could have won, or helped. */
  static CollectResult collect(
      RepositorySystemSession session,
      Function<RepositorySystemSession, CollectResult> collection,
      Predicate<Artifact> isRelocated) {
    RangeTops filter = new RangeTops();
    try {
      CollectResult result =
          collection.apply(
              session.getVersionFilter() != null
                  ? session
                  : new DefaultRepositorySystemSession(session).setVersionFilter(filter));
      if (!filter.droppedAny
          || (result.getExceptions().isEmpty() && filter.sufficed(isRelocated))) {
        return result;
      }
    } catch (CannotJudgeException e) {
      if (!filter.droppedAny) {
        throw e;
      }
    }
    return collection.apply(session);
  }

  /** False if ranges end differently, or the highest version has moved. */
  private boolean sufficed(Predicate<Artifact> isRelocated) {
    return Lists.mapToSet(tops, Conversions::key).size()
            == Lists.mapToSet(tops, Conversions::coordinates).size()
        && tops.stream().noneMatch(isRelocated);
  }
}
