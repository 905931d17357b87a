package io.github.shadeoptional.reactor;

import io.github.shadeoptional.common.Location;

/** A {@code <profile>} of one POM. */
public final class PomProfile {
  /** How it comes to be active, as far as that bears on copying it to another POM. */
  public enum Activation {
    BY_DEFAULT,
    BY_FILE,
    THE_SAME_EVERYWHERE
  }

  public final String id;
  public final Location location;
  public final Activation activation;

  public PomProfile(String id, Location location, Activation activation) {
    this.id = id;
    this.location = location;
    this.activation = activation;
  }
}
