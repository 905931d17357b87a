package io.github.shadeoptional.inspection;

import static java.lang.String.format;

import com.google.auto.value.AutoValue;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.Finding;
import java.util.List;
import java.util.function.UnaryOperator;

/** What was found in one jar. */
@AutoValue
public abstract class InspectedJar {
  /** Relative to the reactor's root. */
  public abstract String file();

  /** Whether it is the main jar, and was held to the whole rule. */
  public abstract boolean isMain();

  public abstract int libraries();

  public abstract List<String> notRelocated();

  /** Errors first. */
  public abstract List<Finding> findings();

  public static InspectedJar of(
      String file,
      boolean isMain,
      int libraries,
      List<String> notRelocated,
      List<Finding> findings) {
    return new AutoValue_InspectedJar(file, isMain, libraries, notRelocated, findings);
  }

  public InspectedJar mapping(UnaryOperator<Finding> change) {
    return of(file(), isMain(), libraries(), notRelocated(), Lists.map(findings(), change));
  }

  public List<Finding> errors() {
    return Lists.filter(findings(), Finding::isError);
  }

  public String summary() {
    return format(
        "%s holds %s, %s not relocated, and has %s.",
        file(),
        Words.count(libraries(), "library", "libraries"),
        notRelocated().size(),
        errors().isEmpty() ? "no error" : Words.count(errors().size(), "error"));
  }
}
