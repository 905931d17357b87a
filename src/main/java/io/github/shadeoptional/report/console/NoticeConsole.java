package io.github.shadeoptional.report.console;

import static java.lang.String.format;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.notice.Entry;
import io.github.shadeoptional.notice.NoticeEditor;
import io.github.shadeoptional.notice.NoticeResult;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Prints what a module's NOTICE lacks, in lines that can be pasted into it. */
public final class NoticeConsole {
  private NoticeConsole() {}

  public static void print(
      NoticeResult result, boolean failing, Predicate<FindingKind> printed, Console console) {
    Consumer<String> out = failing ? console::error : console::warn;
    String file = result.file.location().file;
    if (!result.lacking.isEmpty() || result.isEmptyFile()) {
      out.accept(headline(result));
    }
    Lists.map(result.lacking, library -> "- " + Entry.of(library)).forEach(out);
    for (Coordinates library : result.lacking) {
      result.inOtherVersions(library).stream()
          .limit(1)
          .forEach(
              other ->
                  out.accept(
                      format(
                          "%s:%s  %s is listed, but the module bundles %s.",
                          file, other.line, other.text, library.version())));
    }
    result.repeated.forEach(
        same ->
            out.accept(
                format(
                    "%s:%s  %s stands at line %s already. Remove one of them.",
                    file, same.get(1).line, same.get(1).text, same.get(0).line)));
    if (!result.copiedAndUnlisted().isEmpty() && printed.test(FindingKind.NOT_LISTED)) {
      console.warn(
          format(
              "%s  not-listed: dependency:copy fetches %s. List what gets into a jar that way.",
              result.file.location(),
              Words.firstOf(Lists.map(result.copiedAndUnlisted(), Entry::of), 4)));
    }
    int unexplained = result.unexplained().size();
    if (unexplained > 0 || (result.errors() == 0 && !result.shipped.libraries.isEmpty())) {
      console.info(
          format(
              "%s lists %s of the %s that %s bundles%s.",
              file,
              result.shipped.libraries.size() - result.lacking.size(),
              Words.count(result.shipped.libraries.size(), "library", "libraries"),
              result.module.name(),
              unexplained == 0
                  ? ""
                  : ", and has "
                      + Words.count(unexplained, "entry", "entries")
                      + " that its POMs do not explain"));
    }
  }

  private static String headline(NoticeResult result) {
    String file = result.file.location().file;
    String bundles =
        result.module.name()
            + " bundles "
            + Words.count(result.lacking.size(), "library", "libraries");
    if (!result.file.text().isPresent()) {
      return format(
          "%s, and %s does not exist. Create it with these entries, each below its licence:",
          bundles, file);
    }
    if (result.isEmptyFile()) {
      return result.lacking.isEmpty()
          ? file + " is empty. Fill it in, or remove it."
          : format(
              "%s, and %s is empty. Add these entries, each below its licence:", bundles, file);
    }
    return result.entries.isEmpty()
        ? format(
            "%s, and %s has no entry of the form \"- group:artifact:version\". Add these, each below its licence:",
            bundles, file)
        : format("%s that %s does not list:", bundles, file);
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
    editors.forEach(
        (file, editor) -> {
          if (!editor.made.isEmpty()) {
            console.info(file + ':');
            editor.made.forEach(line -> console.info("    " + line));
          }
          if (!editor.left.isEmpty()) {
            console.warn("Add these to " + file + " yourself, each below its licence:");
            editor.left.forEach(console::warn);
          }
          if (!editor.mayBeStale().isEmpty()) {
            console.info(
                format(
                    "In %s, no POM explains %s. Remove what is not inside another library's jar.",
                    file, Words.firstOf(editor.mayBeStale(), Integer.MAX_VALUE - 1)));
          }
        });
    List<NoticeEditor> changed = Lists.filter(editors.values(), each -> !each.made.isEmpty());
    console.info(
        changed.isEmpty()
            ? "Nothing to edit."
            : format(
                "%s %s in %s.",
                dryRun ? "Would make" : "Made",
                Words.count(Lists.flatMap(changed, each -> each.made).size(), "edit"),
                Words.count(changed.size(), "file")));
  }
}
