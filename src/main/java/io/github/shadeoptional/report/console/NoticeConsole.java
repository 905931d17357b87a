package io.github.shadeoptional.report.console;

import static java.lang.String.format;

import io.github.shadeoptional.common.Console;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.finding.Gate;
import io.github.shadeoptional.notice.Entry;
import io.github.shadeoptional.notice.NoticeEditor;
import io.github.shadeoptional.notice.NoticeResult;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Prints what a module's NOTICE lacks, in lines that can be pasted into it. */
public final class NoticeConsole {
  private static final int MOST_EDITS = 100;
  private static final int MOST_NAMED = 8;

  private NoticeConsole() {}

  public static void print(NoticeResult result, List<Finding> all, Gate gate, Console console) {
    List<Finding> findings = Lists.filter(all, each -> !each.isAccepted());
    Consumer<String> out = gate.failing ? console::error : console::warn;
    List<Finding> unlisted =
        Lists.filter(findings, each -> each.isError() && each.kind() == FindingKind.NOT_LISTED);
    if (!unlisted.isEmpty()) {
      Lines.wrap(headline(result, unlisted.size()), out);
    }
    // What fix-notice will write need not be pasted, so a long list shows only what it leaves.
    List<Finding> shown =
        unlisted.size() > MOST_NAMED && result.entries.isEmpty()
            ? Lists.filter(unlisted, each -> each.remedy().goal().isEmpty())
            : unlisted;
    for (Finding finding : shown) {
      out.accept("- " + finding.library());
      printAdviceIfLeft(finding, out);
    }
    if (shown.size() < unlisted.size()) {
      out.accept(
          Lines.INDENT
              + "The goal fix-notice writes "
              + (unlisted.size() - shown.size())
              + " entries, each below its licence.");
    }
    for (Finding finding :
        Lists.filter(findings, each -> each.isError() && each.kind() != FindingKind.NOT_LISTED)) {
      Lines.wrap(finding.location() + "  " + finding.message(), out);
      if (finding.remedy().goal().isEmpty()) {
        Lines.wrap(Lines.INDENT + finding.remedy().advice(), out);
      }
    }
    for (Finding warning : Lists.filter(findings, each -> !each.isError() && gate.prints(each))) {
      if (gate.fails(warning)) {
        Lines.wrap(warning.toString(), out);
      } else if (warning.kind() != FindingKind.UNEXPLAINED_ENTRY) {
        Lines.wrap(warning.toString(), console::warn);
      }
    }
    printCounts(result, findings, console);
  }

  private static void printAdviceIfLeft(Finding finding, Consumer<String> out) {
    if (finding.remedy().goal().isEmpty()) {
      Lines.wrap(Lines.INDENT + finding.remedy().advice(), out);
    }
  }

  private static void printCounts(NoticeResult result, List<Finding> findings, Console console) {
    int unexplained =
        Lists.filter(findings, each -> each.kind() == FindingKind.UNEXPLAINED_ENTRY).size();
    String empty =
        result.empty.isEmpty()
            ? ""
            : " (" + Words.count(result.empty.size(), "puts", "put") + " nothing into the jar)";
    if (unexplained > 0
        || (findings.stream().noneMatch(Finding::isError) && !result.shipped.libraries.isEmpty())) {
      console.info(
          format(
              "%s lists %s of the %s that %s bundles%s%s.",
              result.file.location().file,
              result.shipped.libraries.size() - result.lacking.size() - result.empty.size(),
              Words.count(result.shipped.libraries.size(), "library", "libraries"),
              result.module.name(),
              empty,
              unexplained == 0
                  ? ""
                  : ", and has "
                      + Words.count(unexplained, "entry", "entries")
                      + " that its POMs do not explain"));
    }
  }

  private static String headline(NoticeResult result, int unlisted) {
    String file = result.file.location().file;
    String bundles =
        result.module.name() + " bundles " + Words.count(unlisted, "library", "libraries");
    if (!result.file.text().isPresent()) {
      return format("%s, and %s does not exist:", bundles, file);
    }
    if (result.isEmptyFile()) {
      return format("%s, and %s is empty:", bundles, file);
    }
    if (result.entries.isEmpty()) {
      return format(
          "%s, and %s has no entry of the form \"- group:artifact:version\":", bundles, file);
    }
    return format("%s that %s does not list:", bundles, file);
  }

  /** For the report. */
  public static Optional<Finding> summary(NoticeResult result) {
    return Optional.of(result)
        .filter(each -> !each.lacking.isEmpty())
        .map(
            each ->
                Finding.warning(
                    FindingKind.NOT_LISTED,
                    "",
                    each.file.location(),
                    format(
                        "%s bundles %s, which this file does not list",
                        each.module.name(), Words.firstOf(Lists.map(each.lacking, Entry::of), 4))));
  }

  /** {@code editors} are by the name of their file. */
  public static void printEdits(
      Map<String, NoticeEditor> editors, boolean dryRun, Console console) {
    editors.forEach((file, editor) -> printEdits(file, editor, console));
    List<NoticeEditor> changed = Lists.filter(editors.values(), each -> !each.made.isEmpty());
    int edits = changed.stream().mapToInt(each -> each.made.size()).sum();
    console.info(
        changed.isEmpty()
            ? "Nothing to edit."
            : format(
                "%s %s in %s.",
                dryRun ? "Would make" : "Made",
                Words.count(edits, "edit"),
                Words.count(changed.size(), "file")));
  }

  private static void printEdits(String file, NoticeEditor editor, Console console) {
    if (!editor.made.isEmpty()) {
      console.info(file + ':');
    }
    editor.made.values().stream()
        .limit(MOST_EDITS)
        .forEach(line -> Lines.wrap(Lines.INDENT + line, console::info));
    if (editor.made.size() > MOST_EDITS) {
      console.info(Lines.INDENT + "The diff shows " + (editor.made.size() - MOST_EDITS) + " more.");
    }
    if (!editor.left.isEmpty()) {
      console.warn("Add these to " + file + " yourself, each below its licence:");
    }
    editor.left.forEach(
        (library, why) -> Lines.wrap(format("- %s  (%s)", Entry.of(library), why), console::warn));
    List<Entry> stale = editor.mayBeStale();
    if (!stale.isEmpty()) {
      Lines.wrap(
          format(
              "In %s, no POM explains %s. Remove what is not inside another library's jar.%s",
              file,
              Words.firstOf(stale, MOST_NAMED),
              stale.size() > MOST_NAMED + 1
                  ? " With failOnWarning, check-notice lists them all."
                  : ""),
          console::info);
    }
  }
}
