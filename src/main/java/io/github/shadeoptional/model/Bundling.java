package io.github.shadeoptional.model;

/** One jar that one execution writes, and which dependencies go into it as classes. */
public final class Bundling {
  /** What an execution does to the POM that the module publishes. */
  public enum Reduction {
    NONE,
    REMOVE_BUNDLED,
    REMOVE_BUNDLED_AND_PROMOTE
  }

  public final Execution execution;
  public final Output output;
  public final Selection selection;
  public final Reduction reduction;
  public final Rewrite rewrite;

  public Bundling(
      Execution execution,
      Output output,
      Selection selection,
      Reduction reduction,
      Rewrite rewrite) {
    this.execution = execution;
    this.output = output;
    this.selection = selection;
    this.reduction = reduction;
    this.rewrite = rewrite;
  }

  /** For a plugin that leaves the POM alone. */
  public Bundling(Execution execution, Output output, Selection selection, Rewrite rewrite) {
    this(execution, output, selection, Reduction.NONE, rewrite);
  }

  boolean takesNothing() {
    return selection.equals(Selection.NOTHING);
  }
}
