package io.github.shadeoptional.inspection;

import static java.lang.String.format;

import com.google.auto.value.AutoValue;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import java.util.List;

/** What was found in one jar. */
@AutoValue
public abstract class InspectedJar {
  /** Relative to the reactor's root. */
  public abstract String file();

  public abstract int libraries();

  public abstract List<String> notRelocated();

  /** Errors first. */
  public abstract List<JarFinding> findings();

  public static InspectedJar of(
      String file, int libraries, List<String> notRelocated, List<JarFinding> findings) {
    return new AutoValue_InspectedJar(file, libraries, notRelocated, findings);
  }

  public List<JarFinding> errors() {
    return Lists.filter(findings(), JarFinding::isError);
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
