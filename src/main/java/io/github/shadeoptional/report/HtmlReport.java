package io.github.shadeoptional.report;

import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.model.Words;
import io.github.shadeoptional.survey.Impact;
import io.github.shadeoptional.survey.Survey;
import java.util.List;
import java.util.Scanner;

/** One page that needs no other file and runs no script. */
public final class HtmlReport implements Page {
  private final Html html = new Html();
  private final Survey survey;

  private final String fixCommand;

  private HtmlReport(Survey survey, String fixCommand) {
    this.fixCommand = fixCommand;
    this.survey = survey;
  }

  public static String of(Survey survey, String fixCommand) {
    HtmlReport report = new HtmlReport(survey, fixCommand);
    report.html.raw("<!DOCTYPE html>\n");
    report.html.element(
        "html",
        () -> {
          report.html.element("head", report::head);
          report.html.element("body", report::body);
        },
        "lang",
        "en");
    return report.html.toString();
  }

  private void head() {
    html.raw(
        "<meta charset=\"utf-8\"/>\n"
            + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n"
            + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\"/>\n");
    html.element("title", "Bundled dependencies of " + survey.title);
    html.element("style", () -> html.raw(styleSheet()));
  }

  private static String styleSheet() {
    try (Scanner whole =
        new Scanner(requireNonNull(HtmlReport.class.getResourceAsStream("report.css")), "UTF-8")) {
      return whole.useDelimiter("\\A").next();
    }
  }

  private void body() {
    html.element("h1", "Bundled dependencies of " + survey.title);
    html.element("p", SurveyText.summary(survey), "class", "lead");
    html.element(
        "div",
        () -> {
          List<String> totals = SurveyText.totals(survey);
          for (int column = 1; column < totals.size(); column++) {
            tile(totals.get(column), SurveyText.COLUMNS.get(column));
          }
          tile(String.valueOf(survey.plan.edits()), "Edits that fix makes");
        },
        "class",
        "tiles");
    if (!survey.failing().isEmpty()) {
      section(
          "Mend these first",
          () -> {
            html.element(
                "ol",
                () -> survey.failing().stream().limit(SurveyText.FIRST_TO_MEND).forEach(this::card),
                "class",
                "cards");
            html.element(
                "p",
                "A leak is a dependency that a module has in its jar and also passes on to its siblings. "
                    + SurveyText.outlook(survey, fixCommand),
                "class",
                "note");
          });
    }
    LeakMatrix matrix = new LeakMatrix(survey);
    if (!matrix.isEmpty()) {
      section("Which modules leak into which", () -> matrix.draw(html));
    }
    SurveyPage.write(survey, this);
  }

  private void tile(String figure, String label) {
    html.element(
        "div",
        () -> {
          html.element("b", figure);
          html.text(label);
        });
  }

  private void card(Impact impact) {
    html.element(
        "li",
        () -> {
          html.element("a", impact.name(), "href", "#" + SurveyPage.anchor(survey, impact));
          SurveyText.reasons(survey, impact).forEach(reason -> html.element("div", reason));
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
  public void table(String caption, boolean folded, List<String> headers, List<List<Cell>> rows) {
    foldable(
        "table",
        !folded,
        () -> html.text(caption),
        () ->
            html.element(
                "table",
                () -> {
                  html.element(
                      "tr",
                      () -> {
                        for (int column = 0; column < headers.size(); column++) {
                          html.element(
                              "th",
                              headers.get(column),
                              "class",
                              Words.label(rows.get(0).get(column).style));
                        }
                      });
                  rows.forEach(row -> html.element("tr", () -> row.forEach(this::cell)));
                }));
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
