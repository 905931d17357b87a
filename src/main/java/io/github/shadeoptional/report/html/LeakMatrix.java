package io.github.shadeoptional.report.html;

import static java.lang.String.format;
import static java.util.Collections.emptyList;
import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.toSet;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.report.ModuleReport;
import io.github.shadeoptional.report.Receiver;
import io.github.shadeoptional.report.Report;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A grid of bundling modules against receiving ones, which unlike arrows never tangles. */
final class LeakMatrix {
  private static final int MOST_ROWS = 20;
  private static final int MOST_COLUMNS = 32;
  private static final int LONGEST_LABEL = 34;
  private static final int CELL = 26;
  private static final int CHARACTER = 7;

  private final Report report;
  private final List<ModuleReport> rows;
  private final List<ReactorModule> columns;
  private final long rowsLeftOut;
  private final int left;
  private final int top;

  LeakMatrix(Report report) {
    this.report = report;
    List<ModuleReport> sources = Lists.filter(report.modules, each -> !each.receivers.isEmpty());
    List<ModuleReport> worst = sources.subList(0, Math.min(MOST_ROWS, sources.size()));
    columns = worstHit(worst);
    rows = Lists.filter(worst, each -> !Collections.disjoint(each.bySibling().keySet(), columns));
    rowsLeftOut = sources.size() - (long) rows.size();
    left = width(rows.stream().map(ModuleReport::name)) + 10;
    top = width(columns.stream().map(ReactorModule::name)) * 3 / 4 + 16;
  }

  /** The rows take turns in naming their worst-hit sibling, so that each gets its columns. */
  private static List<ReactorModule> worstHit(List<ModuleReport> rows) {
    Map<ReactorModule, Integer> turns = new LinkedHashMap<>();
    for (ModuleReport row : rows) {
      List<List<Receiver>> ranked = new ArrayList<>(row.bySibling().values());
      ranked.sort(
          comparingLong((List<Receiver> each) -> -secondCopies(each))
              .thenComparingInt(each -> -each.size()));
      for (int turn = 0; turn < ranked.size(); turn++) {
        turns.merge(ranked.get(turn).get(0).sibling, turn, Math::min);
      }
    }
    Set<ReactorModule> chosen =
        turns.entrySet().stream()
            .sorted(Map.Entry.comparingByValue())
            .limit(MOST_COLUMNS)
            .map(Map.Entry::getKey)
            .collect(toSet());
    return Lists.filter(turns.keySet(), chosen::contains);
  }

  private static long secondCopies(List<Receiver> receivers) {
    return receivers.stream().filter(Receiver::isBundledAgain).count();
  }

  private static int width(Stream<String> labels) {
    return CHARACTER
        * labels.mapToInt(label -> Math.min(label.length(), LONGEST_LABEL)).max().orElse(0);
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  void draw(Html html) {
    html.element(
        "p",
        () -> {
          html.text("How many of a row's bundled dependencies a column receives. ");
          html.element("span", "receives", "class", "key receives");
          html.element("span", "bundles some again", "class", "key again");
        },
        "class",
        "note");
    int width = left + CELL * columns.size() + top - CELL;
    int height = top + CELL * rows.size();
    html.element(
        "svg",
        () -> {
          for (int column = 0; column < columns.size(); column++) {
            label(
                html,
                columns.get(column).name(),
                "transform",
                "translate(" + (left + CELL * column + 10) + " " + (top - 6) + ") rotate(-45)");
          }
          for (int row = 0; row < rows.size(); row++) {
            drawRow(html, rows.get(row), top + CELL * row);
          }
        },
        "viewBox",
        "0 0 " + width + " " + height,
        "width",
        width,
        "role",
        "img",
        "aria-label",
        "Bundling modules against the siblings that receive their dependencies");
    long siblings =
        report.modules.stream()
            .flatMap(each -> each.bySibling().keySet().stream())
            .distinct()
            .count();
    if (rowsLeftOut > 0 || siblings > columns.size()) {
      html.element(
          "p",
          format(
              "Shown are the worst %s of %s modules and %s of %s receivers. The findings below have them all.",
              rows.size(), rows.size() + rowsLeftOut, columns.size(), siblings),
          "class",
          "note");
    }
  }

  private void drawRow(Html html, ModuleReport module, int y) {
    html.element(
        "a",
        () -> label(html, module.name(), "x", left - 8, "y", y + 16, "text-anchor", "end"),
        "href",
        "#" + ReportPage.anchor(report, module));
    Map<ReactorModule, List<Receiver>> bySibling = module.bySibling();
    for (int column = 0; column < columns.size(); column++) {
      int x = left + CELL * column;
      List<Receiver> received = bySibling.getOrDefault(columns.get(column), emptyList());
      Runnable box =
          () ->
              html.element(
                  "rect", "", "x", x, "y", y, "width", CELL - 2, "height", CELL - 2, "rx", 3);
      if (received.isEmpty()) {
        box.run();
        continue;
      }
      html.element(
          "g",
          () -> {
            html.element(
                "title",
                format(
                    "%s receives %s from %s and bundles %s again",
                    received.get(0).sibling.name(),
                    received.size(),
                    module.name(),
                    secondCopies(received)));
            box.run();
            html.element(
                "text",
                String.valueOf(received.size()),
                "x",
                x + CELL / 2 - 1,
                "y",
                y + 16,
                "text-anchor",
                "middle");
          },
          "class",
          secondCopies(received) > 0 ? "again" : "receives");
    }
  }

  /** Modules differ at the end of their names, so that is what stays of a long one. */
  private static void label(Html html, String name, Object... attributes) {
    html.element(
        "text",
        () -> {
          html.element("title", name);
          html.text(
              name.length() > LONGEST_LABEL
                  ? "\u2026" + name.substring(name.length() - LONGEST_LABEL + 1)
                  : name);
        },
        attributes);
  }
}
