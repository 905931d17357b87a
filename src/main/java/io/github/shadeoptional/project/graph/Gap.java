package io.github.shadeoptional.project.graph;

import io.github.shadeoptional.common.Lists;
import java.util.List;

/** A place where the dependency graph is not known. */
public final class Gap {
  /** How much is known about a POM that could not be read. */
  public enum Kind {
    /** The jar was published without one, and so has no dependencies. */
    NO_POM,
    /** It is missing or invalid, and no build gets any further. */
    BROKEN,
    /** A repository failed, so the next build may find it. */
    UNANSWERED
  }

  /** Why an artifact's dependencies are unknown, whichever route leads to it. */
  public static final class Cause {
    public final String reason;
    public final Kind kind;

    public Cause(String reason, Kind kind) {
      this.reason = reason;
      this.kind = kind;
    }
  }

  public final Route route;
  public final Cause cause;

  public Gap(Route route, Cause cause) {
    this.route = route;
    this.cause = cause;
  }

  public String explanation() {
    return route + ": " + cause.reason;
  }

  /** One line for each of these that keeps a module from being judged. */
  public static List<String> explainFatal(List<Gap> gaps) {
    return Lists.map(
        Lists.filter(gaps, gap -> gap.cause.kind != Kind.NO_POM),
        gap -> gap.route.start.location + "  " + gap.explanation());
  }
}
