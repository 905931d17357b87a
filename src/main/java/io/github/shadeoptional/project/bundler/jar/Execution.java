package io.github.shadeoptional.project.bundler.jar;

import io.github.shadeoptional.project.graph.Resolved;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One jar that one execution writes, and which dependencies go into it as classes. */
public final class Execution {

  public final ExecutionId id;
  public final Output output;
  public final Selection selection;
  public final @Nullable Reduction reduction;
  public final Rewrite rewrite;

  public Execution(
      ExecutionId id,
      Output output,
      Selection selection,
      @Nullable Reduction reduction,
      Rewrite rewrite) {
    this.id = id;
    this.output = output;
    this.selection = selection;
    this.reduction = reduction;
    this.rewrite = rewrite;
  }

  /** For a plugin that leaves the POM alone. */
  public Execution(ExecutionId id, Output output, Selection selection, Rewrite rewrite) {
    this(id, output, selection, null, rewrite);
  }

  boolean takesNothing() {
    return selection.equals(Selection.NOTHING);
  }

  public static boolean anyTakes(List<Execution> executions, Resolved dependency) {
    return executions.stream().anyMatch(each -> each.selection.takes.test(dependency));
  }
}
