package io.github.shadeoptional.graph.maven;

import io.github.shadeoptional.common.BadInputException;
import io.github.shadeoptional.reactor.maven.Conversions;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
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

  /**
   * Empty if a dropped version could have won: ranges end differently, or the highest has moved.
   */
  Optional<CollectResult> attempt(
      Supplier<CollectResult> collection, Predicate<Artifact> isRelocated) {
    try {
      return Optional.of(collection.get())
          .filter(
              result -> sufficed(isRelocated) && (!droppedAny || result.getExceptions().isEmpty()));
    } catch (BadInputException e) {
      if (droppedAny) {
        return Optional.empty();
      }
      throw e;
    }
  }

  private boolean sufficed(Predicate<Artifact> isRelocated) {
    return !droppedAny
        || (tops.stream().map(Conversions::key).distinct().count()
                == tops.stream().map(Conversions::coordinates).distinct().count()
            && tops.stream().noneMatch(isRelocated));
  }
}
