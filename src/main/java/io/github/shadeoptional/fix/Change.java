package io.github.shadeoptional.fix;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.graph.Resolved;
import io.github.shadeoptional.graph.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Something that an edit must not change, but does. */
final class Change {
  /** Where the change shows. */
  enum Place {
    CLASS_PATH("its dependencies"),
    JAR("its jar"),
    PUBLISHED_POM("what users of its published POM receive");

    final String words;

    Place(String words) {
      this.words = words;
    }
  }

  final Place place;
  final ArtifactKey key;
  final @Nullable Resolved was;
  final @Nullable Resolved now;

  /** What a declaration has to provide to undo it; null if that is all that was there. */
  final @Nullable Need need;

  Change(Place place, ArtifactKey key, @Nullable Resolved was, @Nullable Resolved now) {
    this(place, key, was, now, null);
  }

  private Change(
      Place place,
      ArtifactKey key,
      @Nullable Resolved was,
      @Nullable Resolved now,
      @Nullable Need need) {
    this.need = need;
    this.place = place;
    this.key = key;
    this.was = was;
    this.now = now;
  }

  Change because(Need cause) {
    return new Change(place, key, was, now, cause);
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

  @Override
  public String toString() {
    if (was == null) {
      return place.words + " would gain " + now;
    }
    return place.words
        + (now == null ? " would lose " + was : " would have " + now + " instead of " + was);
  }
}
