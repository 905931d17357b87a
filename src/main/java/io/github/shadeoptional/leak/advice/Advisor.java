package io.github.shadeoptional.leak.advice;

import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.leak.rule.JudgedModule;
import io.github.shadeoptional.leak.rule.Judgement;
import io.github.shadeoptional.leak.rule.Rule;
import io.github.shadeoptional.leak.rule.Settings;
import io.github.shadeoptional.leak.rule.Verdict;
import io.github.shadeoptional.leak.usage.Code;
import io.github.shadeoptional.leak.usage.CodeIndex;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * Adds to a module's verdicts the edits that end its leaks, its warnings, and what is relocated.
 */
public final class Advisor {
  private final ReactorBuild builds;
  private final CodeIndex code;
  private final Map<List<Object>, ModuleResult> results = new HashMap<>();
  private final BiFunction<ModuleBuild, Settings, JarEvidence> jars;

  public Advisor(
      ReactorBuild builds, CodeIndex code, BiFunction<ModuleBuild, Settings, JarEvidence> jars) {
    this.jars = jars;
    this.builds = builds;
    this.code = code;
  }

  /** The whole check of one module. Asked again with the same settings, it does no more work. */
  public ModuleResult judge(ModuleBuild build, Settings settings) {
    return Lazy.in(
        results,
        asList(build.module.id(), settings),
        () -> advise(JudgedModule.of(build, builds, settings), build));
  }

  private ModuleResult advise(JudgedModule judged, ModuleBuild build) {
    if (!judged.problems.isEmpty()) {
      return ModuleResult.withoutAdvice(judged);
    }
    Settings settings = judged.settings;
    Attempts attempts = new Attempts(build.module.pom, builds.debug);
    List<LeakEdit> findings =
        attempts.orElse(
            "the edits", () -> LeakEditSearch.of(build, judged.inBuildOrder), emptyList());
    JarEvidence jar =
        judged.judgements.isEmpty()
            ? JarEvidence.NONE
            : attempts.orElse(
                "what the jar lacks", () -> jars.apply(build, settings), JarEvidence.NONE);
    List<Supplier<List<Finding>>> rules =
        asList(
            () -> WarningRules.notInterpreted(build, settings),
            () -> WarningRules.strippedMainJar(build),
            () -> WarningRules.noPom(build, settings),
            () -> Stranded.in(build, builds, code, settings, jar::explains),
            jar::dangling,
            () -> WarningRules.unusedIncludes(build, builds, settings));
    List<Finding> warnings =
        Lists.flatMap(rules, rule -> attempts.orElse("all warnings", rule, emptyList()));
    Map<ArtifactKey, Relocated> relocated = new HashMap<>();
    for (Judgement each : judged.judgements) {
      relocated.put(
          each.key(),
          attempts.orElse(
              "whether " + each.key() + " is relocated",
              () -> Relocated.of(each.bundled, build, code),
              Relocated.UNKNOWN));
    }
    return new ModuleResult(judged, findings, Lists.concat(warnings, attempts.failures), relocated);
  }

  /**
   * Whether a library is known to have neither classes nor files, so that a copy of it does no
   * harm.
   */
  public boolean isEmpty(Coordinates library, ReactorModule user) {
    return new Attempts(user.pom, builds.debug)
        .orElse(
            "what is in " + library,
            () -> code.of(library, user).filter(Code::isEmpty).isPresent(),
            false);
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
                        && !Rule.leaks(reduced, each.bundled.dependency, result.settings));
  }
}
