package io.github.shadeoptional.report;

import static java.lang.String.format;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.leak.advice.ModuleResult;
import io.github.shadeoptional.run.Shipment;
import io.github.shadeoptional.run.Survey;
import java.util.List;
import java.util.function.UnaryOperator;

/** The one thing to do first, with which a report opens. */
public final class FirstStep {
  private FirstStep() {}

  /**
   * What cannot be judged comes first, then what is broken, then what may harm users. {@code
   * commands} spells the command that runs a goal.
   */
  public static String of(Report report, UnaryOperator<String> commands) {
    Shipment shipment = report.shipment;
    List<Finding> inJars = Lists.filter(shipment.ofAllJars(), each -> !each.isAccepted());
    if (!report.unresolved.isEmpty()) {
      ModuleResult first = report.unresolved.get(0);
      return format(
          "Give Maven what %s lacks, since it cannot be judged: %s",
          first.module.name(), first.problems.get(0));
    }
    // The cure for leaks changes what is bundled, and so what the jars and the lists need.
    if (report.newLeaks() > 0) {
      return format(
          "End the leaks of %s. Run: %s", report.failing().get(0).name(), commands.apply("fix"));
    }
    List<Finding> open = Lists.filter(inJars, Finding::isError);
    open.addAll(
        Lists.filter(shipment.ofAllNotices(), each -> each.isError() && !each.isAccepted()));
    open.addAll(Lists.filter(inJars, each -> each.kind() == FindingKind.ALTERED_CLASS));
    if (open.isEmpty() && !shipment.jarsNotJudged.isEmpty()) {
      return "Build the jars, so that they can be judged. Run: "
          + afterPackage(commands.apply("report"));
    }
    open.addAll(Lists.filter(inJars, each -> each.kind().isAboutUsers()));
    open.addAll(inJars);
    if (!open.isEmpty()) {
      return toMend(open.get(0), commands);
    }
    boolean hasUntried =
        shipment.allTrials().stream().anyMatch(each -> each.notTried().contains(Survey.NOT_RUN));
    return hasUntried
        ? "Nothing was found. To try the tests on the jars too, run: "
            + afterPackage(commands.apply("try-jar"))
        : "Nothing is left to do.";
  }

  private static String toMend(Finding finding, UnaryOperator<String> commands) {
    String goal = finding.remedy().goal();
    String what =
        format(
            "%s the %s %s at %s: %s",
            finding.isError() ? "Mend" : "Look at",
            finding.severity(),
            Words.label(finding.kind()),
            finding.location(),
            finding.message());
    if (goal.isEmpty()) {
      return finding.remedy().steps().isEmpty() ? what : what + ' ' + finding.remedy().advice();
    }
    return what
        + " Run: "
        + (goal.equals("fix-jar") ? afterPackage(commands.apply(goal)) : commands.apply(goal));
  }

  static String afterPackage(String command) {
    return command.replaceFirst("^mvn ", "mvn package ");
  }
}
