package io.github.shadeoptional.report.console;

import static java.lang.String.format;
import static java.util.Arrays.asList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.inspection.InspectedJar;
import io.github.shadeoptional.inspection.JarFinding;
import io.github.shadeoptional.rule.WarningKind;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Prints what was found in one jar, on one screen. */
public final class JarConsole {
  private static final int MOST_IN_FULL = 5;
  private static final int MOST_WARNINGS = 8;
  private static final int LONGEST_CHAIN = 5;

  private JarConsole() {}

  public static void print(
      InspectedJar jar, boolean failing, Predicate<WarningKind> printed, Console console) {
    List<JarFinding> errors = jar.errors();
    Consumer<String> out = failing ? console::error : console::warn;

    (errors.isEmpty() ? (Consumer<String>) console::info : out).accept(jar.summary());
    for (int i = 0; i < errors.size(); i++) {
      JarFinding error = errors.get(i);
      if (i >= MOST_IN_FULL) {
        out.accept(inOneLine(error));
        continue;
      }
      out.accept(heading(error));
      if (!error.chain().isEmpty()) {
        out.accept("    It is reached by " + chain(error.chain()) + '.');
      }
      out.accept("    " + error.advice());
      out.accept("    " + error.acceptance());
    }
    List<JarFinding> warnings =
        Lists.filter(jar.findings(), each -> !each.isError() && printed.test(each.kind()));
    warnings.stream().limit(MOST_WARNINGS).forEach(each -> console.warn(inOneLine(each)));
    if (warnings.size() > MOST_WARNINGS) {
      console.warn(
          Words.count(warnings.size() - MOST_WARNINGS, "more warning is", "more warnings are")
              + " in target/shade-optional-jars.json.");
    }
  }

  private static String heading(JarFinding finding) {
    return format("%s  %s: %s", finding.location(), Words.label(finding.kind()), finding.message());
  }

  private static String inOneLine(JarFinding finding) {
    return heading(finding) + ' ' + finding.advice() + ' ' + finding.acceptance();
  }

  private static String chain(List<String> classes) {
    return String.join(
        " -> ",
        classes.size() <= LONGEST_CHAIN
            ? classes
            : Lists.concat(
                asList(classes.get(0), classes.get(1), "..."),
                classes.subList(classes.size() - 2, classes.size())));
  }
}
