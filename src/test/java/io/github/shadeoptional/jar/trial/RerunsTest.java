package io.github.shadeoptional.jar.trial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Only a test that keeps failing on the jar, and keeps passing without it, blames the jar. */
class RerunsTest {
  private static final TestResult FAILED =
      new TestResult("a.FooTest", "works", TestResult.State.FAILED, "");

  private final Map<String, Reruns.Standing> standings = new HashMap<>();

  /** Each letter is the outcome of one further run, wherever that takes place. */
  private Reruns giving(String outcomes) {
    Iterator<String> next = List.of(outcomes.split("")).iterator();
    Function<Collection<String>, TestRun> run =
        classes -> {
          String outcome = next.next();
          TestResult.State state =
              outcome.equals("P") ? TestResult.State.PASSED : TestResult.State.FAILED;
          return outcome.equals("A")
              ? new TestRun(List.of(), "crashed")
              : new TestRun(List.of(new TestResult("a.FooTest", "works", state, "")), "");
        };
    return new Reruns(run, run, standings);
  }

  @ParameterizedTest
  @CsvSource({
    "PPFF, FAULT_OF_JAR",
    "F, FAILS_WITHOUT_BUNDLING",
    "A, FAILS_WITHOUT_BUNDLING",
    "PF, FLAKY",
    "PPP, FLAKY",
    "PPFP, FLAKY"
  })
  void theRunsDecide(String outcomes, Reruns.Standing expected) {
    giving(outcomes).settle(List.of(FAILED));
    assertThat(standings).containsExactly(Map.entry("a.FooTest#works", expected));
  }

  @Test
  void aTestThatIsSettledIsNotRunAgainForTheNextJar() {
    giving("PPFF").settle(List.of(FAILED));
    giving("F").settle(List.of(FAILED));
    assertThat(standings).containsValue(Reruns.Standing.FAULT_OF_JAR);
  }

  @Test
  void aFailureOfTheWholeClassFaresAsItsTestsDo() {
    giving("PPFF").settle(List.of(new TestResult("a.FooTest", "", TestResult.State.FAILED, "")));
    assertThat(standings).containsEntry("a.FooTest", Reruns.Standing.FAULT_OF_JAR);
  }

  @ParameterizedTest
  @CsvSource({"PA, FAULT_OF_JAR", "A, FAILS_WITHOUT_BUNDLING", "PP, FLAKY"})
  void aCrashHasToRepeatOnTheJarAlone(String outcomes, Reruns.Standing expected) {
    assertThat(giving(outcomes).ofAbort()).isEqualTo(expected);
  }
}
