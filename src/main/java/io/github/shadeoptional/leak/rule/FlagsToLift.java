package io.github.shadeoptional.leak.rule;

import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.Scopes;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Finds the flags that hide a library from siblings in a build that has not bundled it. */
public final class FlagsToLift {
  private FlagsToLift() {}

  /** The declarations that siblings would receive without their flag. */
  public static List<Declaration> candidates(ReactorModule module) {
    return Lists.filter(
        module.declarations, each -> each.optional && Scopes.isCompileOrRuntime(each.scope));
  }

  /**
   * {@code made} have filled the main jar in this build, and {@code elsewhere} would under other
   * profiles or properties. A flag on what only those would bundle stays if it is {@code meant}.
   */
  public static List<Declaration> of(
      ModuleBuild build,
      List<Execution> made,
      Supplier<List<Execution>> elsewhere,
      Predicate<Resolved> meant) {
    List<Declaration> open =
        Lists.filter(
            candidates(build.module), each -> !Execution.anyTakes(made, Resolved.declared(each)));
    if (open.isEmpty()) {
      return open;
    }
    List<Execution> own = build.jars.intoMainJar();
    List<Execution> others = elsewhere.get();
    if (made.containsAll(own) && others.isEmpty()) {
      return emptyList();
    }
    Predicate<Resolved> isLacking =
        each ->
            !Execution.anyTakes(made, each)
                && (Execution.anyTakes(own, each)
                    || (Execution.anyTakes(others, each)
                        && !meant.test(each)
                        && !meant.test(Resolved.declared(each.route.start))));
    return Lists.filter(
        open,
        flagged ->
            isLacking.test(Resolved.declared(flagged))
                || build.tree().nodes().stream()
                    .anyMatch(each -> each.route.start.equals(flagged) && isLacking.test(each)));
  }
}
