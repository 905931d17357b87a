package io.github.shadeoptional.rule;

import io.github.shadeoptional.bundler.jar.Execution;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.graph.Resolved;
import io.github.shadeoptional.prediction.ModuleBuild;
import io.github.shadeoptional.reactor.Declaration;
import io.github.shadeoptional.reactor.Scopes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/** Finds the flags that hide a library from siblings in a build that does not bundle it. */
public final class FlagsToLift {
  private FlagsToLift() {}

  /** {@code made} fill the main jar in this build, and {@code possible} do in some build. */
  public static List<Declaration> hiddenBy(
      ModuleBuild build, List<Execution> made, List<Execution> possible) {
    List<Declaration> optional =
        Lists.filter(
            build.module.declarations,
            each -> each.optional && Scopes.isCompileOrRuntime(each.scope));
    Predicate<Resolved> isLacking =
        each -> Execution.anyTakes(possible, each) && !Execution.anyTakes(made, each);
    List<Declaration> hidden = new ArrayList<>();
    for (Declaration declaration :
        made.containsAll(possible) ? Collections.<Declaration>emptyList() : optional) {
      Resolved itself = Resolved.declared(declaration);
      if (Execution.anyTakes(possible, itself)
          ? isLacking.test(itself)
          : build.tree().nodes().stream()
              .anyMatch(each -> each.route.start.equals(declaration) && isLacking.test(each))) {
        hidden.add(declaration);
      }
    }
    return hidden;
  }
}
