package io.github.shadeoptional.mojo;

import static java.lang.String.format;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import java.util.ArrayList;
import java.util.List;

/** Why the check fails in one module. */
final class CheckFailure {
  private static final int NAMED = 5;

  private final String module;
  final int leaks;
  final int problems;

  CheckFailure(String module, int leaks, int problems) {
    this.module = module;
    this.leaks = leaks;
    this.problems = problems;
  }

  /** One message for the failures of several modules. */
  static String explain(List<CheckFailure> failures) {
    List<CheckFailure> leaking = Lists.filter(failures, each -> each.leaks > 0);
    List<CheckFailure> unresolved = Lists.filter(failures, each -> each.problems > 0);
    List<String> sentences = new ArrayList<>();
    if (!leaking.isEmpty()) {
      int leaks = leaking.stream().mapToInt(each -> each.leaks).sum();
      sentences.add(
          format(
              "%s from %s; the edits are listed above.",
              Words.count(leaks, "bundled dependency leaks", "bundled dependencies leak"),
              names(leaking)));
    }
    if (!unresolved.isEmpty()) {
      int problems = unresolved.stream().mapToInt(each -> each.problems).sum();
      sentences.add(
          format(
              "%s cannot be judged: %s listed above.",
              names(unresolved), Words.count(problems, "problem is", "problems are")));
    }
    return String.join(" ", sentences);
  }

  private static String names(List<CheckFailure> failures) {
    return Words.firstOf(Lists.map(failures, each -> each.module), NAMED);
  }
}
