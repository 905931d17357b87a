package io.github.shadeoptional.advice;

import com.google.auto.value.AutoValue;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.rule.WarningKind;

/** A mistake that does not fail the build. */
@AutoValue
public abstract class Warning {

  public abstract WarningKind kind();

  public abstract Location location();

  public abstract String message();

  public static Warning of(WarningKind kind, Location location, String message) {
    return new AutoValue_Warning(kind, location, message);
  }

  @Override
  public final String toString() {
    return location() + "  " + explanation();
  }

  /** With its kind, which skipWarnings takes, and its remedy. */
  public String explanation() {
    return Words.label(kind())
        + ": "
        + message()
        + (kind().remedy.isEmpty()
            ? ""
            : (message().endsWith(".") ? "" : ".") + " To mend it, " + kind().remedy + '.');
  }

  public Warning saying(String other) {
    return of(kind(), location(), other);
  }
}
