package io.github.shadeoptional.rule;

import static java.util.Collections.emptyList;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import io.github.shadeoptional.bundler.jar.Execution;
import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.graph.Gap;
import io.github.shadeoptional.prediction.ModuleBuild;
import io.github.shadeoptional.prediction.ReactorBuild;
import io.github.shadeoptional.prediction.Relocated;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Judges one module: its verdicts, whom they reach, the edits that end them, and warnings. */
public final class Check {
  private Check() {}

  public static ModuleResult of(ModuleBuild build, ReactorBuild builds, Settings settings) {
    List<Execution> judged = build.jars.judged(settings.allJars);
    List<String> problems =
        judged.isEmpty() ? sideErrors(build, settings) : problems(build, settings);
    if (!problems.isEmpty()) {
      return ModuleResult.unresolved(build.module, problems);
    }
    List<Judgement> judgements = Verdicts.of(build, build.bundledBy(judged).values(), settings);
    if (judgements.stream().anyMatch(each -> each.verdict == Verdict.HIDDEN)
        && !fatal(build.seenBySiblings().consumerView().gaps).isEmpty()) {
      return ModuleResult.unresolved(
          build.module, fatal(build.seenBySiblings().consumerView().gaps));
    }
    Set<ArtifactKey> passedOn =
        judgements.stream().filter(Judgement::isPassedOn).map(Judgement::key).collect(toSet());
    Map<ArtifactKey, Relocated> relocated = new HashMap<>();
    judgements.forEach(
        each -> relocated.put(each.key(), Relocated.of(each.bundled, build, builds)));
    return new ModuleResult(
        build.module,
        settings,
        judgements,
        ReceivedLeaks.among(passedOn, build, builds),
        Findings.of(build, judgements),
        Warnings.of(build, builds, settings),
        relocated);
  }

  /** Whether binding {@code reduce} would end a leak that fails the check. */
  public static boolean reduceWouldHelp(ModuleBuild build, ModuleResult result) {
    ModuleBuild reduced = build.withReduce();
    return !build.bindsReduce
        && !build.jars.reductions().isEmpty()
        && result.failing().stream()
            .anyMatch(
                each ->
                    each.verdict == Verdict.LEAK
                        && !Verdicts.leaks(reduced, each.bundled, result.settings));
  }

  /** Why a module's jars and class path are not known. */
  public static List<String> problems(ModuleBuild build, Settings settings) {
    return sideErrors(build, settings).isEmpty()
        ? fatal(build.gaps())
        : sideErrors(build, settings);
  }

  private static List<String> sideErrors(ModuleBuild build, Settings settings) {
    return settings.allJars ? build.jars.sideErrors : emptyList();
  }

  private static List<String> fatal(List<Gap> gaps) {
    return gaps.stream()
        .filter(Gap::isFatal)
        .map(gap -> gap.route.start.location + "  " + gap.explanation())
        .collect(toList());
  }
}
