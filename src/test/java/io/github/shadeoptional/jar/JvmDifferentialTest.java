package io.github.shadeoptional.jar;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.BundlerEdit;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.linker.archive.Archive;
import io.github.shadeoptional.linker.archive.FileKinds;
import io.github.shadeoptional.testing.RandomProgram;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The JVM is the judge: a bundled program gets an error just if it no longer runs. */
class JvmDifferentialTest {
  private static final int PROGRAMS = Integer.getInteger("differential.programs", 12);
  private static final long SEED = Long.getLong("differential.seed", 5);

  @Test
  void aJarHasAnErrorJustIfItsProgramBreaks(@TempDir Path scratch) throws Exception {
    Random random = new Random(SEED);
    Map<Object, Integer> seen = new HashMap<>();
    for (int i = 0; i < PROGRAMS; i++) {
      RandomProgram program = new RandomProgram(scratch, random);
      for (int round = 0; round < 25; round++) {
        RandomBundling bundling = new RandomBundling(program, random);
        Shading shading = bundling.shading(scratch);
        assertThat(bundling.runsBefore(shading)).isTrue();

        InspectedJar jar = shading.inspect();

        boolean runs = bundling.runsAfter(shading);
        assertThat(jar.errors().isEmpty())
            .as("program %s, round %s, %s: %s", i, round, bundling, jar.findings())
            .isEqualTo(runs);
        seen.merge(bundling.shape + (runs ? " runs" : " breaks"), 1, Integer::sum);
        seen.merge(runs && !jar.findings().isEmpty() ? "only warned" : "other", 1, Integer::sum);
        jar.errors().forEach(error -> seen.merge(error.kind(), 1, Integer::sum));
      }
    }
    assertThat(seen)
        .containsKeys(
            "MAIN_JAR runs",
            "MAIN_JAR breaks",
            "SIDE_JAR runs",
            "SIDE_JAR breaks",
            "EXECUTABLE runs",
            "EXECUTABLE breaks",
            "only warned",
            FindingKind.MISSING_CLASS,
            FindingKind.MISSING_MEMBER,
            FindingKind.LOST_SERVICE);
  }

  @Test
  void theEditsOfRemediesMendAProgramAndTakeNothingAway(@TempDir Path scratch) throws Exception {
    Random random = new Random(SEED);
    Set<BundlerEdit.Action> proven = new HashSet<>();
    for (int i = 0; i < PROGRAMS; i++) {
      RandomProgram program = new RandomProgram(scratch, random);
      for (int round = 0; round < 12; round++) {
        proven.addAll(mend(new RandomBundling(program, random), scratch));
      }
    }
    assertThat(proven)
        .containsExactlyInAnyOrder(
            BundlerEdit.Action.ADD_TRANSFORMER,
            BundlerEdit.Action.REMOVE_EXCLUDE,
            BundlerEdit.Action.INCLUDE_ARTIFACT);
  }

  /**
   * Gives the actions that have made the program run. Code that comes back may show a further
   * cause.
   */
  private static List<BundlerEdit.Action> mend(RandomBundling bundling, Path scratch)
      throws Exception {
    Shading shading = bundling.shading(scratch);
    InspectedJar jar = shading.inspect();
    Set<String> had = classesAndProviders(shading.jar);
    List<BundlerEdit> made = new ArrayList<>();
    while (!jar.errors().isEmpty()) {
      if (jar.errors().stream().anyMatch(error -> error.remedy().edits().isEmpty())) {
        return List.of();
      }
      List<BundlerEdit> edits = Lists.flatMap(jar.errors(), error -> error.remedy().edits());
      assertThat(edits).as("%s", bundling).noneMatch(edit -> made.stream().anyMatch(edit::isLike));
      edits.forEach(bundling::apply);
      made.addAll(edits);
      shading = bundling.shading(scratch);
      jar = shading.inspect();
    }
    assertThat(bundling.runsAfter(shading)).as("%s", bundling).isTrue();
    assertThat(classesAndProviders(shading.jar)).containsAll(had);
    return Lists.map(made, BundlerEdit::action);
  }

  /** Without the prefix of relocated names, which the transformer gives to the service files. */
  private static Set<String> classesAndProviders(Path jar) {
    Set<String> all = new HashSet<>();
    try (Archive archive = Archive.open(jar)) {
      for (String entry : archive.entries()) {
        all.addAll(
            FileKinds.isServiceFile(entry)
                ? archive.text(entry).replace("shaded.", "").lines().toList()
                : List.of(entry));
      }
    }
    return all;
  }
}
