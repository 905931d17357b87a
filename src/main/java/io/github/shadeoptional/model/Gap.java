package io.github.shadeoptional.model;

/** A place where the dependency graph is not known. */
public final class Gap {
  /** Why an artifact's dependencies are unknown, whichever route leads to it. */
  public static final class Cause {
    public final String reason;

    /** False for a jar that was published without a POM, and so has no dependencies. */
    public final boolean fatal;

    public Cause(String reason, boolean fatal) {
      this.reason = reason;
      this.fatal = fatal;
    }
  }

  public final Route route;
  public final Cause cause;

  public Gap(Route route, Cause cause) {
    this.route = route;
    this.cause = cause;
  }

  @Override
  public String toString() {
    return route.end + ": " + cause.reason;
  }
}
