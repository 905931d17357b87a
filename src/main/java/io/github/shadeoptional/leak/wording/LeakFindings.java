package io.github.shadeoptional.leak.wording;

import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.finding.Remedy;
import io.github.shadeoptional.leak.advice.LeakEdit;
import io.github.shadeoptional.leak.advice.ModuleResult;
import io.github.shadeoptional.leak.fix.search.UnfixedLeak;
import io.github.shadeoptional.leak.rule.Judgement;
import io.github.shadeoptional.leak.rule.Verdict;
import io.github.shadeoptional.project.graph.Route;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Gives what fails the leak check as findings: one for each edit, and one for each decision. */
public final class LeakFindings {
  private final ModuleResult result;
  private final Set<ArtifactKey> failing;
  private final boolean hasSeveralBundlers;

  private LeakFindings(ModuleResult result) {
    this.result = result;
    failing = Lists.mapToSet(result.failing(), Judgement::key);
    hasSeveralBundlers = Lists.mapToSet(result.failing(), each -> each.bundled.by.id).size() > 1;
  }

  /** {@code refused} are the edits that {@code fix} will not make. */
  public static List<Finding> of(ModuleResult result, List<UnfixedLeak> refused) {
    LeakFindings leaks = new LeakFindings(result);
    List<Finding> findings = new ArrayList<>();
    for (LeakEdit edit : result.edits) {
      findings.add(
          leaks.ofEdit(
              edit, Lists.first(refused, each -> each.finding.edit.key().equals(edit.edit.key()))));
    }
    // The verdict stands even if the edits could not be worked out.
    if (result.edits.isEmpty()) {
      for (Judgement leak : Lists.filter(result.failing(), each -> each.verdict == Verdict.LEAK)) {
        findings.add(
            leaks
                .start(FindingKind.LEAK, leak.key(), singletonList(leak), Wording.path(leak.route))
                .build());
      }
    }
    for (List<Judgement> shared : Wording.sharedByDeclaration(result.failing())) {
      findings.add(leaks.ofShared(shared));
    }
    return Lists.map(findings, each -> each.in(result.module.coordinates.key()));
  }

  private Finding ofEdit(LeakEdit edit, Optional<UnfixedLeak> refusal) {
    List<String> steps = Wording.edits(edit, result);
    if (refusal.isPresent()) {
      steps.add(
          (refusal.get().certain ? "fix leaves this: " : "fix may leave this: ")
              + Wording.whyLeft(refusal.get()));
    }
    boolean isMadeByFix = edit.subject.bundled.by.output.main && !refusal.isPresent();
    String bundler = hasSeveralBundlers ? ", bundled by " + Wording.executions(edit.leaks()) : "";
    return start(FindingKind.LEAK, edit.edit.key(), edit.leaks(), Wording.subject(edit) + bundler)
        .location(edit.subject.location())
        .remedy(Remedy.of(steps, isMadeByFix ? "fix" : "", ""))
        .build();
  }

  private Finding ofShared(List<Judgement> shared) {
    Route route = shared.get(0).route;
    String what = shared.size() == 1 ? Wording.path(route) : Wording.stillBrings(shared);
    return start(
            FindingKind.SHARED, route.start.key(), shared, what + " (shared, and strict is set)")
        .remedy(Remedy.choice(Wording.sharedEdit(shared)))
        .build();
  }

  private Finding.Builder start(
      FindingKind kind, ArtifactKey subject, List<Judgement> judgements, String message) {
    List<Judgement> counted = Lists.filter(judgements, each -> failing.contains(each.key()));
    return Finding.of(kind, subject.toString(), judgements.get(0).location(), message)
        .isError(true)
        .libraries(Lists.map(counted, each -> each.coordinates().toString()))
        .names(Lists.map(counted, each -> each.key().toString()));
  }

  /** How many bundled dependencies these findings are about. */
  public static int dependenciesIn(List<Finding> findings) {
    return new HashSet<>(Lists.flatMap(findings, Finding::names)).size();
  }
}
