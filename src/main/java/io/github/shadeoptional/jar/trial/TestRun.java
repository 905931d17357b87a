package io.github.shadeoptional.jar.trial;

import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The results of one run of the tests. */
public final class TestRun {
  public final List<TestResult> results;

  /**
   * What Surefire has said if it could not finish, as when a JVM crashes or hangs; otherwise empty.
   */
  public final String abort;

  private final Supplier<Map<String, List<TestResult>>> byClass;

  public TestRun(List<TestResult> results, String abort) {
    this.results = results;
    this.abort = abort;
    byClass = new Lazy<>(() -> Lists.group(results, TestResult::topLevelClass));
  }

  public List<TestResult> in(TestResult.State state) {
    return Lists.filter(results, each -> each.state == state);
  }

  /** With other names for the classes. */
  public TestRun renamed(UnaryOperator<String> className) {
    return new TestRun(
        Lists.map(
            results,
            each ->
                new TestResult(
                    className.apply(each.className), each.method, each.state, each.stackTrace)),
        abort);
  }

  /**
   * What has no result of its own, such as a failure of a whole class, fares as the tests of its
   * class do.
   */
  boolean passes(TestResult test) {
    List<TestResult> alike = alike(test);
    return alike.stream().anyMatch(each -> each.state == TestResult.State.PASSED) && !fails(test);
  }

  boolean fails(TestResult test) {
    return alike(test).stream().anyMatch(each -> each.state == TestResult.State.FAILED);
  }

  private List<TestResult> alike(TestResult test) {
    List<TestResult> ofClass = byClass.get().getOrDefault(test.topLevelClass(), emptyList());
    List<TestResult> same = Lists.filter(ofClass, each -> each.name().equals(test.name()));
    return same.isEmpty() ? ofClass : same;
  }
}
