package io.github.shadeoptional.jar.trial;

import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.Lists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;

/**
 * Runs the tests again that have failed on a jar, until it is clear whether the jar is to blame.
 */
public final class Reruns {
  /** What a failure on the jar has turned out to be. */
  public enum Standing {
    FAULT_OF_JAR,
    FAILS_WITHOUT_BUNDLING,
    FLAKY
  }

  private final Function<Collection<String>, TestRun> onJar;
  private final Function<Collection<String>, TestRun> withoutBundling;
  private final Map<String, Standing> standings;

  /**
   * Each function runs the given classes. {@code standings} has, and gets, the standing of each
   * test by its name.
   */
  public Reruns(
      Function<Collection<String>, TestRun> onJar,
      Function<Collection<String>, TestRun> withoutBundling,
      Map<String, Standing> standings) {
    this.onJar = onJar;
    this.withoutBundling = withoutBundling;
    this.standings = standings;
  }

  /**
   * The jar is to blame for a test that fails on it three times, and passes twice without bundling.
   * In this order, a test that fails every other time cannot do that.
   */
  public void settle(List<TestResult> failed) {
    List<TestResult> open =
        Lists.filter(
            failed, test -> standings.getOrDefault(test.name(), Standing.FLAKY) == Standing.FLAKY);
    open = keep(open, withoutBundling, TestRun::passes, Standing.FAILS_WITHOUT_BUNDLING);
    open = keep(open, withoutBundling, TestRun::passes, Standing.FLAKY);
    open = keep(open, onJar, TestRun::fails, Standing.FLAKY);
    open = keep(open, onJar, TestRun::fails, Standing.FLAKY);
    open.forEach(test -> standings.put(test.name(), Standing.FAULT_OF_JAR));
  }

  private List<TestResult> keep(
      List<TestResult> tests,
      Function<Collection<String>, TestRun> runner,
      BiPredicate<TestRun, TestResult> pointsToJar,
      Standing otherwise) {
    List<TestResult> kept = new ArrayList<>();
    if (!tests.isEmpty()) {
      TestRun run = runner.apply(Lists.mapDistinct(tests, TestResult::topLevelClass));
      for (TestResult test : tests) {
        if (pointsToJar.test(run, test)) {
          kept.add(test);
        } else {
          standings.put(test.name(), otherwise);
        }
      }
    }
    return kept;
  }

  /** For a run on the jar that Surefire could not finish. */
  public Standing ofAbort() {
    if (!withoutBundling.apply(emptyList()).abort.isEmpty()) {
      return Standing.FAILS_WITHOUT_BUNDLING;
    }
    return onJar.apply(emptyList()).abort.isEmpty() ? Standing.FLAKY : Standing.FAULT_OF_JAR;
  }
}
