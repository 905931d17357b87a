package io.github.shadeoptional.report.console;

import static java.lang.String.format;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.fix.ModulePlan;
import io.github.shadeoptional.fix.Plan;
import io.github.shadeoptional.report.Advice;
import io.github.shadeoptional.rule.Edit;
import io.github.shadeoptional.rule.Judgement;
import io.github.shadeoptional.rule.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Lists, module by module, all that the summary of {@code fix} leaves out. */
public final class FixDetails {
  private FixDetails() {}

  public static List<String> of(Plan plan) {
    List<String> lines = new ArrayList<>();
    for (ModulePlan fix : plan.fixes) {
      List<String> entries = entries(fix);
      if (!entries.isEmpty()) {
        lines.add(
            fix.module.pom.file + ": " + (fix.edits.isEmpty() ? "unchanged" : kinds(fix.edits)));
        entries.forEach(entry -> lines.add("    " + entry));
      }
    }
    plan.needs.forEach(
        need ->
            need.edits.forEach(
                edit ->
                    lines.add(
                        need.module.pom.file
                            + " is not selected, and would need: "
                            + declaration(edit))));
    return lines;
  }

  private static List<String> entries(ModulePlan fix) {
    List<String> entries = new ArrayList<>();
    for (Edit edit : fix.edits) {
      entries.add(
          (edit.kind == Edit.Kind.DECLARE
                  ? declaration(edit) + ": " + fix.reasons.get(edit.key())
                  : pastTense(edit.kind) + ' ' + edit.key())
              + (edit.profile == null ? "" : ", in the profile " + edit.profile.id));
    }
    fix.left.forEach(
        left ->
            entries.add(
                format(
                    "left unfixed: %s  %s: %s.",
                    left.finding.subject.location(),
                    Advice.subject(left.finding),
                    Advice.whyLeft(left))));
    fix.kept.forEach(
        copy ->
            entries.add(
                format(
                    "keeps a second copy of %s: %s%s",
                    copy.library, copy.reason, copy.cure == null ? "" : "; " + copy.cure)));
    fix.dropped.forEach(
        (library, bytes) -> entries.add("its jar loses " + library + ", " + megabytes(bytes)));
    Advice.sharedByDeclaration(fix.undecided)
        .forEach(
            shared ->
                entries.add(
                    Advice.stillBrings(shared) + " (shared): " + Advice.sharedEdit(shared)));
    sideJarLeaks(fix).forEach(key -> entries.add("only a side jar bundles " + key));
    if (!fix.noLongerReceived.isEmpty()) {
      entries.add(
          format(
              "%s stops receiving %s: %s",
              fix.module.name(),
              fix.noLongerReceived.size(),
              fix.noLongerReceived.stream().map(key -> key.artifactId).collect(joining(", "))));
    }
    return entries;
  }

  static List<ArtifactKey> sideJarLeaks(ModulePlan fix) {
    return fix.undecided.stream()
        .filter(each -> each.verdict == Verdict.LEAK)
        .map(Judgement::key)
        .collect(toList());
  }

  static String declaration(Edit edit) {
    return "declare "
        + edit.result.coordinates
        + (edit.result.optional ? ", optional" : "")
        + Advice.details(edit);
  }

  static String kinds(List<Edit> edits) {
    Map<Edit.Kind, Long> counts =
        edits.stream().collect(groupingBy(edit -> edit.kind, TreeMap::new, counting()));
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

  static String megabytes(long bytes) {
    return format(Locale.ROOT, bytes < 100_000 ? "%.2f MB" : "%.1f MB", bytes / 1e6);
  }
}
