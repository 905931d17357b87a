package io.github.shadeoptional.leak.advice;

import io.github.shadeoptional.common.DebugLog;
import io.github.shadeoptional.common.GoalException;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Runs the steps of advice. One that fails becomes a warning, and leaves the verdict alone. */
public final class Attempts {
  public final List<Finding> failures = new ArrayList<>();
  private final Location where;
  private final DebugLog debug;

  public Attempts(Location where, DebugLog debug) {
    this.where = where;
    this.debug = debug;
  }

  /** {@code what} completes the sentence "cannot work out". */
  public <T> T orElse(String what, Supplier<T> step, T fallback) {
    try {
      return step.get();
    } catch (RuntimeException e) {
      String cause = e instanceof GoalException ? ((GoalException) e).explanation() : e.toString();
      debug.log("Cannot work out " + what + '.', e);
      failures.add(
          Finding.warning(
              FindingKind.ADVICE_FAILED,
              what,
              where,
              "the verdict stands, but the goal cannot work out " + what + ": " + cause));
      return fallback;
    }
  }
}
