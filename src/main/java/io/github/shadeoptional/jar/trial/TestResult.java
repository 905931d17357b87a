package io.github.shadeoptional.jar.trial;

import io.github.shadeoptional.linker.archive.ClassNames;

/** What became of one test. */
public final class TestResult {
  /** Skipped is also a test whose assumption does not hold. */
  public enum State {
    PASSED,
    SKIPPED,
    FAILED
  }

  /** With dots. */
  public final String className;

  /** Empty for a failure of the class as a whole. */
  public final String method;

  public final State state;

  /** As the JVM prints it; empty unless the test has failed. */
  public final String stackTrace;

  public TestResult(String className, String method, State state, String stackTrace) {
    this.className = className;
    this.method = method;
    this.state = state;
    this.stackTrace = stackTrace;
  }

  public String name() {
    return method.isEmpty() ? className : className + '#' + method;
  }

  public String topLevelClass() {
    return ClassNames.outermost(className);
  }
}
