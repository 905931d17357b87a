package io.github.shadeoptional.report.console;

import static java.lang.String.format;
import static java.util.Collections.singletonList;
import static java.util.stream.Collectors.joining;

import io.github.shadeoptional.advice.LeakEdit;
import io.github.shadeoptional.advice.ModuleResult;
import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.fix.search.UnfixedLeak;
import io.github.shadeoptional.reactor.ReactorModule;
import io.github.shadeoptional.report.Wording;
import io.github.shadeoptional.rule.JudgedModule;
import io.github.shadeoptional.rule.Judgement;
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
      List<UnfixedLeak> left,
      Supplier<String> fixCommand,
      Console console) {
    WarningLines.of(singletonList(result)).forEach(console::warn);
    if (result.violations() > 0) {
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
    if (!result.onlySideJars.isEmpty()) {
      console.info(
          format(
              "%s is not judged, because %s writes only a side jar. The parameter allJars judges that too.",
              result.module.name(), Words.firstOf(result.onlySideJars, 2)));
    }
    if (result.tolerated() > 0) {
      console.info(
          format(
              "%s%s%s nobody, and onlyReceived is set.",
              Words.count(result.tolerated(), "leak of ", "leaks of "),
              result.module.name(),
              result.tolerated() == 1 ? " reaches" : " reach"));
    }
    if (!result.settings.strict && !result.with(Verdict.SHARED).isEmpty()) {
      List<String> bringers =
          Lists.map(Wording.sharedByDeclaration(result.judgements), Wording::stillBrings);
      console.info(
          format(
              "%s shared (marked optional, but still passed on): %s%s",
              result.with(Verdict.SHARED).size(),
              bringers.stream().limit(3).collect(joining("; ")),
              bringers.size() > 3 ? "; and " + (bringers.size() - 3) + " more." : "."));
    }
  }

  public static void nameUnbuilt(ReactorModule module, Console console) {
    console.info(
        format(
            "No jar is read for a module that has not been built, such as %s, so dangling-relocation was not looked for and stranded goes by the POMs. Run mvn verify to get both.",
            module.name()));
  }

  public static void nameReduce(Consumer<String> out) {
    out.accept(
        "The other cure needs no flags: bind the goal reduce, and siblings use shade's dependency-reduced POM.");
  }

  public static void printProblems(JudgedModule result, Consumer<String> out) {
    out.accept(result.module.name() + " cannot be judged:");
    result.problems.forEach(out);
  }

  private static void printViolations(
      ModuleResult result, List<UnfixedLeak> refused, String fixCommand, Consumer<String> out) {
    Map<ArtifactKey, String> left = new HashMap<>();
    refused.forEach(
        each ->
            left.put(
                each.finding.edit.key(),
                (each.certain ? "fix leaves this: " : "fix may leave this: ")
                    + Wording.whyLeft(each)));
    out.accept(
        format(
            "%s bundles %s%s to any module that depends on it.",
            result.module.name(),
            Words.dependencies(result.violations()),
            result.violations() == 1 ? " and also passes it on" : " and also passes them on"));
    List<Judgement> violations = result.failing();
    boolean severalBundlers =
        violations.stream().map(each -> each.bundled.by.id).distinct().count() > 1;
    for (LeakEdit finding : result.edits) {
      out.accept(
          format(
              "%s  %s%s",
              finding.subject.location(),
              Wording.subject(finding),
              severalBundlers ? ", bundled by " + Wording.executions(finding.leaks()) : ""));
      Wording.edits(finding, result).forEach(line -> out.accept(INDENT + line));
      Optional.ofNullable(left.get(finding.edit.key()))
          .ifPresent(line -> out.accept(INDENT + line));
    }
    if (result.edits.isEmpty()) {
      // The edits could not be worked out.
      Lists.filter(violations, each -> each.verdict == Verdict.LEAK)
          .forEach(each -> out.accept(each.location() + "  " + Wording.path(each.route)));
    }
    if (result.settings.strict) {
      for (List<Judgement> shared : Wording.sharedByDeclaration(violations)) {
        out.accept(
            shared.get(0).location()
                + "  "
                + (shared.size() == 1
                    ? Wording.path(shared.get(0).route)
                    : Wording.stillBrings(shared))
                + " (shared, and strict is set)");
        out.accept(INDENT + Wording.sharedEdit(shared));
      }
    }
    boolean fixable =
        result.edits.stream()
            .anyMatch(
                finding ->
                    finding.subject.bundled.by.output.main
                        && !left.containsKey(finding.edit.key()));
    out.accept(
        format(
            "Bundled by %s.%s",
            Wording.executions(violations),
            fixable ? " To have these edits made where they are safe, run: " + fixCommand : ""));
  }
}
