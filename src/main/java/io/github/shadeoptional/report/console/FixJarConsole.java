package io.github.shadeoptional.report.console;

import static java.lang.String.format;

import io.github.shadeoptional.common.Console;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.BundlerEdit;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.jar.fix.JarMender;
import java.util.List;

/** Says what {@code fix-jar} did, and what it leaves to a person. */
public final class FixJarConsole {
  private FixJarConsole() {}

  /** {@code left} are the findings that got no edit. */
  public static void print(
      JarMender mender, List<Finding> left, boolean dryRun, String checkCommand, Console console) {
    Lists.group(mender.made, each -> each.pom.file)
        .forEach(
            (pom, edits) -> {
              console.info(pom + ':');
              Lists.group(edits, each -> each.edit.sentence())
                  .forEach(
                      (sentence, same) ->
                          Lines.wrap(
                              format(
                                  "%sFor %s: %s.",
                                  Lines.INDENT,
                                  Words.firstOf(
                                      Lists.mapDistinct(same, each -> each.user.module().name()),
                                      3),
                                  sentence),
                              console::info));
            });
    List<Finding> named =
        Lists.filter(left, each -> each.isError() || !each.remedy().edits().isEmpty());
    for (Finding finding : named) {
      Lines.wrap(JarConsole.heading(finding), console::warn);
      if (!finding.remedy().edits().isEmpty()) {
        Lines.wrap(
            Lines.INDENT
                + "No place in the POMs takes this edit without changing something else. "
                + finding.remedy().advice(),
            console::warn);
      } else if (!finding.remedy().steps().isEmpty()) {
        Lines.wrap(
            Lines.INDENT + "You have to choose: " + finding.remedy().sentence() + '.',
            console::warn);
      }
    }
    if (left.size() > named.size()) {
      console.info(
          Words.count(left.size() - named.size(), "warning needs", "warnings need")
              + " your decision, and got no edit. The goal check-jar lists them.");
    }
    printSummary(mender, dryRun, checkCommand, console);
  }

  private static void printSummary(
      JarMender mender, boolean dryRun, String checkCommand, Console console) {
    if (mender.made.isEmpty()) {
      console.info("Nothing to edit.");
      return;
    }
    int edits = Lists.mapToSet(mender.made, each -> each.pom.file + each.edit.sentence()).size();
    String size = Words.count(edits, "edit") + " in " + Words.count(mender.edited.size(), "POM");
    console.info(
        dryRun
            ? "Would make " + size + '.'
            : format(
                "Made %s. To build the jars anew and judge them, run: %s", size, checkCommand));
    if (mender.made.stream()
        .anyMatch(
            each ->
                each.edit.action() == BundlerEdit.Action.INCLUDE_ARTIFACT
                    || each.edit.action() == BundlerEdit.Action.UNEXCLUDE_ARTIFACT)) {
      console.info(
          "More libraries are bundled now, so the goals fix and fix-notice may have work to do.");
    }
  }
}
