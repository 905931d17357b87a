package io.github.shadeoptional.model;

import static java.util.Collections.unmodifiableList;

import java.util.ArrayList;
import java.util.List;

/** The parameters that decide one module's verdicts and advice. */
public final class Settings {
  public final boolean skip;
  public final boolean strict;
  public final boolean allJars;
  public final List<ArtifactPattern> ignores;

  /** The flag's text as the user wrote it, with property references left in. */
  public final String optionalValue;

  public Settings(
      boolean skip,
      boolean strict,
      boolean allJars,
      List<ArtifactPattern> ignores,
      String optionalValue) {
    this.skip = skip;
    this.strict = strict;
    this.allJars = allJars;
    this.ignores = unmodifiableList(new ArrayList<>(ignores));
    this.optionalValue = optionalValue;
  }

  public boolean ignores(Resolved dependency) {
    return ignores.stream().anyMatch(pattern -> pattern.matches(dependency));
  }
}
