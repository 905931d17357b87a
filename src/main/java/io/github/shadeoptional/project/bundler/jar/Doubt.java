package io.github.shadeoptional.project.bundler.jar;

import io.github.shadeoptional.common.Location;

/** Configuration that may bundle something, but cannot be interpreted. */
public final class Doubt {
  public final Location location;
  public final String message;
  public final boolean mayBeMainJar;

  public Doubt(Location location, String message, boolean mayBeMainJar) {
    this.location = location;
    this.message = message;
    this.mayBeMainJar = mayBeMainJar;
  }
}
