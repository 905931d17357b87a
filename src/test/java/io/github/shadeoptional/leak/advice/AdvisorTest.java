package io.github.shadeoptional.leak.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.GoalInterruptedException;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.leak.rule.Verdict;
import io.github.shadeoptional.testing.PlainProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Advice may fail without changing a verdict. */
class AdvisorTest {
  private final PlainProject project = new PlainProject("text -> lang");

  @BeforeEach
  void breakAllJars() {
    project.module("client").needs("text?").relocates("text");
    project.code().failure = new FileAccessException("Cannot read text.jar");
  }

  @Test
  void aFailureIsAWarningThatNamesItsCause() {
    ModuleResult result = project.check("client");
    assertThat(result.problems).isEmpty();
    assertThat(result.judgements).map(each -> each.verdict).containsExactly(Verdict.HIDDEN);
    assertThat(result.warnings)
        .isNotEmpty()
        .allMatch(
            each ->
                each.kind() == FindingKind.ADVICE_FAILED
                    && each.message().endsWith("Cannot read text.jar"));
  }

  @Test
  void anInterruptEndsTheGoal() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> project.check("client"))
          .isInstanceOf(GoalInterruptedException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
