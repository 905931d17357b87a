package io.github.shadeoptional.report;

import static java.lang.String.format;
import static java.util.Arrays.asList;
import static java.util.Collections.unmodifiableList;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.leak.fix.search.Plan;
import io.github.shadeoptional.leak.rule.Verdict;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** Puts the whole reactor's results into words, for the console and the pages alike. */
public final class Summary {

  public static final List<String> COLUMNS =
      unmodifiableList(
          asList(
              "Module",
              "Bundled",
              "Leaks",
              "Shared",
              "Siblings affected",
              "Bundled again by siblings",
              "Twice in its own jar"));
  public static final int FIRST_TO_FIX = 3;

  private Summary() {}

  public static String size(Plan plan) {
    return Words.count(plan.edits(), "edit") + " in " + Words.count(plan.edited().size(), "POM");
  }

  /** The figures are those of the plan that {@code fix} itself would make. */
  public static String outlook(Report report, String fixCommand) {
    return (report.endedByReduce == 0
            ? ""
            : format(
                "Binding the goal reduce would end %s of the %s without a flag. ",
                report.endedByReduce, Words.count(report.violations(), "leak")))
        + outlookOfFix(report, fixCommand);
  }

  private static String outlookOfFix(Report report, String fixCommand) {
    if (!report.plan.isKnown()) {
      return "What the goal fix would do is not known; see the warning advice-failed. To try it,"
          + " run: "
          + fixCommand;
    }
    int left = report.plan.leaksLeft();
    if (report.plan.edits() == 0) {
      return "The goal fix would edit nothing. To see why, and what ends each leak, run: "
          + fixCommand;
    }
    return format(
        "The goal fix would make %s%s. Run: %s",
        size(report.plan),
        left == 0 ? "" : ", and leave " + Words.count(left, "leak") + " with the reason",
        fixCommand);
  }

  /** The worst of the modules that get a row of their own. */
  public static List<ModuleReport> withFindings(Report report, int most) {
    List<ModuleReport> all = Lists.filter(report.bundling(), ModuleReport::hasFindings);
    return all.subList(0, Math.min(most, all.size()));
  }

  /** One row for all other bundling modules. */
  public static Optional<List<String>> rest(Report report, int most) {
    List<ModuleReport> rest = report.bundling();
    rest.removeAll(new HashSet<>(withFindings(report, most)));
    if (rest.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        texts(
            Words.count(rest.size(), "other module"),
            sum(rest, each -> each.result.judgements.size()),
            sum(rest, each -> each.count(Verdict.LEAK)),
            sum(rest, each -> each.count(Verdict.SHARED)),
            new HashSet<>(Lists.flatMap(rest, ModuleReport::affected)).size(),
            sum(rest, ModuleReport::bundledAgain),
            sum(rest, each -> each.secondCopies.size())));
  }

  private static long sum(List<ModuleReport> modules, ToLongFunction<ModuleReport> figure) {
    return modules.stream().mapToLong(figure).sum();
  }

  public static List<String> row(ModuleReport module) {
    return texts(
        module.name(),
        module.result.judgements.size(),
        module.count(Verdict.LEAK),
        module.count(Verdict.SHARED),
        module.affected().size(),
        module.bundledAgain(),
        module.secondCopies.size());
  }

  public static List<String> totals(Report report) {
    return texts(
        "Total",
        report.bundled(),
        report.count(Verdict.LEAK),
        report.count(Verdict.SHARED),
        report.affected(),
        report.bundledAgain(),
        report.secondCopies());
  }

  private static List<String> texts(Object... values) {
    return Stream.of(values).map(String::valueOf).collect(toList());
  }

  public static String headline(Report report) {
    int judged = report.examined - report.unresolved.size();
    String more =
        (report.tolerated() == 0
                ? ""
                : " "
                    + Words.count(report.tolerated(), "leak reaches", "leaks reach")
                    + " nobody, which is tolerated.")
            + notJudged(report);
    if (judged == 0) {
      return "No module was judged." + more;
    }
    if (report.violations() == 0) {
      return (report.tolerated() == 0 ? "No leak in " : "No received leak in ")
          + Words.count(judged, "module.", "modules.")
          + more;
    }
    return format(
        "%s from %s of %s%s",
        Words.count(report.violations(), "bundled dependency leaks", "bundled dependencies leak"),
        report.failing().size(),
        Words.count(report.examined, "module.", "modules."),
        more);
  }

  private static String notJudged(Report report) {
    List<String> unresolved = Lists.map(report.unresolved, each -> each.module.name());
    List<String> side = report.withOnlySideJars();
    return (unresolved.isEmpty()
            ? ""
            : " " + Words.firstOf(unresolved, 3) + " could not be judged, for the reasons below.")
        + (side.isEmpty()
            ? ""
            : " What "
                + Words.firstOf(side, 3)
                + (side.size() == 1 ? " bundles" : " bundle")
                + " goes into side jars only, and is judged only under allJars.");
  }

  public static String recommendation(Report report, ModuleReport module) {
    return "Fix " + module.name() + ": " + String.join(" ", reasons(report, module));
  }

  /** Why a module is worth fixing, in short sentences. */
  public static List<String> reasons(Report report, ModuleReport module) {
    List<String> reasons = new ArrayList<>();
    int siblings = module.bySibling().size();
    reasons.add(
        Words.count(module.result.violations(), "leak")
            + (siblings == 0
                ? ", which no sibling receives yet."
                : ", received by " + Words.count(siblings, "sibling.", "siblings.")));
    List<Receiver> again = Lists.filter(module.receivers, Receiver::isBundledAgain);
    if (!again.isEmpty()) {
      long otherVersions = again.stream().filter(Receiver::isOtherVersion).count();
      long victims = again.stream().map(each -> each.sibling).distinct().count();
      reasons.add(
          format(
              "That puts %s into the jars of %s%s.",
              Words.count(again.size(), "more copy", "more copies"),
              Words.count(victims, "sibling"),
              otherVersions == 0 ? "" : ", " + otherVersions + " in another version"));
    }
    int edits = report.plan.editsIn(module.result.module);
    if (edits > 0) {
      reasons.add(Words.count(edits, "edit") + " to make there.");
    }
    return reasons;
  }
}
