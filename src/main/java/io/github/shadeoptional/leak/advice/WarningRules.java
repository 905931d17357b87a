package io.github.shadeoptional.leak.advice;

import static java.lang.String.format;
import static java.util.Collections.emptyList;
import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.leak.rule.Settings;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.Declaration;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the mistakes in bundling that get a warning. None asks for the graph of a module that
 * bundles nothing.
 */
final class WarningRules {

  private WarningRules() {}

  static List<Finding> notInterpreted(ModuleBuild build, Settings settings) {
    return build.jars.doubts.stream()
        .filter(each -> each.mayBeMainJar || settings.allJars)
        .sorted(comparing(each -> !each.mayBeMainJar))
        .map(
            each ->
                Finding.warning(
                    FindingKind.NOT_INTERPRETED, each.message, each.location, each.message))
        .collect(toList());
  }

  /** Reduction removes declarations, so this needs no graph. */
  static List<Finding> strippedMainJar(ModuleBuild build) {
    List<Execution> main = build.jars.intoMainJar();
    List<Finding> warnings = new ArrayList<>();
    for (Execution side : build.jars.intoSideJars()) {
      List<ArtifactKey> stripped =
          build.module.passedOn().stream()
              .filter(each -> side.reduction != null && each.origin != Declaration.Origin.INHERITED)
              .map(Resolved::declared)
              .filter(each -> side.selection.takes.test(each) && !Execution.anyTakes(main, each))
              .map(Resolved::key)
              .collect(toList());
      if (!stripped.isEmpty()) {
        warnings.add(
            Finding.warning(
                FindingKind.STRIPPED_MAIN_JAR,
                side.id.name,
                side.id.location,
                format(
                    "%s makes a side jar, but its reduced POM strips the main jar of %s",
                    side.id, Words.firstOf(stripped, 4))));
      }
    }
    return warnings;
  }

  static List<Finding> noPom(ModuleBuild build, Settings settings) {
    return !build.bundlesAny(settings.allJars)
        ? emptyList()
        : Lists.map(
            build.gaps(),
            gap ->
                Finding.warning(
                    FindingKind.NO_POM,
                    gap.route.end.key().toString(),
                    gap.route.start.location,
                    gap.explanation()));
  }

  /** An include that other modules inherit is left to the report, which sees them all. */
  static List<Finding> unusedIncludes(ModuleBuild build, ReactorBuild builds, Settings settings) {
    PatternUse patterns = new PatternUse();
    patterns.tryIncludes(build.jars.judged(settings.allJars), build);
    return Lists.filter(
        patterns.unused(),
        unused ->
            unused.location().inSameFileAs(build.module.pom)
                && !builds.reactor.isParent(build.module));
  }
}
