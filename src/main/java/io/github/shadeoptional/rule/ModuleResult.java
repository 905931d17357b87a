package io.github.shadeoptional.rule;

import static java.util.Collections.emptyList;
import static java.util.Collections.emptyMap;
import static java.util.Collections.emptySet;
import static java.util.Collections.unmodifiableList;
import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.prediction.Relocated;
import io.github.shadeoptional.reactor.ReactorModule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** All that the check has to say about one module. */
public final class ModuleResult {
  public final ReactorModule module;
  public final Settings settings;

  /** Received leaks first, and then by artifact. */
  public final List<Judgement> judgements;

  /** Those for received leaks first; under onlyReceived, no others. */
  public final List<Finding> findings;

  private final Set<ArtifactKey> received;
  private final Map<ArtifactKey, Relocated> relocated;
  public final List<Warning> warnings;

  /** Why there is no verdict; empty if there is one. */
  public final List<String> problems = new ArrayList<>();

  ModuleResult(
      ReactorModule module,
      Settings settings,
      List<Judgement> judgements,
      Set<ArtifactKey> received,
      List<Finding> findings,
      List<Warning> warnings,
      Map<ArtifactKey, Relocated> relocated) {
    this.relocated = relocated;
    this.module = module;
    this.settings = settings;
    this.received = received;
    this.judgements =
        Lists.sorted(
            judgements,
            comparing(
                    (Judgement each) ->
                        each.verdict != Verdict.LEAK || !received.contains(each.key()))
                .thenComparing(Judgement::key));
    Predicate<Finding> reachesSomeone =
        finding -> finding.leaks().stream().anyMatch(leak -> received.contains(leak.key()));
    this.findings =
        unmodifiableList(
            findings.stream()
                .filter(each -> !settings.onlyReceived || reachesSomeone.test(each))
                .sorted(comparing(each -> !reachesSomeone.test(each)))
                .collect(toList()));
    this.warnings = unmodifiableList(warnings);
  }

  public static ModuleResult unresolved(ReactorModule module, List<String> problems) {
    ModuleResult result =
        new ModuleResult(
            module,
            Settings.DEFAULTS,
            emptyList(),
            emptySet(),
            emptyList(),
            emptyList(),
            emptyMap());
    result.problems.addAll(problems);
    return result;
  }

  public List<Judgement> with(Verdict verdict) {
    return Lists.filter(judgements, each -> each.verdict == verdict);
  }

  /** The leaks and the shared dependencies: what other modules can still receive. */
  public List<Judgement> passedOn() {
    return Lists.filter(judgements, Judgement::isPassedOn);
  }

  public Relocated relocated(Judgement judgement) {
    return relocated.getOrDefault(judgement.key(), Relocated.UNKNOWN);
  }

  public boolean isReceived(Judgement judgement) {
    return received.contains(judgement.key());
  }

  /** The bundled dependencies that fail the check. */
  public List<Judgement> failing() {
    return Lists.filter(
        passedOn(),
        each ->
            (settings.strict || each.verdict == Verdict.LEAK)
                && (!settings.onlyReceived || isReceived(each)));
  }

  /** How many leaks onlyReceived lets pass. */
  public int tolerated() {
    return settings.onlyReceived
        ? (int) with(Verdict.LEAK).stream().filter(each -> !isReceived(each)).count()
        : 0;
  }

  public List<Warning> printedWarnings() {
    return Lists.filter(warnings, settings::prints);
  }

  /** How many bundled dependencies break the rule. */
  public int violations() {
    return failing().size();
  }
}
