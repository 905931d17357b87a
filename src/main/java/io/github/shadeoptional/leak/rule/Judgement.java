package io.github.shadeoptional.leak.rule;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.project.graph.Route;
import io.github.shadeoptional.project.prediction.Bundled;
import org.jspecify.annotations.Nullable;

/** The verdict on one bundled dependency. */
public final class Judgement {
  /** What keeps a bundled dependency from siblings. The names are part of the JSON format. */
  public enum Cure {
    OPTIONAL,
    REDUCE
  }

  public final Bundled bundled;
  public final Verdict verdict;

  /** The path that decides: the one that leaks, that a consumer takes, or that is optional. */
  public final Route route;

  /** Set where the verdict is hidden. */
  public final @Nullable Cure hiddenBy;

  Judgement(Bundled bundled, Verdict verdict, Route route, @Nullable Cure hiddenBy) {
    this.hiddenBy = hiddenBy;
    this.bundled = bundled;
    this.verdict = verdict;
    this.route = route;
  }

  public ArtifactKey key() {
    return bundled.key();
  }

  public Coordinates coordinates() {
    return bundled.dependency.coordinates();
  }

  /** Whether other modules can still receive it. */
  public boolean isPassedOn() {
    return verdict == Verdict.LEAK || verdict == Verdict.SHARED;
  }

  public Location location() {
    return route.start.location;
  }

  public Judgement along(Route other) {
    return new Judgement(bundled, verdict, other, hiddenBy);
  }
}
