package io.github.shadeoptional.leak.fix;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.report.console.FixDetails;
import io.github.shadeoptional.testing.PlainProject;
import org.junit.jupiter.api.Test;

/** With reduce bound, a plan has only what is still needed. */
class PlanWithReduceTest {
  private final PlainProject project =
      new PlainProject("text -> lang", "old -> lang:0", "a1 -> b", "a2 -> b").bindingReduce();

  @Test
  void noFlagNoSecondCopyAndNoPin() {
    project.module("client").needs("lang").relocates("lang");
    project.module("fat").needs("client").bundles("client", "lang");
    project.module("app").needs("client", "old");
    assertThat(Plans.edits(project.plan())).isEmpty();
  }

  @Test
  void codeKeepsWhatItUses() {
    project.module("client").needs("lang").relocates("lang");
    project.module("app").needs("client").uses("lang");
    project.module("fat").needs("client").uses("lang").bundles("lang");
    project.module("tested").needs("client").testsUse("lang");
    assertThat(Plans.edits(project.plan()))
        .containsExactly(
            "app: DECLARE lang (OWN_CODE)",
            "fat: DECLARE lang (OWN_CODE)",
            "tested: DECLARE lang test (OWN_TESTS)");
  }

  @Test
  void aJarKeepsWhatItsCodeUsesAlthoughTheClassPathHasACopy() {
    project.module("client").needs("lang").bundles("lang");
    project.module("app").needs("client").uses("lang").relocates("lang");
    project.module("fat").needs("client").uses("lang").bundles("client", "lang");
    assertThat(Plans.edits(project.plan())).containsExactly("app: DECLARE lang (OWN_CODE)");
  }

  @Test
  void bundledCodeKeepsWhatShadeDoesNotPromote() {
    project.module("client").needs("text").uses("text").relocates("text");
    project.module("promoting").needs("text").uses("text").relocates("text").with("promote");
    project.module("app").needs("client").uses("client");
    project.module("other").needs("promoting").uses("promoting");
    assertThat(Plans.edits(project.plan())).containsExactly("client: DECLARE lang (BUNDLED_CODE)");
  }

  @Test
  void whatReduceCannotHideGetsItsFlag() {
    project.module("unreduced").needs("lang").bundles("lang").with("unreduced");
    project.module("diamond").needs("a1", "a2", "lang").bundles("a1", "b", "lang");
    assertThat(Plans.edits(project.plan())).containsExactly("unreduced: FLAG lang?");
  }

  @Test
  void aNeedThatNoEditCanMeetIsTold() {
    project.unselected.add("app");
    project.module("client").needs("lang").relocates("lang");
    project.module("app").needs("client").uses("lang");
    assertThat(FixDetails.of(project.plan()))
        .anyMatch(
            line ->
                line.startsWith(
                    "The build of app may miss g:lang: app would have to declare g:lang"));
  }
}
