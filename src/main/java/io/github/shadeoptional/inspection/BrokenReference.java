package io.github.shadeoptional.inspection;

import com.google.auto.value.AutoValue;
import java.util.List;

/** One reference that has broken. */
@AutoValue
abstract class BrokenReference {

  abstract FaultCause cause();

  /** Entries of the target, and of the class that refers to it. */
  abstract List<String> entries();

  abstract String example();

  /** False for a name in a string, which may never be loaded. */
  abstract boolean isCertain();

  static BrokenReference of(
      FaultCause cause, List<String> entries, String example, boolean isCertain) {
    return new AutoValue_BrokenReference(cause, entries, example, isCertain);
  }
}
