package io.github.shadeoptional.advice;

import static java.util.Collections.emptyList;
import static java.util.Collections.emptyMap;
import static java.util.Collections.unmodifiableList;
import static java.util.Comparator.comparing;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.rule.JudgedModule;
import io.github.shadeoptional.rule.Judgement;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** A module's verdicts, with the advice that follows them. */
public final class ModuleResult extends JudgedModule {
  /** Those for received leaks first; under onlyReceived, no others. */
  public final List<Finding> findings;

  public final List<Warning> warnings;
  private final Map<ArtifactKey, Relocated> relocated;

  ModuleResult(
      JudgedModule judged,
      List<Finding> findings,
      List<Warning> warnings,
      Map<ArtifactKey, Relocated> relocated) {
    super(judged);
    Predicate<Finding> reachesSomeone =
        finding -> finding.leaks().stream().anyMatch(judged::isReceived);
    this.findings =
        Lists.sorted(
            Lists.filter(findings, each -> !settings.onlyReceived || reachesSomeone.test(each)),
            comparing(each -> !reachesSomeone.test(each)));
    this.warnings = unmodifiableList(warnings);
    this.relocated = relocated;
  }

  public static ModuleResult withoutAdvice(JudgedModule judged) {
    return new ModuleResult(judged, emptyList(), emptyList(), emptyMap());
  }

  public ModuleResult plus(List<Warning> more) {
    return new ModuleResult(this, findings, Lists.concat(warnings, more), relocated);
  }

  public Relocated relocated(Judgement judgement) {
    return relocated.getOrDefault(judgement.key(), Relocated.UNKNOWN);
  }

  public List<Warning> printedWarnings() {
    return Lists.filter(warnings, each -> settings.prints(each.kind()));
  }
}
