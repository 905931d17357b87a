package io.github.shadeoptional.leak.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.UserMistakeException;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.testing.PlainProject;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the parameters make of the verdicts, and when there is none. */
class JudgedModuleTest {
  private final PlainProject project =
      new PlainProject("a1 -> b", "a2 -> b", "holed -> missing", "back -> client");

  private static List<String> names(List<Judgement> judgements) {
    return Lists.map(judgements, each -> each.key().artifactId);
  }

  /** The leak y reaches app and x and z nobody, b is shared, and a1 is hidden. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nothing             | y x z   | 0
          strict              | y b x z | 0
          onlyReceived        | y       | 2
          strict onlyReceived | y b     | 2
          """)
  void whatFails(String flags, String failing, int tolerated) {
    project.flags.addAll(Words.in(flags));
    project.module("client").needs("a1?", "a2", "x", "y", "z").bundles("a1", "b", "x", "y", "z");
    project.module("app").needs("client -x -z");

    JudgedModule result = project.check("client");

    assertThat(names(result.judgements)).containsExactly("y", "a1", "b", "x", "z");
    assertThat(names(result.failing())).isEqualTo(Words.in(failing));
    assertThat(result.tolerated()).isEqualTo(tolerated);
  }

  @Test
  void anIgnoredDependencyDoesNotCoverWhatIsBeneathIt() {
    project.ignored.add("a1");
    project.module("client").needs("a1").bundles("a1", "b");

    assertThat(RuleTest.verdicts(project.check("client"))).hasToString("{a1=ignored, b=leak}");
  }

  @Test
  void aSideJarIsNamedUnlessItIsJudged() {
    project.module("client").needs("x").bundles("x").with("attached");
    assertThat(project.check("client").judgements).isEmpty();
    assertThat(project.check("client").onlySideJars)
        .map(each -> each.name)
        .containsExactly("default");

    project.flags.add("allJars");
    assertThat(names(project.check("client").failing())).containsExactly("x");
    assertThat(project.check("client").onlySideJars).isEmpty();
  }

  @Test
  void aHoleMattersOnlyToAModuleThatBundles() {
    project.module("client").needs("x?", "holed?").bundles("x");
    project.module("thin").needs("holed");

    assertThat(project.check("client").judgements).isEmpty();
    assertThat(project.check("client").problems)
        .containsExactly("client/pom.xml:2  g:holed:1 -> g:missing:1: its POM is missing");
    assertThat(project.check("thin").problems).isEmpty();
  }

  @Test
  void aModuleThatWouldBundleItselfIsNotJudged() {
    project.module("client").needs("back").bundles("back", "client");

    assertThat(project.check("client").problems)
        .singleElement()
        .asString()
        .contains("g:back:1 -> g:client:1: the module would bundle itself");
  }

  @Test
  void aKindOfWarningIsSkippedByItsName() {
    Settings settings =
        new Settings(
            flag -> false, List.of(), "true", Set.of(FindingKind.named(" unused-include ")));

    assertThat(Lists.filter(List.of(FindingKind.values()), kind -> !settings.prints(kind)))
        .containsExactly(FindingKind.UNUSED_INCLUDE);
    assertThatThrownBy(() -> FindingKind.named("strandet"))
        .isInstanceOf(UserMistakeException.class)
        .hasMessageContaining(", stranded, ");
  }
}
