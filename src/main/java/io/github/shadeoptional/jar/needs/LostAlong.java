package io.github.shadeoptional.jar.needs;

import static java.lang.String.format;
import static java.util.Collections.emptyList;
import static java.util.Collections.emptySet;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.linker.classes.Reference;
import io.github.shadeoptional.linker.program.Program;
import io.github.shadeoptional.linker.program.Reached;
import io.github.shadeoptional.linker.program.Roots;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds what the missing classes would need in their turn, once they are back. The jar cannot show
 * that, so their code is followed as it was before bundling.
 */
public final class LostAlong {
  private LostAlong() {}

  /**
   * One need for each further class that is gone too. None of them is certain as the jar stands.
   */
  public static List<Unmet> with(List<Unmet> missing, Comparison comparison) {
    if (missing.isEmpty()) {
      return emptyList();
    }
    Predicate<String> isLost =
        name ->
            comparison.before.entryWith(name) != null
                && !comparison.finds(comparison.jar, comparison.origins.newName(name));
    Roots roots = new Roots();
    for (Unmet each : missing) {
      // A provider, or a class that is loaded by its name, is made without a reference to show it.
      Reference.Kind use =
          each.oldReferences().isEmpty() ? Reference.Kind.CREATES_BY_NAME : Reference.Kind.TYPE;
      roots.calls.add(new Reference(use, each.oldClass(), 0, 0));
      roots.calls.addAll(each.oldReferences());
    }
    // What has stayed counts as outside, and so may call whatever a lost class overrides.
    Program mended =
        new Program(
            comparison.before, roots, file -> isLost.test(file.name), emptySet(), emptyList());
    Set<String> known = Lists.mapToSet(missing, Unmet::oldClass);
    List<Unmet> found = new ArrayList<>();
    for (String name : mended.certainClasses()) {
      Reached reached = mended.ofLoading(requireNonNull(comparison.before.find(name)));
      if (isLost.test(name) && !known.contains(name) && reached.isCertain()) {
        found.add(
            Unmet.ofClass(Unmet.Kind.MISSING_CLASS, comparison.origins.newName(name), name)
                .source(comparison.before.entryWith(name))
                .example(
                    format(
                        "%s, which is missing, needs %s in its turn",
                        Words.javaName(reached.chain.classes().get(0)), Words.javaName(name)))
                .reached(reached.inDoubt())
                .build());
      }
    }
    return found;
  }
}
