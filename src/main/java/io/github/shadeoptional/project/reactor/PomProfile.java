package io.github.shadeoptional.project.reactor;

import com.google.auto.value.AutoValue;
import io.github.shadeoptional.common.Location;

/** A {@code <profile>} of one POM. */
@AutoValue
public abstract class PomProfile {
  /** How it comes to be active, as far as that bears on copying it to another POM. */
  public enum Activation {
    BY_DEFAULT,
    BY_FILE,
    THE_SAME_EVERYWHERE
  }

  public abstract String id();

  public abstract Location location();

  public abstract Activation activation();

  public static PomProfile of(String id, Location location, Activation activation) {
    return new AutoValue_PomProfile(id, location, activation);
  }
}
