package io.github.shadeoptional.report.json;

import static java.util.Arrays.asList;

import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.FindingKind;
import java.util.List;

/** What SARIF calls a rule: a kind of finding, with its description. */
final class SarifRules {
  private SarifRules() {}

  static String idOf(FindingKind kind) {
    if (kind == FindingKind.LEAK) {
      return "bundled-dependency-leaks";
    }
    return kind == FindingKind.SHARED ? "bundled-dependency-shared" : Words.label(kind);
  }

  /** The summary, the description and the help. */
  static List<String> textsOf(FindingKind kind, String fixCommand) {
    switch (kind) {
      case LEAK:
        return asList(
            kind.summary,
            "The module bundles this dependency, and modules of the same build that depend on it"
                + " receive the dependency as well.",
            "Mark the dependency optional, or run: " + fixCommand);
      case SHARED:
        return asList(
            kind.summary,
            "The bundled dependency is marked optional, but an unbundled one brings it along.",
            "Exclude it from the dependency that brings it, or stop bundling it.");
      case NOT_LISTED:
      case OUTDATED_ENTRY:
      case REPEATED_ENTRY:
      case AMBIGUOUS_ENTRY:
      case UNEXPLAINED_ENTRY:
      case NO_LIST:
      case LIST_NOT_IN_JAR:
      case NO_POM:
        return asList(
            kind.summary,
            "A module's NOTICE has to list each library that the module bundles, in its version.",
            "Change the file as the result says. The goal fix-notice writes what needs no"
                + " decision.");
      default:
        return asList(
            kind.summary,
            "Whatever worked before bundling has to work after it, and the jar has to keep the"
                + " project's own rules.",
            "Change the bundler's configuration as the result says, or list the entry in"
                + " ignoreEntries.");
    }
  }
}
