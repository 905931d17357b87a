package io.github.shadeoptional.project.reactor;

import io.github.shadeoptional.common.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A declaration or managed entry, as it stands in its POM. */
public final class WrittenDependency {
  public final Spelling spelling;
  public final Location location;
  public final @Nullable PomProfile profile;

  /** The same POM's other declarations of the artifact, which other profiles choose. */
  public final List<WrittenDependency> alternatives;

  public WrittenDependency(
      Spelling spelling,
      Location location,
      @Nullable PomProfile profile,
      List<WrittenDependency> alternatives) {
    this.spelling = spelling;
    this.location = location;
    this.profile = profile;
    this.alternatives = alternatives;
  }
}
