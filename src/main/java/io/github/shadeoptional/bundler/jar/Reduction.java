package io.github.shadeoptional.bundler.jar;

import io.github.shadeoptional.graph.Resolved;
import java.util.function.Predicate;

/** What an execution does to the dependencies in the POM that it writes. */
public final class Reduction {
  public final Predicate<Resolved> removes;

  /** Whether what lay beneath the removed dependencies is declared in their place. */
  public final boolean promotes;

  /** Whether they stay declared, with the scope provided. */
  public final boolean keepsAsProvided;

  public Reduction(Predicate<Resolved> removes, boolean promotes, boolean keepsAsProvided) {
    this.removes = removes;
    this.promotes = promotes;
    this.keepsAsProvided = keepsAsProvided;
  }
}
