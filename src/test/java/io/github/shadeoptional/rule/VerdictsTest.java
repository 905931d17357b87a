package io.github.shadeoptional.rule;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.testing.PlainWorld;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rule on plain values. Cases with dependencyManagement need Maven, and are in src/it. */
class VerdictsTest {
  private static final PlainWorld WORLD =
      new PlainWorld(
          "a -> b", "a1 -> b", "a2 -> b", "t -> b", "u -> a", "uses-m1 -> m:1", "m:2 -> b");

  static Map<String, String> verdicts(ModuleResult result) {
    return result.judgements.stream()
        .collect(
            toMap(
                each -> each.key().artifactId,
                each -> Words.label(each.verdict),
                (a, b) -> a,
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
    assertThat(
            check(WORLD, declared, bundled).findings.stream().map(finding -> finding.edit).toList())
        .hasToString(expected);
  }

  @Test
  void stackedDiamondsWithAnExclusionOnEverySideAreNotEnumerated() {
    String[] libraries =
        IntStream.range(0, 40)
            .boxed()
            .flatMap(
                i ->
                    Stream.of(
                        "top%d -> left%<d -l%<d, right%<d -r%<d".formatted(i),
                        "left" + i + " -> top" + (i + 1),
                        "right" + i + " -> top" + (i + 1)))
            .toArray(String[]::new);

    assertThat(verdicts(check(new PlainWorld(libraries), "top0", "top40")))
        .hasToString("{top40=leak}");
  }
}
