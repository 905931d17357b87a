package io.github.shadeoptional.testing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The outcome of one run of real Maven, with the test's group shortened to "g" in the log. */
public record MavenRun(int exitCode, String log) {
  public MavenRun succeeded() {
    assertThat(exitCode).withFailMessage(this::tail).isZero();
    return this;
  }

  /** For a build whose tests fail, which Surefire shows with stack traces. */
  public MavenRun failedInTests() {
    assertThat(exitCode).withFailMessage(this::tail).isNotZero();
    return this;
  }

  /** Also asserts that no stack trace is shown. */
  public MavenRun failed() {
    failedInTests();
    assertThat(log).doesNotContain("\tat ", "Exception:", "Exception ->");
    return this;
  }

  /** A text that starts with a digit must not be the end of a longer number. */
  public MavenRun says(String... texts) {
    for (String text : texts) {
      String start = Character.isDigit(text.charAt(0)) ? "(?<!\\d)" : "";
      String end = Character.isDigit(text.charAt(text.length() - 1)) ? "(?!\\d)" : "";
      assertThat(Pattern.compile(start + Pattern.quote(text) + end).matcher(log).find())
          .withFailMessage(() -> "The log lacks <" + text + ">:\n" + tail())
          .isTrue();
    }
    return this;
  }

  public MavenRun doesNotSay(String... texts) {
    assertThat(log).doesNotContain(texts);
    return this;
  }

  private String tail() {
    return log.substring(Math.max(0, log.length() - 6000));
  }

  /** One line holds all these texts, in this order. */
  public MavenRun saysInOneLine(String... texts) {
    assertThat(log).containsPattern(Stream.of(texts).map(Pattern::quote).collect(joining(".*")));
    return this;
  }
}
