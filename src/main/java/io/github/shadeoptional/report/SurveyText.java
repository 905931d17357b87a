package io.github.shadeoptional.report;

import static java.util.Arrays.asList;
import static java.util.Collections.unmodifiableList;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.model.Warning;
import io.github.shadeoptional.model.Words;
import io.github.shadeoptional.rule.Verdict;
import io.github.shadeoptional.survey.Delivery;
import io.github.shadeoptional.survey.Impact;
import io.github.shadeoptional.survey.Survey;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Puts the whole reactor's results into words, and prints them as a table. */
public final class SurveyText {
  static final List<String> COLUMNS =
      unmodifiableList(
          asList(
              "Module",
              "Bundled",
              "Leaks",
              "Shared",
              "Siblings affected",
              "Bundled again",
              "Second copies"));
  static final int FIRST_TO_MEND = 3;

  private SurveyText() {}

  /** {@code printed} chooses among the warnings that belong to no single module. */
  public static void print(
      Survey survey, String fixCommand, Predicate<Warning> printed, Console console) {
    List<List<String>> rows =
        withFindings(survey).stream().map(SurveyText::row).collect(toCollection(ArrayList::new));
    if (!rows.isEmpty()) {
      rows.add(0, COLUMNS);
      rest(survey).ifPresent(rows::add);
      rows.add(totals(survey));
      int width = rows.stream().mapToInt(row -> row.get(0).length()).max().orElse(0);
      rows.forEach(row -> console.info(aligned(row, width)));
    }
    console.info(summary(survey));
    survey.failing().stream()
        .limit(FIRST_TO_MEND)
        .forEach(impact -> console.info(recommendation(survey, impact)));
    if (survey.edits() > 0) {
      console.info(outlook(survey, fixCommand));
    }
    for (Impact impact : survey.modules) {
      impact.sideJarUses.stream()
          .collect(groupingBy(use -> use.route.end.key.classifier, TreeMap::new, toList()))
          .forEach(
              (classifier, uses) ->
                  console.info(
                      "The side jar "
                          + impact.name()
                          + ':'
                          + classifier
                          + " holds "
                          + Words.firstOf(
                              uses.stream()
                                  .flatMap(use -> use.libraries.stream())
                                  .map(each -> each.key.artifactId)
                                  .distinct()
                                  .collect(toList()),
                              2)
                          + ", which its users receive beside it too: "
                          + Words.firstOf(
                              uses.stream()
                                  .map(use -> use.sibling.name())
                                  .distinct()
                                  .collect(toList()),
                              3)
                          + '.'));
    }
    Warnings.of(survey.modules.stream().map(each -> each.result).collect(toList()))
        .forEach(console::warn);
    survey.warnings.stream().filter(printed).forEach(warning -> console.warn(warning.toString()));
    survey.unresolved.forEach(result -> ModuleText.printProblems(result, console::error));
  }

  /** The figures are those of the plan that {@code fix} itself would make. */
  static String outlook(Survey survey, String fixCommand) {
    int left = survey.plan.leaksLeft();
    if (survey.plan.edits() == 0) {
      return "fix would edit nothing. For why, and what ends each leak: " + fixCommand;
    }
    return "fix would make "
        + FixText.size(survey.plan)
        + (left == 0
            ? ""
            : ", and leave " + Words.count(left, "leak", "leaks") + " with the reason")
        + ": "
        + fixCommand;
  }

  private static String aligned(List<String> row, int nameWidth) {
    StringBuilder line = new StringBuilder(String.format("%-" + nameWidth + "s", row.get(0)));
    for (int column = 1; column < row.size(); column++) {
      line.append(String.format("  %" + COLUMNS.get(column).length() + "s", row.get(column)));
    }
    return line.toString();
  }

  static List<Impact> withFindings(Survey survey) {
    return survey.bundling().stream().filter(Impact::hasFindings).collect(toList());
  }

  /** One row for all bundling modules without findings. */
  static Optional<List<String>> rest(Survey survey) {
    List<Impact> rest =
        survey.bundling().stream().filter(each -> !each.hasFindings()).collect(toList());
    return rest.isEmpty()
        ? Optional.empty()
        : Optional.of(
            texts(
                Words.count(rest.size(), "other module", "other modules"),
                rest.stream().mapToInt(each -> each.result.judgements.size()).sum(),
                rest.stream().mapToInt(each -> each.count(Verdict.LEAK)).sum(),
                0,
                0,
                0,
                0));
  }

  static List<String> row(Impact impact) {
    return texts(
        impact.name(),
        impact.result.judgements.size(),
        impact.count(Verdict.LEAK),
        impact.count(Verdict.SHARED),
        impact.affected().size(),
        impact.bundledAgain(),
        impact.secondCopies.size());
  }

  static List<String> totals(Survey survey) {
    return texts(
        "Total",
        survey.bundled(),
        survey.count(Verdict.LEAK),
        survey.count(Verdict.SHARED),
        survey.affected(),
        survey.bundledAgain(),
        survey.secondCopies());
  }

  private static List<String> texts(Object... values) {
    return Stream.of(values).map(String::valueOf).collect(toList());
  }

  public static String summary(Survey survey) {
    int judged = survey.examined - survey.unresolved.size();
    String more =
        (survey.tolerated() == 0
                ? ""
                : " "
                    + Words.count(survey.tolerated(), "leak reaches", "leaks reach")
                    + " nobody, and onlyReceived is set.")
            + (survey.unresolved.isEmpty()
                ? ""
                : " " + survey.unresolved.size() + " could not be judged.");
    if (judged == 0) {
      return "No module was judged." + more;
    }
    if (survey.violations() == 0) {
      return (survey.tolerated() == 0 ? "No leak in " : "No received leak in ")
          + Words.count(judged, "module.", "modules.")
          + more;
    }
    return Words.count(survey.violations(), "bundled dependency leaks", "bundled dependencies leak")
        + " from "
        + survey.failing().size()
        + " of "
        + Words.count(survey.examined, "module.", "modules.")
        + more;
  }

  static String recommendation(Survey survey, Impact impact) {
    return "Mend " + impact.name() + ": " + String.join(" ", reasons(survey, impact));
  }

  /** Why a module is worth mending, in short sentences. */
  static List<String> reasons(Survey survey, Impact impact) {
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
    int edits = survey.plan.editsIn(impact.result.module);
    if (edits > 0) {
      reasons.add(Words.count(edits, "edit", "edits") + " to make there.");
    }
    return reasons;
  }
}
