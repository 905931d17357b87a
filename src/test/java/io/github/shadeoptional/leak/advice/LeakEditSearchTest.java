package io.github.shadeoptional.leak.advice;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.testing.PlainProject;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each finding as its edit, the paths of the leaks beneath it, and what has to be kept for users.
 */
class LeakEditSearchTest {
  private final PlainProject project =
      new PlainProject(
          "a -> b",
          "b -> c",
          "u -> a",
          "near -> c",
          "far -> step",
          "step -> b",
          "wide -> kept, b",
          "kept -> deep");

  private List<String> findings() {
    return Lists.map(
        project.check("client").edits,
        each ->
            each.edit.kind()
                + " "
                + each.edit.key().artifactId
                + Lists.map(
                    each.beneath,
                    leak -> Lists.map(leak.route.steps(), step -> step.key().artifactId))
                + (each.toKeep.isEmpty()
                    ? ""
                    : " keeping " + Lists.map(each.toKeep, kept -> kept.key().artifactId)));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a declaration covers what is beneath   | u          | a b    |           | DECLARE a[[u, a, b]]
      a later one makes the first needless   | near, far  | b c    |           | DECLARE b[[far, step, b, c]]
      a leak stands where the tree shows it  | a, near    | a near c |         | FLAG a[]; FLAG near[[near, c]]
      a declared one has its own flag        | a, b       | a b    |           | FLAG a[]; FLAG b[]
      shade's POM has lost the children      | wide       | wide b |           | FLAG wide[[wide, b]]
      an unreduced POM passes them on        | wide, near | wide b | unreduced | FLAG wide[[wide, b]] keeping [kept]
      and so does one that promotes them     | wide       | wide b | promote   | FLAG wide[[wide, b]] keeping [kept, c]
      """)
  void finds(String name, String declared, String bundled, String option, String expected) {
    project
        .module("client")
        .needs(declared.split(", "))
        .bundles(bundled.split(" "))
        .with(String.valueOf(option));

    assertThat(String.join("; ", findings())).isEqualTo(expected);
  }

  @Test
  void aRedeclarationComesLastAndTakesTheChildrenFromAnUnreducedPom() {
    project
        .module("client")
        .parent(project.module("base").needs("kept"))
        .needs("x")
        .bundles("kept", "x")
        .with("unreduced");

    assertThat(findings()).containsExactly("FLAG x[]", "REDECLARE kept[] keeping [deep]");
  }

  @Test
  void inAReducedPomTheParentStillPassesThemOn() {
    project.module("client").parent(project.module("base").needs("kept")).bundles("kept");

    assertThat(findings()).containsExactly("REDECLARE kept[]");
  }

  @Test
  void whatReduceHidesNeedsNoEdit() {
    project.bindingReduce().module("client").needs("x", "near").bundles("x", "c");

    assertThat(findings()).containsExactly("DECLARE c[]");
  }
}
