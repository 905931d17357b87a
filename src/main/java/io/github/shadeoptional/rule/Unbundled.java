package io.github.shadeoptional.rule;

import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.model.Bundling;
import io.github.shadeoptional.model.Declaration;
import io.github.shadeoptional.model.Resolved;
import io.github.shadeoptional.model.Scopes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/** Finds the flags that hide a library from siblings in a build that does not bundle it. */
public final class Unbundled {
  private Unbundled() {}

  /** {@code made} fill the main jar in this build, and {@code possible} do in some build. */
  public static List<Declaration> hiddenBy(
      Build build, List<Bundling> made, List<Bundling> possible) {
    List<Declaration> optional =
        build.module.declarations.stream()
            .filter(each -> each.optional && Scopes.isCompileOrRuntime(each.scope))
            .collect(toList());
    Predicate<Resolved> isLacking = each -> takes(possible, each) && !takes(made, each);
    List<Declaration> hidden = new ArrayList<>();
    for (Declaration declaration :
        made.containsAll(possible) ? Collections.<Declaration>emptyList() : optional) {
      Resolved itself = Resolved.declared(declaration);
      if (takes(possible, itself)
          ? isLacking.test(itself)
          : build.tree().nodes().stream()
              .anyMatch(each -> each.route.start.equals(declaration) && isLacking.test(each))) {
        hidden.add(declaration);
      }
    }
    return hidden;
  }

  private static boolean takes(List<Bundling> bundlings, Resolved dependency) {
    return bundlings.stream().anyMatch(each -> each.selection.takes.test(dependency));
  }
}
