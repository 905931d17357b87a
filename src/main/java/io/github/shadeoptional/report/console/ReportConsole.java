package io.github.shadeoptional.report.console;

import static java.lang.String.format;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.report.ModuleReport;
import io.github.shadeoptional.report.Report;
import io.github.shadeoptional.report.SideJarUse;
import io.github.shadeoptional.report.Summary;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Prints the report as a table, with what to fix first. */
public final class ReportConsole {
  private ReportConsole() {}

  /** {@code printed} chooses among the warnings that belong to no single module. */
  public static void print(
      Report report, String fixCommand, Predicate<FindingKind> printed, Console console) {
    List<List<String>> rows = Lists.map(Summary.withFindings(report), Summary::row);
    if (!rows.isEmpty()) {
      rows.add(0, Summary.COLUMNS);
      Summary.rest(report).ifPresent(rows::add);
      rows.add(Summary.totals(report));
      int width = rows.stream().mapToInt(row -> row.get(0).length()).max().orElse(0);
      rows.forEach(row -> console.info(aligned(row, width)));
    }
    console.info(Summary.headline(report));
    report.failing().stream()
        .limit(Summary.FIRST_TO_FIX)
        .forEach(module -> console.info(Summary.recommendation(report, module)));
    if (report.edits() > 0) {
      console.info(Summary.outlook(report, fixCommand));
    }
    for (ModuleReport module : report.modules) {
      new TreeMap<>(Lists.group(module.sideJarUses, use -> use.route.end.key().classifier))
          .forEach((name, uses) -> console.info(sideJar(module.name() + ':' + name, uses)));
    }
    report
        .jars
        .values()
        .forEach(
            jars ->
                Lists.filter(jars, jar -> !jar.errors().isEmpty())
                    .forEach(jar -> console.warn(jar.summary())));
    WarningLines.of(Lists.map(report.modules, each -> each.result)).forEach(console::warn);
    report.warnings.stream()
        .filter(each -> printed.test(each.kind()))
        .forEach(warning -> console.warn(warning.toString()));
    report.unresolved.forEach(result -> CheckConsole.printProblems(result, console::error));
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
