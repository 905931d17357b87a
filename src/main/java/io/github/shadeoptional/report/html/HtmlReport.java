package io.github.shadeoptional.report.html;

import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.jar.Part;
import io.github.shadeoptional.report.Answer;
import io.github.shadeoptional.report.FirstStep;
import io.github.shadeoptional.report.ModuleReport;
import io.github.shadeoptional.report.Report;
import io.github.shadeoptional.report.Summary;
import java.util.List;
import java.util.Scanner;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** One page that needs no other file and runs no script. */
public final class HtmlReport implements Page {
  private final Html html = new Html();
  private final Report report;

  private final UnaryOperator<String> commands;

  private HtmlReport(Report report, UnaryOperator<String> commands) {
    this.commands = commands;
    this.report = report;
  }

  /** {@code commands} spells the command that runs a goal. */
  public static String of(Report report, UnaryOperator<String> commands) {
    HtmlReport page = new HtmlReport(report, commands);
    page.html.raw("<!DOCTYPE html>\n");
    page.html.element(
        "html",
        () -> {
          page.html.element("head", page::head);
          page.html.element("body", page::body);
        },
        "lang",
        "en");
    return page.html.toString();
  }

  private void head() {
    html.raw(
        "<meta charset=\"utf-8\"/>\n"
            + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n"
            + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src"
            + " 'unsafe-inline'\"/>\n");
    html.element("title", "Bundled dependencies of " + report.title);
    html.element("style", () -> html.raw(styleSheet()));
  }

  private static String styleSheet() {
    try (Scanner whole =
        new Scanner(requireNonNull(HtmlReport.class.getResourceAsStream("report.css")), "UTF-8")) {
      return whole.useDelimiter("\\A").next();
    }
  }

  private void body() {
    html.element("h1", "Bundled dependencies of " + report.title);
    html.element(
        "div",
        () -> {
          html.element("b", "Do this first");
          html.element("p", FirstStep.of(report, commands));
        },
        "class",
        "first");
    html.element("div", () -> Answer.allOf(report, commands).forEach(this::tile), "class", "tiles");
    if (!report.failing().isEmpty()) {
      section("The modules with the worst leaks", this::firstToFix);
    }
    LeakMatrix matrix = new LeakMatrix(report);
    if (!matrix.isEmpty()) {
      section("Which modules leak into which", () -> matrix.draw(html));
    }
    ReportPage.write(report, this);
  }

  private void firstToFix() {
    Stream<ModuleReport> worst = report.failing().stream().limit(Summary.FIRST_TO_FIX);
    String leak =
        "A leak is a dependency that a module has in its jar and also passes on to its siblings. ";
    html.element("ol", () -> worst.forEach(this::card), "class", "cards");
    html.element("p", leak + Summary.outlook(report, commands.apply("fix")), "class", "note");
  }

  private void tile(Answer answer) {
    html.element(
        "div",
        () -> {
          html.element("span", answer.question);
          html.element("b", answer.figure);
          html.element("span", answer.explanation, "class", "note");
        },
        "class",
        Words.label(answer.state));
  }

  private void card(ModuleReport module) {
    html.element(
        "li",
        () -> {
          html.element("a", module.name(), "href", "#" + ReportPage.anchor(report, module));
          Summary.reasons(report, module).forEach(reason -> html.element("div", reason));
        });
  }

  @Override
  public void section(String title, Runnable body) {
    html.element(
        "section",
        () -> {
          html.element("h2", title);
          body.run();
        });
  }

  @Override
  public void module(String anchor, String title, String summary, boolean open, Runnable body) {
    // A link into a folded element unfolds it, so the anchor is inside.
    foldable(
        "module",
        open,
        () -> {
          html.element("b", title);
          html.text(" ");
          html.element("span", summary, "class", "note");
        },
        () -> html.element("div", body, "id", anchor));
  }

  @Override
  public void paragraph(String text) {
    html.element("p", text);
  }

  @Override
  public void finding(Finding finding, List<String> notes) {
    String standing = finding.isAccepted() ? "accepted" : finding.severity();
    html.element(
        "div",
        () -> {
          html.element(
              "p",
              () -> {
                html.element("b", standing, "class", "badge");
                html.text(" " + Words.label(finding.kind()) + " ");
                html.element("span", finding.location().toString(), "class", "where");
              });
          html.element("p", finding.message());
          notes.forEach(note -> html.element("p", note, "class", "note"));
          if (!finding.chain().isEmpty()) {
            foldable(
                "chain",
                false,
                () ->
                    html.text(
                        "It is reached through "
                            + Words.count(finding.chain().size(), "class", "classes")),
                () ->
                    html.element(
                        "ol", () -> finding.chain().forEach(step -> html.element("li", step))));
          }
        },
        "class",
        "finding " + standing);
  }

  @Override
  public void sizes(List<Part> parts) {
    SizePicture.draw(parts, html);
  }

  @Override
  public void table(String caption, boolean folded, List<String> headers, List<List<Cell>> rows) {
    Runnable content =
        () -> {
          html.element("tr", () -> header(headers, rows.get(0)));
          rows.forEach(row -> html.element("tr", () -> row.forEach(this::cell)));
        };
    foldable("table", !folded, () -> html.text(caption), () -> html.element("table", content));
  }

  private void header(List<String> headers, List<Cell> firstRow) {
    for (int column = 0; column < headers.size(); column++) {
      html.element("th", headers.get(column), "class", Words.label(firstRow.get(column).style));
    }
  }

  private void cell(Cell cell) {
    Runnable lines =
        () -> {
          for (int i = 0; i < cell.lines.size(); i++) {
            html.raw(i == 0 ? "" : "<br/>");
            html.text(cell.lines.get(i));
          }
        };
    html.element(
        "td",
        cell.link == null ? lines : () -> html.element("a", lines, "href", "#" + cell.link),
        "class",
        Words.label(cell.style));
  }

  private void foldable(String kind, boolean open, Runnable summary, Runnable body) {
    Object[] attributes =
        open ? new Object[] {"class", kind, "open", "open"} : new Object[] {"class", kind};
    html.element(
        "details",
        () -> {
          html.element("summary", summary);
          body.run();
        },
        attributes);
  }
}
