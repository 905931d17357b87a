package io.github.shadeoptional.report.console;

import static java.lang.String.format;
import static java.util.Collections.singletonList;
import static java.util.stream.Collectors.joining;

import io.github.shadeoptional.common.Console;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.leak.advice.ModuleResult;
import io.github.shadeoptional.leak.rule.JudgedModule;
import io.github.shadeoptional.leak.rule.Verdict;
import io.github.shadeoptional.leak.wording.LeakFindings;
import io.github.shadeoptional.leak.wording.Wording;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Prints one module's result. */
public final class CheckConsole {
  private static final String INDENT = "    ";

  private CheckConsole() {}

  public static void print(
      ModuleResult result,
      List<Finding> leaks,
      boolean failing,
      Supplier<String> fixCommand,
      Console console) {
    WarningLines.of(singletonList(result)).forEach(console::warn);
    if (!leaks.isEmpty()) {
      printLeaks(result, leaks, fixCommand.get(), failing ? console::error : console::warn);
    } else if (!result.judgements.isEmpty()
        && result.violations() == 0
        && result.tolerated() == 0) {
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
              "%s is not judged, because %s writes only a side jar. The parameter allJars judges"
                  + " that too.",
              result.module.name(), Words.firstOf(result.onlySideJars, 2)));
    }
    if (result.tolerated() > 0) {
      console.info(
          format(
              "%s%s%s nobody, which is tolerated.",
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
            "No jar is read for a module that has not been built, such as %s, so"
                + " dangling-relocation was not looked for and stranded goes by the POMs. Run mvn"
                + " verify to get both.",
            module.name()));
  }

  public static void nameReduce(Consumer<String> out) {
    out.accept(
        "The other cure needs no flags: bind the goal reduce, and siblings use shade's"
            + " dependency-reduced POM.");
  }

  public static void printProblems(JudgedModule result, Consumer<String> out) {
    out.accept(result.module.name() + " cannot be judged:");
    result.problems.forEach(out);
  }

  private static void printLeaks(
      ModuleResult result, List<Finding> leaks, String fixCommand, Consumer<String> out) {
    int count = LeakFindings.dependenciesIn(leaks);
    out.accept(
        format(
            "%s bundles %s and also passes %s on to any module that depends on it.",
            result.module.name(), Words.dependencies(count), count == 1 ? "it" : "them"));
    for (Finding leak : leaks) {
      out.accept(leak.location() + "  " + leak.message());
      leak.remedy().steps().forEach(step -> out.accept(INDENT + step));
    }
    boolean isFixable = leaks.stream().anyMatch(leak -> !leak.remedy().goal().isEmpty());
    out.accept(
        format(
            "Bundled by %s.%s",
            Wording.executions(result.failing()),
            isFixable ? " To have these edits made where they are safe, run: " + fixCommand : ""));
  }
}
