package io.github.shadeoptional.fix;

import io.github.shadeoptional.model.ArtifactKey;
import io.github.shadeoptional.model.Resolved;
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

  Change(Place place, ArtifactKey key, @Nullable Resolved was, @Nullable Resolved now) {
    this.place = place;
    this.key = key;
    this.was = was;
    this.now = now;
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
