package io.github.shadeoptional.jar;

import static java.lang.String.format;
import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;

import com.google.auto.value.AutoValue;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.Finding;
import java.util.List;

/** What a module's tests have shown on one jar. */
@AutoValue
public abstract class TriedJar {
  /** Relative to the reactor's root. */
  public abstract String file();

  /** The tests that have given a verdict on the jar. */
  public abstract int tried();

  /** Those of them that fail because of it. */
  public abstract int failed();

  /** How many tests, or test classes, have given none, each with the reason. */
  public abstract List<String> notTried();

  public abstract List<Finding> findings();

  public static TriedJar of(
      String file, int tried, int failed, List<String> notTried, List<Finding> findings) {
    return new AutoValue_TriedJar(file, tried, failed, notTried, findings);
  }

  public static TriedJar notTried(String file, String reason) {
    return of(file, 0, 0, singletonList(reason), emptyList());
  }

  public TriedJar with(List<Finding> others) {
    return of(file(), tried(), failed(), notTried(), others);
  }

  /** Whether tests have run, and none has failed because of the jar. */
  public boolean hasPassed() {
    return tried() > 0 && failed() == 0 && findings().isEmpty();
  }

  public String summary() {
    String reasons = String.join("; ", notTried());
    if (tried() == 0) {
      return findings().isEmpty()
          ? format("%s was not tried: %s.", file(), reasons)
          : format("The tests could not finish on %s.", file());
    }
    String outcome = failed() == 0 ? "passed" : "ran";
    String failures =
        failed() == 0 ? "" : ", and " + Words.count(failed(), "fails", "fail") + " only there";
    return format(
        "%s %s on %s%s.%s",
        Words.count(tried(), "test"),
        outcome,
        file(),
        failures,
        reasons.isEmpty() ? "" : " Not tried: " + reasons + '.');
  }
}
