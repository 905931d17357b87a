package io.github.shadeoptional.rule;

import static java.util.Collections.emptyList;
import static java.util.Collections.unmodifiableList;
import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.model.ReactorModule;
import io.github.shadeoptional.model.Settings;
import io.github.shadeoptional.model.Warning;
import java.util.List;

/** All that the check has to say about one module. */
public final class ModuleResult {
  public final ReactorModule module;
  public final Settings settings;

  /** Sorted by artifact. */
  public final List<Judgement> judgements;

  public final List<Finding> findings;
  public final List<Warning> warnings;

  /** Why there is no verdict; empty if there is one. */
  public final List<String> problems;

  public final PatternUse patterns;

  ModuleResult(
      ReactorModule module,
      Settings settings,
      List<Judgement> judgements,
      List<Finding> findings,
      List<Warning> warnings,
      List<String> problems,
      PatternUse patterns) {
    this.module = module;
    this.settings = settings;
    this.judgements =
        unmodifiableList(judgements.stream().sorted(comparing(Judgement::key)).collect(toList()));
    this.findings = unmodifiableList(findings);
    this.warnings = unmodifiableList(warnings);
    this.problems = unmodifiableList(problems);
    this.patterns = patterns;
  }

  public static ModuleResult unresolved(ReactorModule module, List<String> problems) {
    return new ModuleResult(
        module,
        new Settings(false, false, false, emptyList(), "true"),
        emptyList(),
        emptyList(),
        emptyList(),
        problems,
        new PatternUse());
  }

  public List<Judgement> with(Verdict verdict) {
    return judgements.stream().filter(each -> each.verdict == verdict).collect(toList());
  }

  /** The leaks and the shared dependencies: what other modules can still receive. */
  public List<Judgement> passedOn() {
    return judgements.stream()
        .filter(each -> each.verdict == Verdict.LEAK || each.verdict == Verdict.SHARED)
        .collect(toList());
  }

  /** How many bundled dependencies break the rule. */
  public int violations() {
    return with(Verdict.LEAK).size() + (settings.strict ? with(Verdict.SHARED).size() : 0);
  }
}
