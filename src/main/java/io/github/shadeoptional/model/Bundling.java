package io.github.shadeoptional.model;

import org.jspecify.annotations.Nullable;

/** One jar that one execution writes, and which dependencies go into it as classes. */
public final class Bundling {

  public final Execution execution;
  public final Output output;
  public final Selection selection;
  public final @Nullable Reduction reduction;
  public final Rewrite rewrite;

  public Bundling(
      Execution execution,
      Output output,
      Selection selection,
      @Nullable Reduction reduction,
      Rewrite rewrite) {
    this.execution = execution;
    this.output = output;
    this.selection = selection;
    this.reduction = reduction;
    this.rewrite = rewrite;
  }

  /** For a plugin that leaves the POM alone. */
  public Bundling(Execution execution, Output output, Selection selection, Rewrite rewrite) {
    this(execution, output, selection, null, rewrite);
  }

  boolean takesNothing() {
    return selection.equals(Selection.NOTHING);
  }
}
