package io.github.shadeoptional.jar;

import io.github.shadeoptional.jar.needs.Unmet;
import io.github.shadeoptional.linker.program.Reached;

/**
 * The one rule between error and warning. A fault is an error if three facts hold: it is needed,
 * nobody else supplies it, and the user did not choose it.
 */
final class Facts {
  /** For what breaks the jar, or a rule of the project's, whatever runs. */
  static final Facts ALL_HOLD = new Facts("", "", "");

  // Each is empty if its fact holds, and is otherwise a clause that says why it does not.
  private final String notNeeded;
  private final String supplied;
  private final String chosen;

  private Facts(String notNeeded, String supplied, String chosen) {
    this.notNeeded = notNeeded;
    this.supplied = supplied;
    this.chosen = chosen;
  }

  static Facts notNeeded(String why) {
    return new Facts(why, "", "");
  }

  static Facts suppliedBy(String whom) {
    return new Facts("", whom, "");
  }

  /** {@code isProbed} if code asks for the very class by its name, and does without it. */
  static Facts of(Unmet need, boolean isProbed, Cause cause, Run run) {
    boolean isNeededByModule = run.start != Run.Start.LIBRARIES && !need.isByConvention();
    boolean isChosen = cause.excuses.choiceStands || !isNeededByModule;
    return new Facts(
        whyNotNeeded(need.reached(), isProbed),
        cause.excuses.supplier,
        isChosen ? cause.excuses.choice : "");
  }

  private static String whyNotNeeded(Reached reached, boolean isProbed) {
    if (!reached.isAtAll()) {
      return "nothing leads there from where the jar starts";
    }
    if (isProbed) {
      return "the code asks whether the class is there, and goes on without it";
    }
    return reached.isCertain() ? "" : "no chain of calls was seen that is sure to fail there";
  }

  boolean isError() {
    return notNeeded.isEmpty() && !isExcused();
  }

  /** Whether it would be a warning even if it were needed. */
  boolean isExcused() {
    return !supplied.isEmpty() || !chosen.isEmpty();
  }

  /** The sentence that says which fact is lacking; empty for an error. */
  String doubt() {
    if (!notNeeded.isEmpty()) {
      return "It may not be needed: " + notNeeded + '.';
    }
    if (!supplied.isEmpty()) {
      return "Somebody else may supply it: " + supplied + '.';
    }
    return chosen.isEmpty() ? "" : "You may have chosen it: " + chosen + '.';
  }
}
