package io.github.shadeoptional.bundler.jar;

import io.github.shadeoptional.graph.Resolved;
import java.util.function.Predicate;

/** What an execution does to the POM that the module publishes. */
public final class Reduction {
  public final Predicate<Resolved> removes;

  /** Whether what lay beneath the removed dependencies is declared in their place. */
  public final boolean promotes;

  public Reduction(Predicate<Resolved> removes, boolean promotes) {
    this.removes = removes;
    this.promotes = promotes;
  }
}
