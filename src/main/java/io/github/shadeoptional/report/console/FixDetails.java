package io.github.shadeoptional.report.console;

import static java.lang.String.format;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.leak.advice.Edit;
import io.github.shadeoptional.leak.fix.Refusal;
import io.github.shadeoptional.leak.fix.needs.Need;
import io.github.shadeoptional.leak.fix.search.ModulePlan;
import io.github.shadeoptional.leak.fix.search.Plan;
import io.github.shadeoptional.leak.rule.Judgement;
import io.github.shadeoptional.leak.rule.Verdict;
import io.github.shadeoptional.leak.wording.Reasons;
import io.github.shadeoptional.leak.wording.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Lists, module by module, all that the summary of {@code fix} leaves out. */
public final class FixDetails {
  private FixDetails() {}

  /** The edits come first, and what modules only stop receiving comes last. */
  public static List<String> of(Plan plan) {
    List<String> lines = new ArrayList<>();
    plan.edited().forEach(fix -> add(lines, fix, kinds(fix.edits), entries(fix)));
    Lists.filter(plan.fixes, fix -> fix.edits.isEmpty())
        .forEach(fix -> add(lines, fix, "unchanged", entries(fix)));
    for (ModulePlan other : plan.unselected) {
      add(
          lines,
          other,
          "not selected",
          Lists.map(
              other.edits,
              edit -> "to keep its jar as it is, it would need: " + describe(edit, other)));
    }
    plan.unmet.forEach(refusal -> lines.add(unmet(refusal)));
    Lists.group(Lists.concat(plan.fixes, plan.unselected), FixDetails::losses)
        .forEach(
            (losses, same) -> {
              if (!losses.isEmpty()) {
                lines.add(String.join(", ", Lists.map(same, fix -> fix.module.name())) + ':');
                losses.forEach(entry -> lines.add("    " + entry));
              }
            });
    return lines;
  }

  private static void add(
      List<String> lines, ModulePlan fix, String summary, List<String> entries) {
    if (!entries.isEmpty()) {
      lines.add(fix.module.pom.file + ": " + summary);
      entries.forEach(entry -> lines.add("    " + entry));
    }
  }

  static String unmet(Refusal refusal) {
    return format(
        "The build of %s may miss %s: %s. To prevent that, %s.",
        refusal.module().name(), refusal.library(), Reasons.of(refusal), Reasons.wayOut(refusal));
  }

  static String describe(Edit edit, ModulePlan fix) {
    Need need = fix.needs.get(edit.key());
    String what =
        edit.kind() == Edit.Kind.DECLARE
            ? declaration(edit)
            : pastTense(edit.kind()) + ' ' + edit.key();
    return what
        + (edit.kind() == Edit.Kind.DECLARE || edit.addedExclusions().isEmpty()
            ? ""
            : ", so that it does not bring "
                + Words.firstOf(edit.addedExclusions(), Integer.MAX_VALUE - 1))
        + (need == null ? "" : ": " + Reasons.of(need))
        + (edit.profile() == null ? "" : ", in the profile " + edit.profile().id());
  }

  private static List<String> entries(ModulePlan fix) {
    List<String> entries = Lists.map(fix.edits, edit -> describe(edit, fix));
    fix.effects.notWritten.forEach(
        (library, need) ->
            entries.add(
                "not written, since onlyOwnUses is set: " + library + ": " + Reasons.of(need)));
    fix.unfixed.forEach(
        left ->
            entries.add(
                format(
                    "left unfixed: %s  %s: %s.",
                    left.finding.subject.location(),
                    Wording.subject(left.finding),
                    Wording.whyLeft(left))));
    fix.effects.kept.forEach(
        copy ->
            entries.add(
                format(
                    "keeps a second copy of %s: %s%s",
                    copy.library.coordinates(),
                    Reasons.of(copy, fix),
                    copy.versions.isEmpty() ? "" : "; " + Reasons.alignment(copy))));
    fix.effects.dropped.forEach(
        (library, bytes) -> entries.add("its jar loses " + library + ", " + Words.size(bytes)));
    Wording.sharedByDeclaration(fix.effects.undecided)
        .forEach(
            shared ->
                entries.add(
                    Wording.stillBrings(shared) + " (shared): " + Wording.sharedEdit(shared)));
    sideJarLeaks(fix).forEach(key -> entries.add("only a side jar bundles " + key));

    return entries;
  }

  private static List<String> losses(ModulePlan fix) {
    List<String> entries = new ArrayList<>();
    List<ArtifactKey> lost = fix.effects.noLongerReceived;
    if (!lost.isEmpty()) {
      entries.add(
          format(
              "stops receiving %s: %s",
              lost.size(),
              lost.stream().map(key -> key.artifactId).sorted().collect(joining(", "))));
    }
    Lists.group(fix.effects.narrowed, each -> each.scope)
        .forEach(
            (scope, libraries) ->
                entries.add(
                    format(
                        "now receives with the scope %s only: %s",
                        scope,
                        libraries.stream()
                            .map(each -> each.key().artifactId)
                            .collect(joining(", ")))));
    return entries;
  }

  static List<ArtifactKey> sideJarLeaks(ModulePlan fix) {
    return Lists.map(
        Lists.filter(fix.effects.undecided, each -> each.verdict == Verdict.LEAK), Judgement::key);
  }

  private static String declaration(Edit edit) {
    return format(
        "declare %s%s%s",
        edit.result().coordinates,
        edit.result().optional ? ", optional" : "",
        Wording.details(edit));
  }

  static String kinds(List<Edit> edits) {
    Map<Edit.Kind, Long> counts =
        edits.stream().collect(groupingBy(edit -> edit.kind(), TreeMap::new, counting()));
    return counts.entrySet().stream()
        .map(count -> count.getValue() + " " + pastTense(count.getKey()))
        .collect(joining(", "));
  }

  private static String pastTense(Edit.Kind kind) {
    if (kind == Edit.Kind.EXCLUDE) {
      return "given exclusions";
    }
    return kind == Edit.Kind.FLAG ? "marked" : Words.label(kind) + 'd';
  }
}
