package io.github.shadeoptional.report;

import static java.lang.String.format;
import static java.util.Arrays.asList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.run.Shipment;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;

/** The answer to one of the three questions, for the head of the report. */
public final class Answer {
  /** Whether there is something to do. */
  public enum State {
    GOOD,
    BAD,
    OPEN
  }

  private static final String NOT_JUDGED = "not judged";

  public final String question;
  public final State state;

  /** A count, or that there is none. */
  public final String figure;

  public final String explanation;

  private Answer(String question, State state, String figure, String explanation) {
    this.question = question;
    this.state = state;
    this.figure = figure;
    this.explanation = explanation;
  }

  /** {@code commands} spells the command that runs a goal. */
  public static List<Answer> allOf(Report report, UnaryOperator<String> commands) {
    Shipment shipment = report.shipment;
    String judgeJars = FirstStep.afterPackage(commands.apply("report"));
    return asList(
        ofLeaks(report, commands),
        of(
            "Do the jars work?",
            shipment.ofAllJars(),
            Words.count(shipment.allJars().size(), "jar"),
            shipment.jars.isEmpty(),
            notJudged(
                "The jars of %s are not built, are out of date or cannot be read",
                shipment.jarsNotJudged.keySet(), judgeJars)),
        of(
            "Does each NOTICE list what is bundled?",
            shipment.ofAllNotices(),
            Words.count(shipment.ofNotices.size(), "module"),
            shipment.ofNotices.isEmpty(),
            notJudged(
                "No list is judged for %s",
                shipment.noticesNotJudged, commands.apply("check-notice"))));
  }

  private static Answer ofLeaks(Report report, UnaryOperator<String> commands) {
    String question = "Does a module pass on what it bundles?";
    if (report.examined == report.unresolved.size()) {
      return new Answer(
          question,
          State.OPEN,
          NOT_JUDGED,
          Summary.headline(report) + " To judge them, run: " + commands.apply("check"));
    }
    int leaks = report.newLeaks();
    String accepted =
        leaks == report.violations()
            ? ""
            : " The baseline accepts " + (report.violations() - leaks) + " of them.";
    return new Answer(
        question,
        stateOf(leaks, report.unresolved.isEmpty()),
        Words.count(leaks, accepted.isEmpty() ? "leak" : "new leak"),
        Summary.headline(report) + accepted);
  }

  private static Answer of(
      String question,
      List<Finding> findings,
      String judged,
      boolean isNoneJudged,
      String notJudged) {
    if (isNoneJudged && !notJudged.isEmpty()) {
      return new Answer(question, State.OPEN, NOT_JUDGED, notJudged);
    }
    if (isNoneJudged && findings.isEmpty()) {
      return new Answer(
          question, State.GOOD, "nothing to judge", "No module has anything to judge.");
    }
    List<Finding> open = Lists.filter(findings, each -> !each.isAccepted());
    int errors = Lists.filter(open, Finding::isError).size();
    String accepted =
        open.size() == findings.size()
            ? ""
            : " The baseline accepts "
                + Words.count(findings.size() - open.size(), "finding")
                + '.';
    List<Finding> warnings = Lists.filter(open, each -> !each.isError());
    String kinds =
        warnings.isEmpty()
            ? ""
            : " ("
                + Words.firstOf(Lists.mapDistinct(warnings, each -> Words.label(each.kind())), 3)
                + ')';
    String explanation =
        format(
            "%s and %s%s in %s.%s %s",
            Words.count(errors, "error"),
            Words.count(warnings.size(), "warning"),
            kinds,
            judged,
            accepted,
            notJudged);
    String figure =
        errors == 0 && !warnings.isEmpty()
            ? Words.count(warnings.size(), "warning")
            : Words.count(errors, "error");
    return new Answer(
        question,
        stateOf(errors, notJudged.isEmpty() && warnings.isEmpty()),
        figure,
        explanation.trim());
  }

  private static State stateOf(int errors, boolean isComplete) {
    if (errors > 0) {
      return State.BAD;
    }
    return isComplete ? State.GOOD : State.OPEN;
  }

  private static String notJudged(
      String sentence, Collection<ReactorModule> modules, String command) {
    String names =
        modules.size() > 2
            ? Words.count(modules.size(), "module")
            : Words.firstOf(Lists.map(modules, ReactorModule::name), 2);
    return modules.isEmpty() ? "" : sentence.replace("%s", names) + ". Run: " + command;
  }

  @Override
  public String toString() {
    return question + ' ' + (figure.equals(NOT_JUDGED) ? "That is not judged. " : "") + explanation;
  }
}
