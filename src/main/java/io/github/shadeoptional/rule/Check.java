package io.github.shadeoptional.rule;

import static java.util.Collections.emptyList;
import static java.util.Collections.emptySet;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import io.github.shadeoptional.model.ArtifactKey;
import io.github.shadeoptional.model.Bundling;
import io.github.shadeoptional.model.Gap;
import io.github.shadeoptional.model.Packaging;
import io.github.shadeoptional.model.Settings;
import io.github.shadeoptional.model.Warning;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** Judges one module: verdicts, the edits that mend them, and warnings. */
public final class Check {
  private Check() {}

  public static ModuleResult of(Build build, Builds builds, Settings settings) {
    Packaging packaging = build.packaging;
    List<Warning> warnings = new ArrayList<>(packaging.doubts);
    if (settings.allJars) {
      if (!packaging.sideErrors.isEmpty()) {
        return ModuleResult.unresolved(build.module, packaging.sideErrors);
      }
      warnings.addAll(packaging.sideDoubts);
    }
    warnings.addAll(Mistakes.strippedMainJar(build));
    List<Bundling> judged = packaging.judgedUnder(settings);
    PatternUse patterns = new PatternUse();
    if (judged.isEmpty()) {
      settings.ignores.forEach(ignore -> patterns.ignore(ignore, false));
      return new ModuleResult(
          build.module, settings, emptyList(), emptySet(), emptyList(), warnings, patterns);
    }
    List<Gap> gaps = build.gaps();
    if (gaps.stream().anyMatch(Gap::isFatal)) {
      return ModuleResult.unresolved(build.module, problems(gaps));
    }
    Collection<Bundled> bundled = build.bundledBy(judged).values();
    List<Judgement> judgements = Verdicts.of(build, bundled, settings);
    if (judgements.stream().anyMatch(each -> each.verdict == Verdict.HIDDEN)
        && !problems(build.consumerView().gaps).isEmpty()) {
      return ModuleResult.unresolved(build.module, problems(build.consumerView().gaps));
    }
    builds.remember(build);
    if (!bundled.isEmpty()) {
      gaps.forEach(
          gap ->
              warnings.add(
                  new Warning(
                      Warning.Kind.NO_POM,
                      gap.route.start.location,
                      gap.route + ": " + gap.cause.reason)));
      Stranded.in(build, builds, builds.code, settings).ifPresent(warnings::add);
    }
    judged.forEach(bundling -> patterns.includesOf(bundling, build));
    patterns.unused().stream()
        .filter(
            unused ->
                unused.location.inSameFileAs(build.module.pom)
                    && !builds.reactor.isParent(build.module))
        .forEach(warnings::add);
    settings.ignores.forEach(
        ignore -> patterns.ignore(ignore, build.tree().nodes().stream().anyMatch(ignore::matches)));
    Set<ArtifactKey> passedOn =
        judgements.stream().filter(Judgement::isPassedOn).map(Judgement::key).collect(toSet());
    return new ModuleResult(
        build.module,
        settings,
        judgements,
        Receivers.among(passedOn, build, builds),
        Remedies.of(build, judgements),
        warnings,
        patterns);
  }

  /** Why a module's jars and class path are not known. */
  public static List<String> problems(Build build, Settings settings) {
    return settings.allJars && !build.packaging.sideErrors.isEmpty()
        ? build.packaging.sideErrors
        : problems(build.gaps());
  }

  private static List<String> problems(List<Gap> gaps) {
    return gaps.stream()
        .filter(Gap::isFatal)
        .map(gap -> gap.route.start.location + "  " + gap.route + ": " + gap.cause.reason)
        .collect(toList());
  }
}
