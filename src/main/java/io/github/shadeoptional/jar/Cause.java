package io.github.shadeoptional.jar;

import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.finding.Remedy;
import java.util.List;
import java.util.function.Function;

/**
 * What faults have in common that one change would mend. Two are the same if kind and subject are.
 */
final class Cause {
  /**
   * What the cause says of two of the {@link Facts}. A clause is empty if there is no such excuse.
   */
  static final class Excuses {
    private static final Excuses NONE = new Excuses("", "", false);

    final String supplier;
    final String choice;

    /** Whether the choice also counts against the module's own code. */
    final boolean choiceStands;

    private Excuses(String supplier, String choice, boolean choiceStands) {
      this.supplier = supplier;
      this.choice = choice;
      this.choiceStands = choiceStands;
    }
  }

  final FindingKind kind;
  final String subject;
  final Location location;

  /**
   * A clause that says what bundling did. {@code %s} stands for the libraries at fault, and {@code
   * %u} for their users. {@code %is} is the verb that fits the number of libraries.
   */
  final String what;

  final Excuses excuses;

  /**
   * Whether a finding names its examples in the order in which they were found, and not just the
   * best.
   */
  boolean listsExamples;

  /** The remedy for all faults of this cause. */
  final Function<List<Fault>, Remedy> remedy;

  Cause(
      FindingKind kind,
      String subject,
      Location location,
      String what,
      Function<List<Fault>, Remedy> remedy) {
    this(kind, subject, location, what, Excuses.NONE, remedy);
  }

  private Cause(
      FindingKind kind,
      String subject,
      Location location,
      String what,
      Excuses excuses,
      Function<List<Fault>, Remedy> remedy) {
    this.kind = kind;
    this.subject = subject;
    this.location = location;
    this.what = what;
    this.excuses = excuses;
    this.remedy = remedy;
  }

  /** For a cause whose remedy is the user's choice, whatever its faults are. */
  static Cause choice(
      FindingKind kind, String subject, Location location, String what, String remedy) {
    return new Cause(kind, subject, location, what, faults -> Remedy.choice(remedy));
  }

  Cause suppliedBy(String clause) {
    return excused(new Excuses(clause, "", false));
  }

  /** That does not excuse what the module's own code needs. */
  Cause chosen(String clause) {
    return excused(new Excuses("", clause, false));
  }

  /** For a choice among providers or among copies, after which the module's code still runs. */
  Cause chosenOutright(String clause) {
    return excused(new Excuses("", clause, true));
  }

  private Cause excused(Excuses others) {
    return new Cause(kind, subject, location, what, others, remedy);
  }

  Cause as(FindingKind other) {
    return new Cause(other, subject, location, what, excuses, remedy);
  }

  String key() {
    return kind + " " + subject;
  }

  Cause listingExamples() {
    Cause cause = excused(excuses);
    cause.listsExamples = true;
    return cause;
  }
}
