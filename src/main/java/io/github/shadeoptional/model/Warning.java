package io.github.shadeoptional.model;

/** A mistake that does not fail the build. */
public final class Warning {
  /** The names are part of the JSON format. */
  public enum Kind {
    STRANDED,
    STRIPPED_MAIN_JAR,
    UNUSED_INCLUDE,
    UNUSED_IGNORE,
    NO_POM,
    NOT_INTERPRETED,
    UNKNOWN_RECEIVER
  }

  public final Kind kind;
  public final Location location;
  public final String message;

  public Warning(Kind kind, Location location, String message) {
    this.kind = kind;
    this.location = location;
    this.message = message;
  }

  @Override
  public String toString() {
    return location + "  " + message;
  }
}
