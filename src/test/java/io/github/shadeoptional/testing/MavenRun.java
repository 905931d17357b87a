package io.github.shadeoptional.testing;

import static org.assertj.core.api.Assertions.assertThat;

/** The outcome of one run of real Maven, with the test's group shortened to "g" in the log. */
public record MavenRun(int exitCode, String log) {
  public MavenRun succeeded() {
    assertThat(exitCode).withFailMessage(this::tail).isZero();
    return this;
  }

  /** Also asserts that no stack trace is shown. */
  public MavenRun failed() {
    assertThat(exitCode).withFailMessage(this::tail).isNotZero();
    assertThat(log).doesNotContain("\tat ", "Exception:", "Exception ->");
    return this;
  }

  public MavenRun says(String... texts) {
    assertThat(log).contains(texts);
    return this;
  }

  public MavenRun doesNotSay(String... texts) {
    assertThat(log).doesNotContain(texts);
    return this;
  }

  private String tail() {
    return log.substring(Math.max(0, log.length() - 6000));
  }
}
