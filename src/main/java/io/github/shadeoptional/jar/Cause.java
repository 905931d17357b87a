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
  /** When a fault that is certain is only a warning, because the jar's host may make up for it. */
  enum Leniency {
    NEVER,
    /**
     * Unless it is needed from the module's own classes, the manifest's class or an entry point.
     */
    UNLESS_NEEDED_BY_MODULE,
    ALWAYS
  }

  final FindingKind kind;
  final String subject;
  final Location location;

  /**
   * A clause that says what bundling did. {@code %s} stands for the libraries at fault, and {@code
   * %u} for their users. {@code %is} is the verb that fits the number of libraries.
   */
  final String what;

  final Leniency leniency;

  /** The remedy for all faults of this cause. */
  final Function<List<Fault>, Remedy> remedy;

  Cause(
      FindingKind kind,
      String subject,
      Location location,
      String what,
      Leniency leniency,
      Function<List<Fault>, Remedy> remedy) {
    this.kind = kind;
    this.subject = subject;
    this.location = location;
    this.what = what;
    this.leniency = leniency;
    this.remedy = remedy;
  }

  /** For a cause whose remedy is the user's choice, whatever its faults are. */
  static Cause choice(
      FindingKind kind, String subject, Location location, String what, String remedy) {
    return new Cause(
        kind, subject, location, what, Leniency.NEVER, faults -> Remedy.choice(remedy));
  }

  Cause lenient(Leniency other) {
    return new Cause(kind, subject, location, what, other, remedy);
  }

  Cause as(FindingKind other) {
    return new Cause(other, subject, location, what, leniency, remedy);
  }

  String key() {
    return kind + " " + subject;
  }
}
