package io.github.shadeoptional.report;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.leak.usage.Code;
import io.github.shadeoptional.project.bundler.jar.Bundling;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.bundler.jar.Fetched;
import io.github.shadeoptional.project.bundler.jar.Output;
import io.github.shadeoptional.project.bundler.jar.Rewrite;
import io.github.shadeoptional.testing.PlainWorld;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Who receives a leak, on plain values. */
class ReporterTest {
  private final PlainWorld world =
      new PlainWorld("a -> b", "other -> b", "newer -> b:2").with("core", "a", "a", "b");

  private List<String> receivers() {
    return world.report(PlainWorld.DEFAULTS).modules.stream()
        .filter(moduleReport -> moduleReport.name().equals("core"))
        .flatMap(moduleReport -> moduleReport.receivers.stream())
        .map(
            each ->
                each.sibling.name()
                    + ": "
                    + each.route.steps().stream()
                        .map(step -> step.key().artifactId)
                        .collect(joining(" "))
                    + (each.isBundledAgain() ? " again" : "")
                    + (each.isOtherVersion() ? " as " + each.received.coordinates().version() : ""))
        .toList();
  }

  @Test
  void aLeakTravelsAsFarAsMavenCarriesIt() {
    world
        .with("near", "core")
        .with("far", "near")
        .with("shield", "core?")
        .with("shielded", "shield")
        .with("picky", "core -b")
        .with("apart", "other");

    assertThat(receivers())
        .containsExactly(
            "far: near core a",
            "far: near core a b",
            "near: core a",
            "near: core a b",
            "picky: core a",
            "shield: core a",
            "shield: core a b");
  }

  @Test
  void theOrderOfDeclarationsHidesNoReceiver() {
    world.with("first", "core, other").with("last", "other, core");

    assertThat(receivers()).contains("first: core a b", "last: core a b");
  }

  @Test
  void whatASiblingDeclaresItselfIsNoLeakToIt() {
    world.with("own", "core, b");

    assertThat(receivers()).containsExactly("own: core a");
  }

  @Test
  void aSecondCopyCountsOnlyWhereTheLeakCouldHaveMadeIt() {
    world
        .with("fat", "core", "core", "b")
        .with("mixed", "newer, core", "b")
        .with("tested", "core test, other", "b");

    assertThat(receivers())
        .contains("fat: core a b again", "mixed: core a b again as 2", "tested: core a b");
  }

  @Test
  void secondCopiesWeighMoreThanReceiversAndThoseMoreThanLeaks() {
    world
        .with("many", "c, d, e", "c", "d", "e")
        .with("popular", "c", "c")
        .with("clean", "c?", "c")
        .with("one", "popular")
        .with("two", "popular")
        .with("fat", "core?", "b");

    assertThat(world.report(PlainWorld.DEFAULTS).modules)
        .extracting(ModuleReport::name)
        .containsExactly("core", "popular", "many", "clean", "fat");
  }

  @Test
  void aSecondCopyInASideJarCountsWithoutAllJars() {
    Execution main = PlainWorld.bundling(List.of("core", "a")).executions.get(0);
    Execution side =
        new Execution(main.id, Output.sideJar("all", true), main.selection, Rewrite.NONE);
    world.with(
        PlainWorld.module("tool", List.of("core")),
        new Bundling(List.of(side), List.of(), List.of(), new Fetched(), true));
    Report report = world.report(PlainWorld.DEFAULTS);
    assertThat(receivers()).containsExactly("tool: core a again", "tool: core a b");
    assertThat(List.of(report.bundledAgain(), report.secondCopies(), report.endedByReduce))
        .containsExactly(1, 1, 2);
    assertThat(Summary.headline(report))
        .endsWith("What tool bundles goes into side jars only, and is judged only under allJars.");
  }

  @Test
  void aPlanThatFailsIsNotTakenForOneWithoutEdits() {
    world.code.failure = new FileAccessException("a.jar is damaged");
    Report report =
        world.report(
            PlainWorld.DEFAULTS,
            () -> {
              throw world.code.failure;
            });
    assertThat(Summary.outlook(report, "mvn fix"))
        .contains("is not known")
        .doesNotContain("edit nothing");
    assertThat(report.warnings).first().asString().contains("advice-failed", "a.jar is damaged");
  }

  @Test
  void aLibraryWithoutClassesAndFilesIsNoSecondCopy() {
    world.with("fat", "core", "core", "a", "b");
    world.code.jars.put("b", Code.NONE);
    assertThat(world.report(PlainWorld.DEFAULTS).secondCopies()).isEqualTo(1);
  }
}
