package io.github.shadeoptional.inspection;

import com.google.auto.value.AutoValue;
import io.github.shadeoptional.rule.Settings;
import java.util.List;
import java.util.function.Predicate;

/** The parameters that decide what is found in a jar. */
@AutoValue
public abstract class JarSettings {
  /** Those of the check, for what counts as a leak. */
  public abstract Settings leaks();

  public abstract List<String> allowedPackages();

  public abstract Predicate<String> ignoredEntries();

  public static JarSettings of(
      Settings leaks, List<String> allowedPackages, Predicate<String> ignoredEntries) {
    return new AutoValue_JarSettings(leaks, allowedPackages, ignoredEntries);
  }
}
