package io.github.shadeoptional.jar;

import static java.util.Arrays.asList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.jar.needs.Unmet;
import io.github.shadeoptional.linker.program.Reached;

/**
 * The one rule between error and warning. A fault is an error if three facts hold: it is needed,
 * nobody else supplies it, and the user did not choose it.
 */
final class Facts {
  private static final String NOT_NEEDED = "It may not be needed: ";
  private static final String SUPPLIED = "Somebody else may supply it: ";
  private static final String CHOSEN = "You may have chosen it: ";

  /** We cannot see those users, so harm to them is never an error. */
  static final Facts OF_UNSEEN_USERS =
      new Facts(
          "It is a warning, because the users of the jar outside this build cannot be seen.",
          "",
          "");

  /** For what breaks the jar, or a rule of the project's, whatever runs. */
  static final Facts ALL_HOLD = new Facts("", "", "");

  // Each is empty if its fact holds, and is otherwise a sentence that says why it does not.
  private final String notNeeded;
  private final String supplied;
  private final String chosen;

  private Facts(String notNeeded, String supplied, String chosen) {
    this.notNeeded = notNeeded;
    this.supplied = supplied;
    this.chosen = chosen;
  }

  static Facts notNeeded(String why) {
    return new Facts(sentence(NOT_NEEDED, why), "", "");
  }

  static Facts suppliedBy(String whom) {
    return new Facts("", sentence(SUPPLIED, whom), "");
  }

  /** {@code isProbed} if code asks for the very class by its name, and does without it. */
  static Facts of(Unmet need, boolean isProbed, Cause cause, Run run) {
    boolean isNeededByModule = run.start != Run.Start.LIBRARIES && !need.isByConvention();
    boolean isChosen = cause.excuses.choiceStands || !isNeededByModule;
    return new Facts(
        sentence(NOT_NEEDED, whyNotNeeded(need.reached(), isProbed)),
        sentence(SUPPLIED, cause.excuses.supplier),
        sentence(CHOSEN, isChosen ? cause.excuses.choice : ""));
  }

  private static String sentence(String start, String reason) {
    return reason.isEmpty() ? "" : start + reason + '.';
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
    return Lists.first(asList(notNeeded, supplied, chosen), each -> !each.isEmpty()).orElse("");
  }
}
