package io.github.shadeoptional.leak.advice;

import static java.util.Collections.emptyList;
import static java.util.Collections.emptyMap;
import static java.util.Collections.unmodifiableList;
import static java.util.Comparator.comparing;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.leak.rule.JudgedModule;
import io.github.shadeoptional.leak.rule.Judgement;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** A module's verdicts, with the advice that follows them. */
public final class ModuleResult extends JudgedModule {
  /** Those for received leaks first; under onlyReceived, no others. */
  public final List<LeakEdit> edits;

  public final List<Finding> warnings;
  private final Map<ArtifactKey, Relocated> relocated;

  ModuleResult(
      JudgedModule judged,
      List<LeakEdit> findings,
      List<Finding> warnings,
      Map<ArtifactKey, Relocated> relocated) {
    super(judged);
    Predicate<LeakEdit> reachesSomeone =
        finding -> finding.leaks().stream().anyMatch(judged::isReceived);
    this.edits =
        Lists.sorted(
            Lists.filter(findings, each -> !settings.onlyReceived || reachesSomeone.test(each)),
            comparing(each -> !reachesSomeone.test(each)));
    this.warnings =
        unmodifiableList(Lists.map(warnings, each -> each.in(module.coordinates.key())));
    this.relocated = relocated;
  }

  public static ModuleResult withoutAdvice(JudgedModule judged) {
    return new ModuleResult(judged, emptyList(), emptyList(), emptyMap());
  }

  public ModuleResult plus(List<Finding> more) {
    return new ModuleResult(this, edits, Lists.concat(warnings, more), relocated);
  }

  public Relocated relocated(Judgement judgement) {
    return relocated.getOrDefault(judgement.key(), Relocated.UNKNOWN);
  }

  public List<Finding> printedWarnings() {
    return Lists.filter(warnings, each -> settings.prints(each.kind()));
  }
}
