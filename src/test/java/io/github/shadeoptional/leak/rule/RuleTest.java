package io.github.shadeoptional.leak.rule;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.leak.advice.ModuleResult;
import io.github.shadeoptional.project.graph.PathWalker;
import io.github.shadeoptional.project.graph.Reach;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.testing.PlainWorld;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rule on plain values. Cases with dependencyManagement need Maven, and are in src/it. */
class RuleTest {
  private static final PlainWorld WORLD =
      new PlainWorld(
          "a -> b", "a1 -> b", "a2 -> b", "t -> b", "u -> a", "uses-m1 -> m:1", "m:2 -> b");

  static Map<String, String> verdicts(ModuleResult result) {
    return result.judgements.stream()
        .collect(
            toMap(
                each -> each.key().artifactId,
                each -> Words.label(each.verdict),
                (a, b) -> {
                  throw new AssertionError("judged twice");
                },
                TreeMap::new));
  }

  private static ModuleResult check(PlainWorld world, String declared, String bundled) {
    return world.check(
        PlainWorld.module("it", List.of(declared.split(", "))), List.of(bundled.split(" ")));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      direct              | c                 | c    | {c=leak}
      direct-optional     | c?, d             | c    | {c=hidden}
      under-optional      | a?, c             | a b  | {a=hidden, b=hidden}
      under-plain         | a                 | b    | {b=leak}
      redeclared          | a, b?             | b    | {b=shared}
      diamond             | a1?, a2           | a1 b | {a1=hidden, b=shared}
      diamond-swapped     | a2, a1?           | a1 b | {a1=hidden, b=shared}
      diamond-plain       | a1, a2            | a1 b | {a1=leak, b=leak}
      diamond-excluded    | a2 -b, a1?        | a1 b | {a1=hidden, b=hidden}
      excluded-optional   | a1? -b, a2        | a1 b | {a1=hidden, b=leak}
      test-first          | t test, a?, c     | a b  | {a=hidden, b=hidden}
      optional-test-path  | t? test, a        | b    | {b=leak}
      direct-beats-parent | a?, b             | a b  | {a=hidden, b=leak}
      runtime             | c runtime, d test | c d  | {c=leak}
      consumer-downgrades | m:2?, uses-m1     | m b  | {b=hidden, m=shared}
      """)
  void judges(String name, String declared, String bundled, String expected) {
    assertThat(verdicts(check(WORLD, declared, bundled))).hasToString(expected);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a flag covers what is beneath     | u       | u b | [FLAG g:u:1:compile?[]]
      a declaration does too            | u       | a b | [DECLARE g:a:1:compile?[]]
      one flag serves a diamond         | a2, a1  | a1 b | [FLAG g:a1:1:compile?[]]
      only effective exclusions go along | u -b -z | a   | [DECLARE g:a:1:compile?[g:b]]
      """)
  void advises(String name, String declared, String bundled, String expected) {
    assertThat(check(WORLD, declared, bundled).edits.stream().map(finding -> finding.edit).toList())
        .hasToString(expected);
  }

  /**
   * The walk comes to m:2 beneath m:1 first, where it closes a cycle, and has to come again by far.
   */
  @Test
  void whatACycleCutsOffIsFoundByAnotherPath() {
    PlainWorld world =
        new PlainWorld("m:1 -> loop", "loop -> m:2", "m:2 -> leaf", "far -> step", "step -> loop");
    ReactorModule module = PlainWorld.module("it", List.of("m:1", "far"));
    PathWalker walker = new PathWalker(world.builds().resolver.paths(module));
    ArtifactKey leaf = ArtifactKey.jar("g", "leaf");

    assertThat(walker.from(module.declarations.subList(0, 1)).contains(leaf)).isFalse();
    assertThat(walker.from(module.declarations).routeTo(leaf))
        .hasToString("g:far:1 -> g:step:1 -> g:loop:1 -> g:m:2 -> g:leaf:1");
  }

  /** Every exclusion cuts something off at the bottom, so no two of the 2^40 paths are alike. */
  @Test
  void aLadderOfDiamondsWithAnExclusionOnEverySideIsNotEnumerated() {
    List<String> libraries = new ArrayList<>();
    List<String> leaves = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      libraries.add("top%d -> left%<d -l%<d, right%<d -r%<d".formatted(i));
      libraries.add("left" + i + " -> top" + (i + 1));
      libraries.add("right" + i + " -> top" + (i + 1));
      leaves.addAll(List.of("l" + i, "r" + i));
    }
    libraries.add("top40 -> " + String.join(", ", leaves));
    ReactorModule module = PlainWorld.module("it", List.of("top0 -r7"));
    Reach reach =
        new PathWalker(
                new PlainWorld(libraries.toArray(String[]::new)).builds().resolver.paths(module))
            .from(module.declarations);

    leaves.remove("r7");
    assertThat(reach.isPartial()).isTrue();
    assertThat(Lists.map(reach.plain.keySet(), key -> key.artifactId))
        .containsAll(leaves)
        .doesNotContain("r7");
    reach.plain.forEach(
        (key, route) -> assertThat(route.allExclusions()).noneMatch(each -> each.excludes(key)));
  }
}
