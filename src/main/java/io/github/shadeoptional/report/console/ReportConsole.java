package io.github.shadeoptional.report.console;

import static java.lang.String.format;
import static java.util.Comparator.comparing;

import io.github.shadeoptional.common.Console;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.jar.InspectedJar;
import io.github.shadeoptional.jar.TriedJar;
import io.github.shadeoptional.report.Answer;
import io.github.shadeoptional.report.FirstStep;
import io.github.shadeoptional.report.ModuleReport;
import io.github.shadeoptional.report.Report;
import io.github.shadeoptional.report.SideJarUse;
import io.github.shadeoptional.report.Summary;
import io.github.shadeoptional.run.ReactorGate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Prints the report as a table, with what to fix first. */
public final class ReportConsole {
  private static final int MOST_ROWS = 12;
  private static final int MOST_OF_A_KIND = 3;

  private ReportConsole() {}

  /** {@code printed} chooses among the warnings that belong to no single module. */
  public static void print(
      Report report,
      UnaryOperator<String> commands,
      Predicate<FindingKind> printed,
      Console console) {
    Lines.wrap("First: " + FirstStep.of(report, commands), console::info);
    printTable(report, console);
    List<Answer> answers = Answer.allOf(report, commands);
    console.info(answers.get(0).explanation);
    report.failing().stream()
        .limit(Summary.FIRST_TO_FIX)
        .forEach(module -> console.info(Summary.recommendation(report, module)));
    if (report.edits() > 0) {
      Lines.wrap(Summary.outlook(report, commands.apply("fix")), console::info);
    }
    List<String> sideJars = new ArrayList<>();
    for (ModuleReport module : report.modules) {
      new TreeMap<>(Lists.group(module.sideJarUses, use -> use.route.end.key().classifier))
          .forEach((name, uses) -> sideJars.add(sideJar(module.name() + ':' + name, uses)));
    }
    printFirst(sideJars, "side jars", console::info);
    for (Answer answer : answers.subList(1, answers.size())) {
      console.info(answer.toString());
    }
    printFirst(
        Lists.map(
            Lists.filter(report.shipment.allJars(), jar -> !jar.errors().isEmpty()),
            InspectedJar::summary),
        "jars with errors",
        console::warn);
    printFirst(Lists.map(report.shipment.allTrials(), TriedJar::summary), "trials", console::info);
    List<Finding> warnings =
        Lists.filter(
            report.shipment.ofAllJars(),
            each -> !each.isError() && !each.isAccepted() && printed.test(each.kind()));
    printFirst(
        Lists.map(
            Lists.sorted(warnings, comparing(each -> !each.kind().isAboutUsers())),
            JarConsole::heading),
        "warnings",
        line -> Lines.wrap(line, console::warn));

    WarningLines.of(Lists.map(report.modules, each -> each.result)).forEach(console::warn);
    Lists.group(Lists.filter(report.warnings, each -> printed.test(each.kind())), Finding::kind)
        .forEach(
            (kind, all) ->
                printFirst(
                    Lists.map(all, Finding::toString),
                    "of the kind " + Words.label(kind),
                    console::warn));
    report.unresolved.forEach(result -> CheckConsole.printProblems(result, console::error));
  }

  /** What fails the report under failOnFault. */
  public static void printObjections(ReactorGate gate, Console console) {
    printFirst(Lists.map(gate.faults, Finding::toString), "findings", console::error);
    printFirst(new ArrayList<>(gate.obstacles), "modules without a verdict", console::error);
  }

  private static void printTable(Report report, Console console) {
    List<List<String>> rows = Lists.map(Summary.withFindings(report, MOST_ROWS), Summary::row);
    if (rows.isEmpty()) {
      return;
    }
    rows.add(0, Summary.COLUMNS);
    Summary.rest(report, MOST_ROWS).ifPresent(rows::add);
    rows.add(Summary.totals(report));
    int width = rows.stream().mapToInt(row -> row.get(0).length()).max().orElse(0);
    rows.forEach(row -> console.info(aligned(row, width)));
  }

  private static void printFirst(List<String> lines, String what, Consumer<String> out) {
    int shown = lines.size() > MOST_OF_A_KIND + 1 ? MOST_OF_A_KIND : lines.size();
    lines.subList(0, shown).forEach(out);
    if (shown < lines.size()) {
      out.accept(format("%s more %s are in report.html.", lines.size() - shown, what));
    }
  }

  private static String sideJar(String name, List<SideJarUse> uses) {
    Set<String> held = new LinkedHashSet<>();
    uses.forEach(use -> use.libraries.forEach(each -> held.add(each.key().artifactId)));
    String users = Words.firstOf(Lists.mapDistinct(uses, use -> use.sibling.name()), 3);
    return format(
        "The side jar %s holds %s, which its users receive beside it too: %s.",
        name, Words.firstOf(held, 2), users);
  }

  private static String aligned(List<String> row, int nameWidth) {
    StringBuilder line = new StringBuilder(format("%-" + nameWidth + "s", row.get(0)));
    for (int column = 1; column < row.size(); column++) {
      line.append(format("  %" + Summary.COLUMNS.get(column).length() + "s", row.get(column)));
    }
    return line.toString();
  }
}
