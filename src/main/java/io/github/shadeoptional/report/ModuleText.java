package io.github.shadeoptional.report;

import static java.util.Collections.singletonList;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.model.ArtifactKey;
import io.github.shadeoptional.model.Words;
import io.github.shadeoptional.rule.Finding;
import io.github.shadeoptional.rule.Judgement;
import io.github.shadeoptional.rule.ModuleResult;
import io.github.shadeoptional.rule.Verdict;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Prints one module's result. */
public final class ModuleText {
  private static final String INDENT = "    ";

  private ModuleText() {}

  /** {@code left} says, by the dependency that an edit names, why {@code fix} will not make it. */
  public static void print(
      ModuleResult result,
      boolean failing,
      Map<ArtifactKey, String> left,
      String fixCommand,
      Console console) {
    Warnings.of(singletonList(result)).forEach(console::warn);
    if (!result.problems.isEmpty()) {
      printProblems(result, console::error);
    } else if (result.violations() > 0) {
      printViolations(result, left, fixCommand, failing ? console::error : console::warn);
    } else if (!result.judgements.isEmpty() && result.tolerated() == 0) {
      int ignored = result.with(Verdict.IGNORED).size();
      console.info(
          result.module.name()
              + " bundles "
              + Words.dependencies(result.judgements.size())
              + ", with no leak"
              + (ignored == 0 ? "." : " (" + ignored + " ignored)."));
    }
    if (result.tolerated() > 0) {
      console.info(
          Words.count(result.tolerated(), "leak of ", "leaks of ")
              + result.module.name()
              + (result.tolerated() == 1 ? " reaches" : " reach")
              + " nobody, and onlyReceived is set.");
    }
    if (!result.settings.strict && !result.with(Verdict.SHARED).isEmpty()) {
      List<String> bringers =
          Advice.sharedByDeclaration(result.judgements).stream()
              .map(Advice::stillBrings)
              .collect(toList());
      console.info(
          result.with(Verdict.SHARED).size()
              + " shared (marked, but still passed on): "
              + bringers.stream().limit(3).collect(joining("; "))
              + (bringers.size() > 3 ? "; and " + (bringers.size() - 3) + " more." : "."));
    }
  }

  public static void printProblems(ModuleResult result, Consumer<String> out) {
    out.accept(result.module.name() + " cannot be judged:");
    result.problems.forEach(out);
  }

  public static String headline(ModuleResult result) {
    return result.module.name()
        + " bundles "
        + Words.dependencies(result.violations())
        + " that modules depending on it still receive.";
  }

  private static void printViolations(
      ModuleResult result, Map<ArtifactKey, String> left, String fixCommand, Consumer<String> out) {
    out.accept(headline(result));
    List<Judgement> violations = result.failing();
    boolean severalBundlers =
        violations.stream().map(each -> each.bundled.by.execution).distinct().count() > 1;
    for (Finding finding : result.findings) {
      out.accept(
          finding.subject.location()
              + "  "
              + Advice.subject(finding)
              + (severalBundlers ? ", bundled by " + Advice.executions(finding.leaks()) : ""));
      Advice.edits(finding, result).forEach(line -> out.accept(INDENT + line));
      Optional.ofNullable(left.get(finding.edit.key()))
          .ifPresent(line -> out.accept(INDENT + line));
    }
    if (result.settings.strict) {
      for (List<Judgement> shared : Advice.sharedByDeclaration(violations)) {
        out.accept(
            shared.get(0).location()
                + "  "
                + (shared.size() == 1
                    ? Advice.path(shared.get(0).route)
                    : Advice.stillBrings(shared))
                + " (shared, and strict is set)");
        out.accept(INDENT + Advice.sharedEdit(shared));
      }
    }
    boolean fixable =
        result.findings.stream()
            .anyMatch(
                finding ->
                    finding.subject.bundled.by.output.main
                        && !left.containsKey(finding.edit.key()));
    out.accept(
        "Bundled by "
            + Advice.executions(violations)
            + "."
            + (fixable
                ? " To make each edit that is safe for the siblings, with what they then need: "
                    + fixCommand
                : ""));
  }
}
