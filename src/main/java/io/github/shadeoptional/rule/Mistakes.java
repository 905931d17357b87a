package io.github.shadeoptional.rule;

import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.model.ArtifactKey;
import io.github.shadeoptional.model.Bundling;
import io.github.shadeoptional.model.Declaration;
import io.github.shadeoptional.model.Resolved;
import io.github.shadeoptional.model.Route;
import io.github.shadeoptional.model.Warning;
import io.github.shadeoptional.model.Words;
import java.util.ArrayList;
import java.util.List;

/** Mistakes next door to a leak, which get a warning. */
final class Mistakes {
  private static final int NAMED = 4;

  private Mistakes() {}

  /** Reduction removes declarations, so this needs no graph. */
  static List<Warning> strippedMainJar(Build build) {
    List<Bundling> main = build.packaging.intoMainJar();
    List<Warning> warnings = new ArrayList<>();
    for (Bundling side : build.packaging.intoSideJars()) {
      if (side.reduction == null) {
        continue;
      }
      List<ArtifactKey> stripped =
          build.module.declarations.stream()
              .filter(
                  each -> each.reachesConsumers() && each.origin != Declaration.Origin.INHERITED)
              .map(
                  each -> new Resolved(Route.startingAt(each, each.coordinates), each.scope, false))
              .filter(
                  each ->
                      side.selection.takes.test(each)
                          && main.stream().noneMatch(other -> other.selection.takes.test(each)))
              .map(Resolved::key)
              .collect(toList());
      if (!stripped.isEmpty()) {
        warnings.add(
            new Warning(
                Warning.Kind.STRIPPED_MAIN_JAR,
                side.execution.location,
                side.execution
                    + " makes a side jar, but its reduced POM strips the main jar of "
                    + Words.firstOf(stripped, NAMED)
                    + ": set <createDependencyReducedPom>false</createDependencyReducedPom>"));
      }
    }
    return warnings;
  }
}
