package io.github.shadeoptional.report;

import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.model.ReactorModule;
import io.github.shadeoptional.model.Route;
import io.github.shadeoptional.model.Scopes;
import io.github.shadeoptional.model.Warning;
import io.github.shadeoptional.model.Words;
import io.github.shadeoptional.rule.Judgement;
import io.github.shadeoptional.rule.ModuleResult;
import io.github.shadeoptional.rule.Verdict;
import io.github.shadeoptional.survey.Delivery;
import io.github.shadeoptional.survey.Impact;
import io.github.shadeoptional.survey.Survey;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The findings as sections and tables, for the HTML report and for the Maven site alike. */
public final class SurveyPage {
  private static final int LONG_TABLE = 25;

  private final Survey survey;
  private final Page page;

  private SurveyPage(Survey survey, Page page) {
    this.survey = survey;
    this.page = page;
  }

  /** For a page that has no opening of its own. */
  public static void writeWithSummary(Survey survey, Page page) {
    page.section(
        "Bundled dependencies of " + survey.title,
        () -> {
          page.paragraph(SurveyText.summary(survey));
          survey.failing().stream()
              .limit(SurveyText.FIRST_TO_MEND)
              .forEach(impact -> page.paragraph(SurveyText.recommendation(survey, impact)));
        });
    write(survey, page);
  }

  static void write(Survey survey, Page page) {
    new SurveyPage(survey, page).write();
  }

  /** Made of numbers, since a name could hold anything. */
  static String anchor(Survey survey, Impact impact) {
    return "module-" + (survey.modules.indexOf(impact) + 1);
  }

  private void write() {
    if (!survey.unresolved.isEmpty()) {
      page.section(
          "Modules that could not be judged",
          () ->
              page.table(
                  "What is missing",
                  false,
                  asList("Module", "Problem"),
                  rows(
                      survey.unresolved,
                      result -> asList(prose(result.module.name()), code(result.problems)))));
    }
    if (!survey.bundling().isEmpty()) {
      List<List<Page.Cell>> rows =
          rows(
              SurveyText.withFindings(survey),
              impact -> figures(SurveyText.row(impact), anchor(survey, impact)));
      SurveyText.rest(survey).ifPresent(rest -> rows.add(figures(rest, null)));
      rows.add(figures(SurveyText.totals(survey), null));
      page.section(
          "Bundling modules",
          () ->
              page.table(
                  Words.count(survey.bundling().size(), "module", "modules") + ", worst first",
                  rows.size() > 2 * LONG_TABLE,
                  SurveyText.COLUMNS,
                  rows));
    }
    if (!survey.warnings.isEmpty()) {
      page.section("Warnings for the whole reactor", () -> writeWarnings(survey.warnings));
    }
    if (!survey.modules.isEmpty()) {
      page.section(
          "Findings",
          () ->
              survey.modules.stream()
                  .filter(each -> each.hasFindings() || !each.result.warnings.isEmpty())
                  .forEach(this::writeModule));
    }
  }

  private void writeModule(Impact impact) {
    ModuleResult result = impact.result;
    boolean fails = result.violations() > 0;
    String summary =
        fails
            ? String.join(" ", SurveyText.reasons(survey, impact))
            : (result.tolerated() == 0 ? "No leak; " : "No received leak; ")
                + impact.count(Verdict.SHARED)
                + " shared, "
                + Words.count(result.warnings.size(), "warning.", "warnings.");
    page.module(
        anchor(survey, impact),
        impact.name(),
        summary,
        fails && survey.modules.indexOf(impact) < SurveyText.FIRST_TO_MEND,
        () -> {
          if (!result.judgements.isEmpty()) {
            page.paragraph(
                Words.dependencies(result.judgements.size())
                    + " bundled by "
                    + Advice.executions(result.judgements)
                    + ".");
          }
          writeEdits(result);
          table(
              "Second copies in its jar",
              singletonList("Also in a sibling's jar that it bundles"),
              rows(impact.secondCopies, each -> singletonList(code(each))));
          writeSiblings(impact);
          writeDependencies(impact);
          writeWarnings(result.warnings);
        });
  }

  private void writeEdits(ModuleResult result) {
    table(
        "Edits",
        asList("Where", "Dependency", "Edit"),
        rows(
            result.findings,
            finding ->
                asList(
                    code(finding.subject.location()),
                    code(Advice.subject(finding)),
                    prose(Advice.edits(finding, result)))));
    table(
        "Shared: marked, but still passed on",
        asList("Where", "Cause", "To decide"),
        rows(
            Advice.sharedByDeclaration(result.judgements),
            shared ->
                asList(
                    code(shared.get(0).location()),
                    code(Advice.stillBrings(shared)),
                    prose(Advice.sharedEdit(shared)))));
  }

  private void writeSiblings(Impact impact) {
    table(
        "Siblings that receive what it bundles",
        asList("Sibling", "Through", "Receives", "Bundles again"),
        rows(
            impact.bySibling().values(),
            all ->
                asList(
                    prose(all.get(0).sibling.name()),
                    code(
                        all.stream()
                            .map(each -> pathTo(impact.result.module, each.route))
                            .distinct()
                            .collect(toList())),
                    number(all.size()),
                    number(all.stream().filter(Delivery::isBundledAgain).count()))));
    List<Delivery> again =
        impact.deliveries.stream().filter(Delivery::isBundledAgain).collect(toList());
    table(
        "Bundled again by siblings",
        asList("Sibling", "Dependency", "Version", "First copy relocated"),
        rows(
            again,
            each ->
                asList(
                    prose(each.sibling.name()),
                    code(each.bundled.key()),
                    prose(
                        each.isOtherVersion()
                            ? each.received.coordinates().version
                                + ", first copy "
                                + each.bundled.coordinates().version
                            : each.bundled.coordinates().version + " in both"),
                    prose(Words.label(requireNonNull(each.firstCopyRelocated))))));
    table(
        "Siblings that depend on a side jar",
        asList("Sibling", "Through", "Inside the jar and beside it"),
        rows(
            impact.sideJarUses,
            use ->
                asList(
                    prose(use.sibling.name()), code(Advice.path(use.route)), code(use.libraries))));
  }

  /** The part of a sibling's route that ends at the bundling module. */
  private static String pathTo(ReactorModule module, Route route) {
    Route part = route;
    while (part.parent != null && !part.end.pomId().equals(module.id())) {
      part = part.parent;
    }
    return part.steps().stream().map(step -> step.key.artifactId).collect(joining(" -> "))
        + (route.start.scope.equals(Scopes.COMPILE) ? "" : " (" + route.start.scope + ")");
  }

  private void writeDependencies(Impact impact) {
    Map<Judgement, List<Delivery>> deliveries = impact.byDependency();
    table(
        "Each dependency that is passed on",
        asList("Path", "Verdict", "Received by"),
        rows(
            impact.result.passedOn(),
            each ->
                asList(
                    code(each.route),
                    prose(Words.label(each.verdict)),
                    prose(
                        Words.firstOf(
                            deliveries.getOrDefault(each, emptyList()).stream()
                                .map(delivery -> delivery.sibling.name())
                                .collect(toList()),
                            5)))));
  }

  private void writeWarnings(List<Warning> warnings) {
    table(
        "Warnings",
        asList("Where", "Warning"),
        rows(warnings, warning -> asList(code(warning.location), prose(warning.message))));
  }

  private void table(String caption, List<String> headers, List<List<Page.Cell>> rows) {
    if (!rows.isEmpty()) {
      page.table(caption + " (" + rows.size() + ")", rows.size() > LONG_TABLE, headers, rows);
    }
  }

  private static <T> List<List<Page.Cell>> rows(
      Collection<T> items, Function<T, List<Page.Cell>> row) {
    return items.stream().map(row).collect(toCollection(ArrayList::new));
  }

  private static List<Page.Cell> figures(List<String> row, @Nullable String link) {
    List<Page.Cell> cells = new ArrayList<>();
    cells.add(new Page.Cell(Page.Cell.Style.PROSE, row.subList(0, 1), link));
    row.subList(1, row.size()).forEach(figure -> cells.add(number(figure)));
    return cells;
  }

  private static Page.Cell prose(String text) {
    return prose(singletonList(text));
  }

  private static Page.Cell prose(List<String> lines) {
    return new Page.Cell(Page.Cell.Style.PROSE, lines, null);
  }

  private static Page.Cell code(Object text) {
    return code(singletonList(text));
  }

  private static Page.Cell code(List<?> lines) {
    return new Page.Cell(
        Page.Cell.Style.CODE, lines.stream().map(String::valueOf).collect(toList()), null);
  }

  private static Page.Cell number(Object figure) {
    return new Page.Cell(Page.Cell.Style.NUMBER, singletonList(figure.toString()), null);
  }
}
