package io.github.shadeoptional.rule;

import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;
import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.bundler.jar.Execution;
import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.graph.Resolved;
import io.github.shadeoptional.prediction.ModuleBuild;
import io.github.shadeoptional.prediction.ReactorBuild;
import io.github.shadeoptional.reactor.Declaration;
import java.util.ArrayList;
import java.util.List;

/** Finds the mistakes in bundling that get a warning. */
final class Warnings {
  private static final List<Rule> RULES =
      asList(
          Warnings::notInterpreted,
          Warnings::strippedMainJar,
          Warnings::noPom,
          Stranded::in,
          DanglingRelocations::in,
          Warnings::unusedIncludes);

  /** Must not ask for the graph of a module that bundles nothing. */
  private interface Rule {
    List<Warning> in(ModuleBuild build, ReactorBuild builds, Settings settings);
  }

  private Warnings() {}

  static List<Warning> of(ModuleBuild build, ReactorBuild builds, Settings settings) {
    return RULES.stream()
        .flatMap(rule -> rule.in(build, builds, settings).stream())
        .collect(toList());
  }

  private static List<Warning> notInterpreted(
      ModuleBuild build, ReactorBuild builds, Settings settings) {
    return build.jars.doubts.stream()
        .filter(each -> each.mayBeMainJar || settings.allJars)
        .sorted(comparing(each -> !each.mayBeMainJar))
        .map(each -> new Warning(Warning.Kind.NOT_INTERPRETED, each.location, each.message))
        .collect(toList());
  }

  /** Reduction removes declarations, so this needs no graph. */
  private static List<Warning> strippedMainJar(
      ModuleBuild build, ReactorBuild builds, Settings settings) {
    List<Execution> main = build.jars.intoMainJar();
    List<Warning> warnings = new ArrayList<>();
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
            new Warning(
                Warning.Kind.STRIPPED_MAIN_JAR,
                side.id.location,
                side.id
                    + " makes a side jar, but its reduced POM strips the main jar of "
                    + Words.firstOf(stripped, 4)
                    + ": set <createDependencyReducedPom>false</createDependencyReducedPom>"));
      }
    }
    return warnings;
  }

  private static List<Warning> noPom(ModuleBuild build, ReactorBuild builds, Settings settings) {
    return !build.bundlesAny(settings.allJars)
        ? emptyList()
        : Lists.map(
            build.gaps(),
            gap -> new Warning(Warning.Kind.NO_POM, gap.route.start.location, gap.explanation()));
  }

  /** An include that other modules inherit is left to the report, which sees them all. */
  private static List<Warning> unusedIncludes(
      ModuleBuild build, ReactorBuild builds, Settings settings) {
    PatternUse patterns = new PatternUse();
    patterns.tryIncludes(build.jars.judged(settings.allJars), build);
    return Lists.filter(
        patterns.unused(),
        unused ->
            unused.location.inSameFileAs(build.module.pom)
                && !builds.reactor.isParent(build.module));
  }
}
