package io.github.shadeoptional.leak.rule;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.leak.advice.Advisor;
import io.github.shadeoptional.testing.PlainModule;
import io.github.shadeoptional.testing.PlainProject;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a bound reduce hides, and what it cannot. */
class ReduceVerdictsTest {
  private final PlainProject project = new PlainProject("a -> b", "a1 -> b", "a2 -> b");

  private String verdicts(String module) {
    return new TreeMap<>(
            project.check(module).judgements.stream()
                .collect(
                    toMap(
                        each -> each.key().artifactId,
                        each -> Words.label(each.hiddenBy != null ? each.hiddenBy : each.verdict))))
        .toString();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          no flag           | a      | a b  |           | {a=reduce, b=reduce}
          a flag            | a?     | a b  |           | {a=optional, b=optional}
          no reduced POM    | a      | a    | unreduced | {a=leak}
          under-plain       | a      | b    |           | {b=leak}
          diamond           | a1, a2 | a1 b |           | {a1=reduce, b=shared}
          dropped and brought | b, a | b    |           | {b=shared}
          marked diamond    | a1?, a2 | a1 b |          | {a1=optional, b=shared}
          flag on the child | a, b?  | a b  |           | {a=reduce, b=reduce}
          promoted parent   | a      | b    | promote   | {b=leak}
          """)
  void judges(String name, String declared, String bundled, String option, String expected) {
    project
        .bindingReduce()
        .module("client")
        .needs(declared.split(", "))
        .bundles(bundled.split(" "))
        .with(String.valueOf(option));
    assertThat(verdicts("client")).isEqualTo(expected);
  }

  @Test
  void anInheritedDependencyStaysUnlessItIsKeptAsProvided() {
    PlainModule base = project.bindingReduce().module("base").needs("b");
    project.module("inherits").parent(base).bundles("b");
    project.module("redeclares").parent(base).needs("b?").bundles("b");
    project.module("keeps").parent(base).bundles("b").with("keepProvided");
    assertThat(List.of(verdicts("inherits"), verdicts("redeclares"), verdicts("keeps")))
        .containsExactly("{b=leak}", "{b=shared}", "{b=reduce}");
  }

  @Test
  void aSiblingBundlesOnlyWhatItStillReceives() {
    project.bindingReduce().module("client").needs("a").bundles("a").with("promote");
    project.module("app").needs("client").bundles("client", "a", "b");
    assertThat(verdicts("app")).isEqualTo("{b=reduce, client=reduce}");
  }

  @Test
  void reduceIsNamedOnlyWhereItWouldEndALeak() {
    project.module("helped").needs("a").bundles("a");
    project.module("beneath").needs("a").bundles("b");
    project.module("unreduced").needs("a").bundles("a").with("unreduced");
    assertThat(
            Stream.of("helped", "beneath", "unreduced")
                .filter(name -> Advisor.reduceWouldHelp(project.build(name), project.check(name))))
        .containsExactly("helped");
  }

  @Test
  void theFileThatShadeHasWrittenGoesBeforeThePrediction() {
    project.bindingReduce().module("client").needs("a", "c").bundles("a", "b", "c");
    project.packaged("client", "c");
    assertThat(verdicts("client")).isEqualTo("{a=reduce, b=reduce, c=leak}");
  }

  @Test
  void aPromotedDependencyExcludesWhatTheModuleHadExcludedBeneathIt() {
    project.bindingReduce().module("client").needs("a -b", "c").bundles("c").with("promote");

    assertThat(project.build("client").seenBySiblings().module.declarations)
        .hasToString("[g:a:1:compile[g:b]]");
  }

  @Test
  void shadePromotesNothingIfItRemovesNothing() {
    project.bindingReduce().module("client").needs("a").bundles("x").with("promote");

    assertThat(project.build("client").seenBySiblings().module.declarations)
        .hasToString("[g:a:1:compile[]]");
  }

  @Test
  void anExclusionInThatFileHidesWhatNoFlagCould() {
    project.bindingReduce().module("client").needs("a").bundles("b");
    project.packaged("client", "a -b");

    assertThat(verdicts("client")).isEqualTo("{b=reduce}");
  }
}
