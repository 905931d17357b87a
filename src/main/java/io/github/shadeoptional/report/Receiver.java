package io.github.shadeoptional.report;

import io.github.shadeoptional.leak.advice.Relocated;
import io.github.shadeoptional.leak.rule.Judgement;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.graph.Route;
import io.github.shadeoptional.project.reactor.ReactorModule;
import org.jspecify.annotations.Nullable;

/** One bundled dependency that one sibling receives all the same. */
public final class Receiver {
  public final Judgement bundled;
  public final ReactorModule sibling;

  /** As the sibling resolves it. */
  public final Resolved received;

  /** From the sibling's declaration, through the bundling module, to the dependency. */
  public final Route route;

  /** Set if the sibling bundles the dependency a second time. */
  public final @Nullable Relocated firstCopyRelocated;

  Receiver(
      Judgement bundled,
      ReactorModule sibling,
      Resolved received,
      Route route,
      @Nullable Relocated firstCopyRelocated) {
    this.bundled = bundled;
    this.sibling = sibling;
    this.received = received;
    this.route = route;
    this.firstCopyRelocated = firstCopyRelocated;
  }

  public boolean isBundledAgain() {
    return firstCopyRelocated != null;
  }

  public boolean isOtherVersion() {
    return !received.coordinates().version().equals(bundled.coordinates().version());
  }
}
