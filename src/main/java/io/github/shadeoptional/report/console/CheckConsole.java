package io.github.shadeoptional.report.console;

import static java.lang.String.format;
import static java.util.Collections.singletonList;
import static java.util.stream.Collectors.joining;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.fix.ModulePlan;
import io.github.shadeoptional.report.Advice;
import io.github.shadeoptional.rule.Finding;
import io.github.shadeoptional.rule.Judgement;
import io.github.shadeoptional.rule.ModuleResult;
import io.github.shadeoptional.rule.Verdict;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Prints one module's result. */
public final class CheckConsole {
  private static final String INDENT = "    ";

  private CheckConsole() {}

  /** {@code left} are the edits that {@code fix} will not make. */
  public static void print(
      ModuleResult result,
      boolean failing,
      List<ModulePlan.Left> left,
      Supplier<String> fixCommand,
      Console console) {
    WarningLines.of(singletonList(result)).forEach(console::warn);
    if (!result.problems.isEmpty()) {
      printProblems(result, console::error);
    } else if (result.violations() > 0) {
      printViolations(result, left, fixCommand.get(), failing ? console::error : console::warn);
    } else if (!result.judgements.isEmpty() && result.tolerated() == 0) {
      int ignored = result.with(Verdict.IGNORED).size();
      console.info(
          format(
              "%s bundles %s, with no leak%s",
              result.module.name(),
              Words.dependencies(result.judgements.size()),
              ignored == 0 ? "." : " (" + ignored + " ignored)."));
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
          Lists.map(Advice.sharedByDeclaration(result.judgements), Advice::stillBrings);
      console.info(
          result.with(Verdict.SHARED).size()
              + " shared (marked optional, but still passed on): "
              + bringers.stream().limit(3).collect(joining("; "))
              + (bringers.size() > 3 ? "; and " + (bringers.size() - 3) + " more." : "."));
    }
  }

  public static void nameReduce(Consumer<String> out) {
    out.accept(
        "The other cure needs no flags: bind the goal reduce, and siblings use shade's dependency-reduced POM.");
  }

  public static void printProblems(ModuleResult result, Consumer<String> out) {
    out.accept(result.module.name() + " cannot be judged:");
    result.problems.forEach(out);
  }

  private static void printViolations(
      ModuleResult result, List<ModulePlan.Left> refused, String fixCommand, Consumer<String> out) {
    Map<ArtifactKey, String> left = new HashMap<>();
    refused.forEach(
        each ->
            left.put(
                each.finding.edit.key(),
                (each.certain ? "fix leaves this: " : "fix may leave this: ")
                    + Advice.whyLeft(each)));
    out.accept(
        result.module.name()
            + " bundles "
            + Words.dependencies(result.violations())
            + (result.violations() == 1 ? " and also passes it on" : " and also passes them on")
            + " to any module that depends on it.");
    List<Judgement> violations = result.failing();
    boolean severalBundlers =
        violations.stream().map(each -> each.bundled.by.id).distinct().count() > 1;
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
            + (fixable ? " To have these edits made where they are safe, run: " + fixCommand : ""));
  }
}
