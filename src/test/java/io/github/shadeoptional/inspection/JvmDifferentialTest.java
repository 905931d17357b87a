package io.github.shadeoptional.inspection;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.testing.RandomProgram;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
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
}
