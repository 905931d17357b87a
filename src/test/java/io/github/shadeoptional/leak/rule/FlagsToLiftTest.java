package io.github.shadeoptional.leak.rule;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.testing.PlainProject;
import io.github.shadeoptional.testing.PlainWorld;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Which flags unhide lifts. */
class FlagsToLiftTest {
  private final PlainProject project = new PlainProject("a -> b");

  private List<String> lifted(boolean hasBundled, String ignored) {
    ModuleBuild build = project.build("client");
    List<Execution> elsewhere = PlainWorld.bundling(List.of("extra")).executions;
    return Lists.map(
        FlagsToLift.of(
            build,
            hasBundled ? build.jars.intoMainJar() : List.of(),
            () -> elsewhere,
            each -> each.key().artifactId.equals(ignored)),
        each -> each.key().artifactId);
  }

  @BeforeEach
  void writeProject() {
    project.module("client").needs("a?", "c?", "extra?", "meant?").bundles("b", "c");
  }

  @Test
  void thoseOnOrAboveWhatSomeBuildWouldBundle() {
    assertThat(lifted(false, "")).containsExactly("a", "c", "extra");
    assertThat(lifted(true, "")).containsExactly("extra");
  }

  @Test
  void ignoresKeepsAFlagOnlyOnWhatAnotherProfileBundles() {
    assertThat(lifted(false, "extra")).containsExactly("a", "c");
    assertThat(lifted(false, "c")).containsExactly("a", "c", "extra");
  }

  @Test
  void onlyAFlagThatHidesSomethingFromSiblingsIsACandidate() {
    assertThat(
            FlagsToLift.candidates(
                PlainWorld.module("it", List.of("a?", "b", "c? test", "d? runtime"))))
        .map(each -> each.key().artifactId)
        .containsExactly("a", "d");
  }
}
