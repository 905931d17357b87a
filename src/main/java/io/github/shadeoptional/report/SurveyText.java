package io.github.shadeoptional.report;

import static java.util.Arrays.asList;
import static java.util.Collections.unmodifiableList;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.model.Words;
import io.github.shadeoptional.rule.Verdict;
import io.github.shadeoptional.survey.Delivery;
import io.github.shadeoptional.survey.Impact;
import io.github.shadeoptional.survey.Survey;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Puts the whole reactor's results into words, and prints them as a table. */
public final class SurveyText {
  static final List<String> COLUMNS =
      unmodifiableList(
          asList("Module", "Bundled", "Leaks", "Shared", "Siblings affected", "Bundled again"));
  static final int FIRST_TO_MEND = 3;

  private SurveyText() {}

  public static void print(Survey survey, Console console) {
    List<List<String>> rows = new ArrayList<>();
    survey.bundling().forEach(impact -> rows.add(row(impact)));
    if (!rows.isEmpty()) {
      rows.add(0, COLUMNS);
      rows.add(totals(survey));
      int width = rows.stream().mapToInt(row -> row.get(0).length()).max().orElse(0);
      rows.forEach(row -> console.info(aligned(row, width)));
    }
    console.info(summary(survey));
    survey.failing().stream()
        .limit(FIRST_TO_MEND)
        .forEach(impact -> console.info(recommendation(impact)));
    survey.modules.forEach(
        impact -> impact.result.warnings.forEach(warning -> console.warn(warning.toString())));
    survey.warnings.forEach(warning -> console.warn(warning.toString()));
    survey.unresolved.forEach(result -> ModuleText.printProblems(result, console::error));
  }

  private static String aligned(List<String> row, int nameWidth) {
    StringBuilder line = new StringBuilder(String.format("%-" + nameWidth + "s", row.get(0)));
    for (int column = 1; column < row.size(); column++) {
      line.append(String.format("  %" + COLUMNS.get(column).length() + "s", row.get(column)));
    }
    return line.toString();
  }

  static List<String> row(Impact impact) {
    return texts(
        impact.name(),
        impact.result.judgements.size(),
        impact.count(Verdict.LEAK),
        impact.count(Verdict.SHARED),
        impact.affected().size(),
        impact.secondCopies());
  }

  static List<String> totals(Survey survey) {
    return texts(
        "Total",
        survey.bundled(),
        survey.count(Verdict.LEAK),
        survey.count(Verdict.SHARED),
        survey.affected(),
        survey.secondCopies());
  }

  private static List<String> texts(Object... values) {
    return Stream.of(values).map(String::valueOf).collect(toList());
  }

  public static String summary(Survey survey) {
    String modules = Words.count(survey.examined, "module", "modules");
    String unknown =
        survey.unresolved.isEmpty() ? "" : " " + survey.unresolved.size() + " could not be judged.";
    if (survey.violations() == 0) {
      return "No leak in "
          + Words.count(survey.examined - survey.unresolved.size(), "module", "modules")
          + "."
          + unknown;
    }
    return Words.count(survey.violations(), "bundled dependency leaks", "bundled dependencies leak")
        + " from "
        + survey.failing().size()
        + " of "
        + modules
        + "."
        + unknown;
  }

  static String recommendation(Impact impact) {
    return "Mend " + impact.name() + ": " + String.join(" ", reasons(impact));
  }

  /** Why a module is worth mending, in short sentences. */
  static List<String> reasons(Impact impact) {
    List<String> reasons = new ArrayList<>();
    int receivers = impact.bySibling().size();
    reasons.add(
        Words.count(impact.result.violations(), "leak", "leaks")
            + (receivers == 0
                ? ", which no sibling receives yet."
                : ", received by " + Words.count(receivers, "sibling.", "siblings.")));
    List<Delivery> again =
        impact.deliveries.stream().filter(Delivery::isBundledAgain).collect(toList());
    if (!again.isEmpty()) {
      long otherVersions = again.stream().filter(Delivery::isOtherVersion).count();
      reasons.add(
          Words.count(
                  again.stream().map(each -> each.sibling).distinct().count(),
                  "sibling bundles ",
                  "siblings bundle ")
              + Words.count(again.size(), "second copy", "second copies")
              + (otherVersions == 0 ? "." : ", " + otherVersions + " in another version."));
    }
    if (!impact.result.findings.isEmpty()) {
      reasons.add(Words.count(impact.result.findings.size(), "edit", "edits") + " to make.");
    }
    return reasons;
  }
}
