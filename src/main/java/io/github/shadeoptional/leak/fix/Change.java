package io.github.shadeoptional.leak.fix;

import com.google.auto.value.AutoValue;
import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.leak.fix.needs.Need;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.graph.Tree;
import io.github.shadeoptional.project.reactor.Declaration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A broken invariant: something that the edits must not change, but do. */
@AutoValue
public abstract class Change {
  /** Where the change shows. */
  public enum Place {
    CLASS_PATH,
    JAR,
    PUBLISHED_POM
  }

  public abstract Place place();

  public abstract ArtifactKey key();

  public abstract @Nullable Resolved was();

  public abstract @Nullable Resolved now();

  /** What a declaration has to provide to undo it; null if that is all that was there. */
  public abstract @Nullable Need need();

  /** The declaration next to which that one belongs, if it is not where the library came from. */
  public abstract @Nullable Declaration beside();

  public static Change of(
      Place place, ArtifactKey key, @Nullable Resolved was, @Nullable Resolved now) {
    return of(place, key, was, now, null, null);
  }

  private static Change of(
      Place place,
      ArtifactKey key,
      @Nullable Resolved was,
      @Nullable Resolved now,
      @Nullable Need need,
      @Nullable Declaration beside) {
    return new AutoValue_Change(place, key, was, now, need, beside);
  }

  public Change because(Need cause) {
    return of(place(), key(), was(), now(), cause, beside());
  }

  public Change beside(Declaration neighbour) {
    return of(place(), key(), was(), now(), need(), neighbour);
  }

  /** The first of two changes to one library, with the needs of both. */
  public Change and(Change other) {
    return need() != null && other.need() != null ? because(other.need().and(need())) : this;
  }

  public static List<Change> between(Place place, Tree was, Tree now) {
    List<Change> changes = new ArrayList<>();
    for (Resolved before : was.nodes()) {
      if (!before.hasVersionAndScopeOf(now.get(before.key()))) {
        changes.add(of(place, before.key(), before, now.get(before.key())));
      }
    }
    now.nodes().stream()
        .filter(after -> !was.contains(after.key()))
        .forEach(after -> changes.add(of(place, after.key(), null, after)));
    return changes;
  }

  /** Whether undoing one of the other changes may undo this one too. */
  public boolean followsFrom(Set<ArtifactKey> changed) {
    return (was() != null && was().route.passesThrough(changed::contains))
        || (now() != null && now().route.passesThrough(changed::contains));
  }
}
