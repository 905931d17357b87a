package io.github.shadeoptional.mojo;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.rule.ModuleResult;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;

/** Collects the modules' results until the last one is in, whichever thread brings it. */
final class Tally {
  private final List<ModuleResult> unresolved = new ArrayList<>();
  private final List<ModuleResult> leaking = new ArrayList<>();
  private final int modules;
  private int done;

  Tally(int modules) {
    this.modules = modules;
  }

  synchronized void add(ModuleResult result, boolean failOnLeak) {
    if (!result.problems.isEmpty()) {
      unresolved.add(result);
    } else if (failOnLeak && result.violations() > 0) {
      leaking.add(result);
    }
  }

  /** To be asked once by each module. */
  synchronized boolean isLast() {
    return ++done % modules == 0;
  }

  synchronized void conclude() throws MojoFailureException {
    List<String> failures = new ArrayList<>();
    if (!leaking.isEmpty()) {
      failures.add(
          Words.count(
                  leaking.stream().mapToInt(ModuleResult::violations).sum(),
                  "bundled dependency leaks",
                  "bundled dependencies leak")
              + " from "
              + names(leaking)
              + "; the edits are listed above.");
    }
    if (!unresolved.isEmpty()) {
      failures.add(
          names(unresolved)
              + " cannot be judged: "
              + Words.count(
                  unresolved.stream().mapToInt(each -> each.problems.size()).sum(),
                  "problem is",
                  "problems are")
              + " listed above.");
    }
    if (!failures.isEmpty()) {
      throw new MojoFailureException(String.join(" ", failures));
    }
  }

  private static String names(List<ModuleResult> results) {
    return Words.firstOf(
        results.stream()
            .sorted(
                comparing(
                        (ModuleResult each) -> each.failing().stream().noneMatch(each::isReceived))
                    .thenComparing(each -> each.module.name()))
            .map(each -> each.module.name())
            .collect(toList()),
        5);
  }
}
