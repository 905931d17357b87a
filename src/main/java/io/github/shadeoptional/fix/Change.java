package io.github.shadeoptional.fix;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.graph.Resolved;
import io.github.shadeoptional.graph.Tree;
import io.github.shadeoptional.reactor.Declaration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A broken invariant: something that the edits must not change, but do. */
public final class Change {
  /** Where the change shows. */
  public enum Place {
    CLASS_PATH,
    JAR,
    PUBLISHED_POM
  }

  public final Place place;
  public final ArtifactKey key;
  public final @Nullable Resolved was;
  public final @Nullable Resolved now;

  /** What a declaration has to provide to undo it; null if that is all that was there. */
  public final @Nullable Need need;

  /** The declaration next to which that one belongs, if it is not where the library came from. */
  final @Nullable Declaration beside;

  Change(Place place, ArtifactKey key, @Nullable Resolved was, @Nullable Resolved now) {
    this(place, key, was, now, null, null);
  }

  private Change(
      Place place,
      ArtifactKey key,
      @Nullable Resolved was,
      @Nullable Resolved now,
      @Nullable Need need,
      @Nullable Declaration beside) {
    this.place = place;
    this.key = key;
    this.was = was;
    this.now = now;
    this.need = need;
    this.beside = beside;
  }

  Change because(Need cause) {
    return new Change(place, key, was, now, cause, beside);
  }

  Change beside(Declaration neighbour) {
    return new Change(place, key, was, now, need, neighbour);
  }

  /** The first of two changes to one library, with the needs of both. */
  Change and(Change other) {
    return need != null && other.need != null ? because(other.need.and(need)) : this;
  }

  static List<Change> between(Place place, Tree was, Tree now) {
    List<Change> changes = new ArrayList<>();
    for (Resolved before : was.nodes()) {
      if (!before.hasVersionAndScopeOf(now.get(before.key()))) {
        changes.add(new Change(place, before.key(), before, now.get(before.key())));
      }
    }
    now.nodes().stream()
        .filter(after -> !was.contains(after.key()))
        .forEach(after -> changes.add(new Change(place, after.key(), null, after)));
    return changes;
  }

  /** Whether undoing one of the other changes may undo this one too. */
  boolean followsFrom(Set<ArtifactKey> changed) {
    return (was != null && was.route.passesThrough(changed::contains))
        || (now != null && now.route.passesThrough(changed::contains));
  }
}
