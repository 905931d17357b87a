package io.github.shadeoptional.leak.fix.search;

import io.github.shadeoptional.leak.advice.LeakEdit;
import io.github.shadeoptional.leak.fix.Refusal;

/** Leaks that stay, because their edit is refused. */
public final class UnfixedLeak {
  public final LeakEdit finding;
  public final Refusal refusal;

  /** False where the library's jar was not read, so that a real run may decide otherwise. */
  public final boolean certain;

  UnfixedLeak(LeakEdit finding, Refusal refusal, boolean certain) {
    this.finding = finding;
    this.refusal = refusal;
    this.certain = certain;
  }
}
