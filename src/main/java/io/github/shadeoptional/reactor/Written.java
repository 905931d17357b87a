package io.github.shadeoptional.reactor;

import io.github.shadeoptional.common.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A declaration or managed entry, as it stands in its POM. */
public final class Written {
  public final Spelling spelling;
  public final Location location;
  public final @Nullable PomProfile profile;

  /** The same POM's other declarations of the artifact, which other profiles choose. */
  public final List<Written> alternatives;

  public Written(
      Spelling spelling,
      Location location,
      @Nullable PomProfile profile,
      List<Written> alternatives) {
    this.spelling = spelling;
    this.location = location;
    this.profile = profile;
    this.alternatives = alternatives;
  }
}
