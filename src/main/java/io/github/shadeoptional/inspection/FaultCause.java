package io.github.shadeoptional.inspection;

import com.google.auto.value.AutoValue;
import io.github.shadeoptional.rule.WarningKind;
import org.jspecify.annotations.Nullable;

/** What faults have in common that one change would mend. */
@AutoValue
abstract class FaultCause {

  abstract WarningKind kind();

  /** The library at fault; null for the JDK. */
  abstract @Nullable ClassPathEntry part();

  /** A clause that says what bundling did. */
  abstract String what();

  abstract String remedy();

  abstract String xml();

  abstract boolean isDangling();

  static FaultCause of(
      WarningKind kind,
      @Nullable ClassPathEntry part,
      String what,
      String remedy,
      String xml,
      boolean isDangling) {
    return new AutoValue_FaultCause(kind, part, what, remedy, xml, isDangling);
  }

  static FaultCause of(
      WarningKind kind, @Nullable ClassPathEntry part, String what, String remedy, String xml) {
    return of(kind, part, what, remedy, xml, false);
  }
}
