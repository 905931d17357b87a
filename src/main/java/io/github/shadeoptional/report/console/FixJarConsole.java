package io.github.shadeoptional.report.console;

import static java.lang.String.format;

import io.github.shadeoptional.common.Console;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.BundlerEdit;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.Remedy;
import io.github.shadeoptional.jar.fix.JarMender;
import io.github.shadeoptional.jar.fix.JarTrials;
import java.util.List;
import java.util.function.Function;

/** Says what {@code fix-jar} did, what proves it, and what it leaves to a person. */
public final class FixJarConsole {
  private final JarMender mender;
  private final Console console;

  public FixJarConsole(JarMender mender, Console console) {
    this.mender = mender;
    this.console = console;
  }

  public void printEdits() {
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
  }

  /** For a module whose jars the edits change. */
  public void printProof(String module, JarTrials.State before, JarTrials.State after) {
    if (after.equals(before)) {
      return;
    }
    Lines.wrap(
        format(
            "%s was built on trial with the edits. In it, check-jar finds %s, and before it found"
                + " %s.",
            module, count(after.read()), count(before.read())),
        console::info);
    after
        .tried()
        .forEach(jar -> Lines.wrap(Lines.INDENT + "With try-jar, " + jar.summary(), console::info));
  }

  private static String count(List<Finding> findings) {
    int errors = Lists.filter(findings, Finding::isError).size();
    return findings.isEmpty()
        ? "nothing"
        : Words.count(errors, "error") + " and " + Words.count(findings.size() - errors, "warning");
  }

  public void printLeft(
      List<Finding> left, JarTrials.State before, Function<Finding, String> whyLeft) {
    for (Finding finding : left) {
      // A configuration that is only on trial has no lines.
      Finding asWritten =
          Lists.first(before.read(), each -> each.id().equals(finding.id())).orElse(finding);
      Lines.wrap(
          JarConsole.heading(finding.toBuilder().location(asWritten.location()).build()),
          console::warn);
      Remedy remedy = finding.remedy();
      if (!remedy.edits().isEmpty()) {
        Lines.wrap(
            Lines.INDENT
                + "The edit would be to "
                + remedy.sentence()
                + ". "
                + whyLeft.apply(finding),
            console::warn);
      } else if (!remedy.steps().isEmpty()) {
        Lines.wrap(Lines.INDENT + "You have to choose: " + remedy.sentence() + '.', console::warn);
      }
    }
  }

  public void printSummary(boolean dryRun, String checkCommand) {
    if (mender.made.isEmpty()) {
      console.info("Nothing to edit.");
      return;
    }
    int edits = Lists.mapToSet(mender.made, each -> each.pom.file + each.edit.sentence()).size();
    String size = Words.count(edits, "edit") + " in " + Words.count(mender.edited.size(), "POM");
    Lines.wrap(
        dryRun
            ? "Would make " + size + '.'
            : format("Made %s. To build the jars anew and judge them, run: %s", size, checkCommand),
        console::info);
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
