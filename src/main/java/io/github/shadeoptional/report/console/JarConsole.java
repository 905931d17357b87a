package io.github.shadeoptional.report.console;

import static java.lang.String.format;
import static java.util.Arrays.asList;

import io.github.shadeoptional.common.Console;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.Gate;
import io.github.shadeoptional.finding.Remedy;
import io.github.shadeoptional.jar.InspectedJar;
import io.github.shadeoptional.jar.TriedJar;
import java.util.List;
import java.util.function.Consumer;

/** Prints what was found in one jar, on one screen. */
public final class JarConsole {
  private static final int MOST_IN_FULL = 5;
  private static final int MOST_WARNINGS = 8;
  private static final int LONGEST_CHAIN = 5;
  private static final int MOST_PATTERNS = 3;

  private JarConsole() {}

  /** {@code fixCommand} is named for the findings that it will mend. */
  public static void print(InspectedJar jar, Gate gate, String fixCommand, Console console) {
    List<Finding> objections = Lists.filter(jar.findings(), gate::objectsTo);
    Consumer<String> out = gate.failing ? console::error : console::warn;
    Lines.wrap(jar.summary(), jar.errors().isEmpty() ? console::info : out);
    for (int i = 0; i < objections.size(); i++) {
      Lines.wrap(heading(objections.get(i)), out);
      if (i < MOST_IN_FULL) {
        printDetails(objections.get(i), fixCommand, out);
      }
    }
    List<Finding> warnings =
        Lists.filter(jar.findings(), each -> gate.prints(each) && !gate.objectsTo(each));
    for (Finding warning : warnings.subList(0, Math.min(MOST_WARNINGS, warnings.size()))) {
      Lines.wrap(heading(warning) + ' ' + warning.doubt(), console::warn);
      if (warning.kind().isAboutUsers()) {
        printDetails(warning, fixCommand, console::warn);
      } else if (!warning.remedy().goal().isEmpty()) {
        Lines.wrap(Lines.INDENT + advice(warning, fixCommand), console::warn);
      }
    }
    if (warnings.size() > MOST_WARNINGS) {
      console.warn(
          Words.count(warnings.size() - MOST_WARNINGS, "more warning is", "more warnings are")
              + " in target/shade-optional-jars.json.");
    } else if (!warnings.isEmpty() || objections.size() > MOST_IN_FULL) {
      console.info(
          "Each finding's chain, remedy and ignoreEntries are in target/shade-optional-jars.json.");
    }
  }

  public static void print(TriedJar jar, Gate gate, String fixCommand, Console console) {
    List<Finding> errors = Lists.filter(jar.findings(), gate::objectsTo);
    Consumer<String> out = gate.failing ? console::error : console::warn;
    Lines.wrap(jar.summary(), errors.isEmpty() ? console::info : out);
    for (Finding error : errors.subList(0, Math.min(MOST_IN_FULL, errors.size()))) {
      Lines.wrap(heading(error), out);
      printDetails(error, fixCommand, out);
    }
    if (errors.size() > MOST_IN_FULL) {
      out.accept(
          Words.count(errors.size() - MOST_IN_FULL, "more error is", "more errors are")
              + " in target/shade-optional-jars.json.");
    }
  }

  /** For findings that are about no jar. */
  public static void printOthers(List<Finding> findings, Gate gate, Console console) {
    for (Finding finding : Lists.filter(findings, gate::prints)) {
      Consumer<String> out = gate.fails(finding) ? console::error : console::warn;
      if (finding.chain().isEmpty()) {
        Lines.wrap(finding.toString(), out);
      } else {
        Lines.wrap(heading(finding), out);
        printDetails(finding, "", out);
      }
    }
  }

  private static void printDetails(Finding error, String fixCommand, Consumer<String> out) {
    if (!error.chain().isEmpty()) {
      Lines.wrap(Lines.INDENT + "It is reached by " + chain(error.chain()) + '.', out);
    }
    if (!error.remedy().steps().isEmpty()) {
      Lines.wrap(Lines.INDENT + advice(error, fixCommand), out);
    }
    // A pattern for a whole library would also accept the errors that it may have one day.
    if (error.kind().isAboutUsers()) {
      Lines.wrap(
          format(
              "%sTo accept it, add %s to skipWarnings, or run: mvn verify"
                  + " -Dshade-optional.updateBaseline",
              Lines.INDENT, Words.label(error.kind())),
          out);
    } else if (!error.patterns().isEmpty()) {
      Lines.wrap(
          Lines.INDENT
              + "To accept it, add to ignoreEntries: "
              + Words.firstOf(error.patterns(), MOST_PATTERNS),
          out);
    }
  }

  static String heading(Finding finding) {
    return format("%s  %s: %s", finding.location(), Words.label(finding.kind()), finding.message());
  }

  private static String advice(Finding finding, String fixCommand) {
    Remedy remedy = finding.remedy();
    return remedy.advice()
        + (remedy.goal().isEmpty() ? "" : " To have that done, run: " + fixCommand);
  }

  private static String chain(List<String> classes) {
    List<String> shown = classes;
    if (classes.size() > LONGEST_CHAIN) {
      shown =
          Lists.concat(
              asList(classes.get(0), classes.get(1), "..."),
              classes.subList(classes.size() - 2, classes.size()));
    }
    return String.join(" -> ", shown);
  }
}
