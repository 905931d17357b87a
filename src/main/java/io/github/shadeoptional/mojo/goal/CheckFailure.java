package io.github.shadeoptional.mojo.goal;

import static java.lang.String.format;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** Why the check fails in one module. */
final class CheckFailure {
  private static final int NAMED = 5;

  private final String module;
  final int errors;
  final int problems;

  CheckFailure(String module, int errors, int problems) {
    this.module = module;
    this.errors = errors;
    this.problems = problems;
  }

  static String ofLeaks(List<CheckFailure> failures) {
    return explain(
        failures,
        (count, modules) ->
            format(
                "%s from %s; the edits are listed above.",
                Words.count(count, "bundled dependency leaks", "bundled dependencies leak"),
                modules));
  }

  /** With failOnWarning, warnings fail the build too. */
  static String count(List<Finding> failing) {
    int errors = Lists.filter(failing, Finding::isError).size();
    String warnings = Words.count(failing.size() - errors, "warning");
    if (errors == 0) {
      return warnings;
    }
    return Words.count(errors, "error") + (errors == failing.size() ? "" : " and " + warnings);
  }

  /** One message for the failures of several modules. */
  static String explain(List<CheckFailure> failures, BiFunction<Integer, String, String> ofErrors) {
    List<CheckFailure> wrong = Lists.filter(failures, each -> each.errors > 0);
    List<CheckFailure> unresolved = Lists.filter(failures, each -> each.problems > 0);
    List<String> sentences = new ArrayList<>();
    if (!wrong.isEmpty()) {
      sentences.add(
          ofErrors.apply(wrong.stream().mapToInt(each -> each.errors).sum(), names(wrong)));
    }
    if (!unresolved.isEmpty()) {
      sentences.add(
          format(
              "%s cannot be judged: %s listed above.",
              names(unresolved),
              Words.count(
                  unresolved.stream().mapToInt(each -> each.problems).sum(),
                  "problem is",
                  "problems are")));
    }
    return String.join(" ", sentences);
  }

  private static String names(List<CheckFailure> failures) {
    return Words.firstOf(Lists.map(failures, each -> each.module), NAMED);
  }
}
