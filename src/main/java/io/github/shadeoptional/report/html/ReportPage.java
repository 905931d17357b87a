package io.github.shadeoptional.report.html;

import static io.github.shadeoptional.report.html.Page.Cell.code;
import static io.github.shadeoptional.report.html.Page.Cell.number;
import static io.github.shadeoptional.report.html.Page.Cell.prose;
import static java.lang.String.format;
import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.leak.advice.ModuleResult;
import io.github.shadeoptional.leak.rule.Judgement;
import io.github.shadeoptional.leak.rule.Verdict;
import io.github.shadeoptional.leak.wording.Wording;
import io.github.shadeoptional.project.graph.Route;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.Scopes;
import io.github.shadeoptional.report.Answer;
import io.github.shadeoptional.report.FirstStep;
import io.github.shadeoptional.report.ModuleReport;
import io.github.shadeoptional.report.Receiver;
import io.github.shadeoptional.report.Report;
import io.github.shadeoptional.report.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The findings as sections and tables, for the HTML report and for the Maven site alike. */
public final class ReportPage {
  private static final int LONG_TABLE = 25;

  private final Report report;
  private final Page page;

  private ReportPage(Report report, Page page) {
    this.report = report;
    this.page = page;
  }

  /** For a page that has no opening of its own. */
  public static void writeWithSummary(Report report, UnaryOperator<String> commands, Page page) {
    page.section(
        "Bundled dependencies of " + report.title,
        () -> {
          page.paragraph("First: " + FirstStep.of(report, commands));
          Answer.allOf(report, commands).forEach(answer -> page.paragraph(answer.toString()));
          report.failing().stream()
              .limit(Summary.FIRST_TO_FIX)
              .forEach(module -> page.paragraph(Summary.recommendation(report, module)));
        });
    write(report, page);
  }

  static void write(Report report, Page page) {
    new ReportPage(report, page).write();
  }

  /** Made of numbers, since a name could hold anything. */
  static String anchor(Report report, ModuleReport module) {
    return "module-" + (report.modules.indexOf(module) + 1);
  }

  private void write() {
    if (!report.unresolved.isEmpty()) {
      List<List<Page.Cell>> rows =
          Lists.map(
              report.unresolved, each -> asList(prose(each.module.name()), code(each.problems)));
      page.section(
          "Modules that could not be judged",
          () -> page.table("What is missing", false, asList("Module", "Problem"), rows));
    }
    new ShipmentSections(report.shipment, page).write();
    if (!report.bundling().isEmpty()) {
      List<List<Page.Cell>> rows =
          Lists.map(
              Summary.withFindings(report, Integer.MAX_VALUE),
              module -> figures(Summary.row(module), anchor(report, module)));
      Summary.rest(report, Integer.MAX_VALUE).ifPresent(rest -> rows.add(figures(rest, null)));
      rows.add(figures(Summary.totals(report), null));
      String caption = Words.count(report.bundling().size(), "module") + ", worst first";
      page.section(
          "Bundling modules",
          () -> page.table(caption, rows.size() > 2 * LONG_TABLE, Summary.COLUMNS, rows));
    }

    if (!report.warnings.isEmpty()) {
      page.section("Warnings for the whole reactor", () -> writeWarnings(report.warnings));
    }
    if (!report.modules.isEmpty()) {
      List<ModuleReport> worthIt =
          Lists.filter(report.modules, it -> it.hasFindings() || !it.result.warnings.isEmpty());
      page.section("Leaks and warnings, by module", () -> worthIt.forEach(this::writeModule));
    }
    if (report.bundled() > 0) {
      page.section("Relocation", this::writeRelocation);
    }
  }

  private void writeRelocation() {
    List<List<Page.Cell>> rows = new ArrayList<>();
    for (ModuleReport module : report.modules) {
      new TreeMap<>(Lists.group(module.result.judgements, module.result::relocated))
          .forEach(
              (relocated, all) ->
                  rows.add(
                      asList(
                          prose(module.name()),
                          prose(Words.label(relocated)),
                          number(all.size()),
                          prose(
                              all.stream()
                                  .map(each -> each.key().artifactId)
                                  .collect(joining(", "))))));
    }
    table(
        "Which bundled dependencies are relocated",
        asList("Module", "Relocated", "Count", "Dependencies"),
        rows);
  }

  private void writeModule(ModuleReport module) {
    ModuleResult result = module.result;
    boolean fails = result.violations() > 0;
    String summary =
        fails
            ? String.join(" ", Summary.reasons(report, module))
            : (result.tolerated() == 0 ? "No leak; " : "No received leak; ")
                + module.count(Verdict.SHARED)
                + " shared, "
                + Words.count(result.warnings.size(), "warning.", "warnings.");
    page.module(
        anchor(report, module),
        module.name(),
        summary,
        fails && report.modules.indexOf(module) < Summary.FIRST_TO_FIX,
        () -> {
          if (!result.judgements.isEmpty()) {
            page.paragraph(
                format(
                    "%s bundled by %s.",
                    Words.dependencies(result.judgements.size()),
                    Wording.executions(result.judgements)));
          }
          writeEdits(module);
          table(
              "Libraries that its jars hold twice",
              singletonList("Also in a sibling's jar that it bundles"),
              Lists.map(module.secondCopies, each -> singletonList(code(each))));
          writeSiblings(module);
          writeDependencies(module);
          writeWarnings(result.warnings);
        });
  }

  private void writeEdits(ModuleReport module) {
    ModuleResult result = module.result;
    List<Finding> leaks =
        Lists.filter(report.leaksOf(module), each -> each.kind() == FindingKind.LEAK);
    table(
        "Edits",
        asList("Where", "Dependency", "Edit", "Made by"),
        Lists.map(
            leaks,
            leak ->
                asList(
                    code(leak.location()),
                    code(leak.message()),
                    prose(leak.remedy().steps()),
                    prose(madeBy(leak)))));
    table(
        "Shared: marked optional, but still passed on",
        asList("Where", "Cause", "To decide"),
        Lists.map(
            Wording.sharedByDeclaration(result.judgements),
            shared ->
                asList(
                    code(shared.get(0).location()),
                    code(Wording.stillBrings(shared)),
                    prose(Wording.sharedEdit(shared)))));
  }

  private void writeSiblings(ModuleReport module) {
    table(
        "Siblings that receive what it bundles",
        asList("Sibling", "Through", "Receives", "Bundles again"),
        Lists.map(module.bySibling().values(), all -> siblingRow(module.result.module, all)));
    table(
        "Leaks that siblings bundle again",
        asList("Sibling", "Dependency", "Version", "First copy relocated"),
        Lists.map(Lists.filter(module.receivers, Receiver::isBundledAgain), ReportPage::copyRow));
    table(
        "Siblings that depend on a side jar",
        asList("Sibling", "Through", "Inside the jar and beside it"),
        Lists.map(
            module.sideJarUses,
            use ->
                asList(
                    prose(use.sibling.name()),
                    code(Wording.path(use.route)),
                    code(use.libraries))));
  }

  private static List<Page.Cell> siblingRow(ReactorModule source, List<Receiver> all) {
    List<String> paths = Lists.mapDistinct(all, each -> pathTo(source, each.route));
    long again = all.stream().filter(Receiver::isBundledAgain).count();
    return asList(prose(all.get(0).sibling.name()), code(paths), number(all.size()), number(again));
  }

  private static List<Page.Cell> copyRow(Receiver copy) {
    String first = copy.bundled.coordinates().version();
    String second = copy.received.coordinates().version();
    return asList(
        prose(copy.sibling.name()),
        code(copy.bundled.key()),
        prose(copy.isOtherVersion() ? second + ", first copy " + first : first + " in both"),
        prose(Words.label(requireNonNull(copy.firstCopyRelocated))));
  }

  /** The part of a sibling's route that ends at the bundling module. */
  private static String pathTo(ReactorModule module, Route route) {
    Route part = route;
    while (part.parent != null && !part.end.pomId().equals(module.id())) {
      part = part.parent;
    }
    return part.steps().stream().map(step -> step.key().artifactId).collect(joining(" -> "))
        + (route.start.scope.equals(Scopes.COMPILE) ? "" : " (" + route.start.scope + ")");
  }

  private void writeDependencies(ModuleReport module) {
    Map<Judgement, List<Receiver>> receivers = module.byDependency();
    List<List<Page.Cell>> rows = new ArrayList<>();
    for (Judgement each : module.result.passedOn()) {
      List<Receiver> all = receivers.getOrDefault(each, emptyList());
      String names = Words.firstOf(Lists.map(all, receiver -> receiver.sibling.name()), 5);
      rows.add(asList(code(each.route), prose(Words.label(each.verdict)), prose(names)));
    }
    table("Each dependency that is passed on", asList("Path", "Verdict", "Received by"), rows);
  }

  private void writeWarnings(List<Finding> warnings) {
    table(
        "Warnings",
        asList("Where", "Warning"),
        Lists.map(
            warnings, warning -> asList(code(warning.location()), prose(warning.explanation()))));
  }

  private void table(String caption, List<String> headers, List<List<Page.Cell>> rows) {
    if (!rows.isEmpty()) {
      page.table(caption + " (" + rows.size() + ")", rows.size() > LONG_TABLE, headers, rows);
    }
  }

  private static List<Page.Cell> figures(List<String> row, @Nullable String link) {
    List<Page.Cell> cells = new ArrayList<>();
    cells.add(new Page.Cell(Page.Cell.Style.PROSE, row.subList(0, 1), link));
    row.subList(1, row.size()).forEach(figure -> cells.add(number(figure)));
    return cells;
  }

  private static String madeBy(Finding leak) {
    return (leak.remedy().goal().isEmpty() ? "you" : "the goal fix")
        + (leak.isAccepted() ? "; the baseline accepts it" : "");
  }
}
