package io.github.shadeoptional.jar;

import com.google.auto.value.AutoValue;
import io.github.shadeoptional.common.Coordinates;
import java.util.Optional;

/** What one library, or the module itself, has in a jar. */
@AutoValue
public abstract class Part {
  /** Empty for the module's own entries, and for those that the build has made. */
  public abstract Optional<Coordinates> library();

  /** Compressed, as it counts in the jar. */
  public abstract long bytes();

  public abstract int classes();

  public abstract int relocatedClasses();

  /** Those that any method of a reached class refers to. */
  public abstract int reachedClasses();

  /** The size of the other classes. */
  public abstract long unreachedBytes();

  public static Part of(
      Optional<Coordinates> library,
      long bytes,
      int classes,
      int relocatedClasses,
      int reachedClasses,
      long unreachedBytes) {
    return new AutoValue_Part(
        library, bytes, classes, relocatedClasses, reachedClasses, unreachedBytes);
  }

  Part plus(Part other) {
    return of(
        library(),
        bytes() + other.bytes(),
        classes() + other.classes(),
        relocatedClasses() + other.relocatedClasses(),
        reachedClasses() + other.reachedClasses(),
        unreachedBytes() + other.unreachedBytes());
  }
}
