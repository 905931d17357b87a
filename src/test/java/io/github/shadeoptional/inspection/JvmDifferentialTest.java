package io.github.shadeoptional.inspection;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.testing.RandomProgram;
import java.nio.file.Path;
import java.util.HashMap;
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
        Shading shading = new Shading(scratch, program.code, program.graph.toArray(String[]::new));
        List<String> all = List.copyOf(program.withDependencies(program.declared));
        assertThat(
                RandomProgram.runs(
                    Lists.map(Lists.concat(List.of("client"), all), shading.libraries::get)))
            .isTrue();
        String first = all.get(random.nextInt(all.size()));
        List<String> bundled =
            Lists.filter(all, each -> each.equals(first) || random.nextDouble() < 0.7);
        String configuration =
            configure(shading.needs(program.declared.toArray(String[]::new)), bundled, all, random);

        InspectedJar jar = shading.inspect();

        Set<String> received =
            program.withDependencies(
                Lists.filter(program.declared, each -> !bundled.contains(each)));
        boolean runs =
            RandomProgram.runs(
                Lists.concat(List.of(shading.jar), Lists.map(received, shading.libraries::get)));
        assertThat(jar.errors().isEmpty())
            .as(
                "program %s, round %s: %s, %s: %s",
                i, round, program.graph, configuration, jar.findings())
            .isEqualTo(runs);
        seen.merge(runs, 1, Integer::sum);
        jar.errors().forEach(error -> seen.merge(error.kind(), 1, Integer::sum));
      }
    }
    assertThat(seen)
        .containsKeys(
            true,
            false,
            FindingKind.MISSING_CLASS,
            FindingKind.MISSING_MEMBER,
            FindingKind.LOST_SERVICE);
  }

  private static String configure(
      Shading shading, List<String> bundled, List<String> all, Random random) {
    StringBuilder said = new StringBuilder("bundles " + bundled);
    shading.bundles(bundled.toArray(String[]::new));
    for (String library :
        Lists.filter(all, each -> random.nextDouble() < (bundled.contains(each) ? 0.5 : 0.1))) {
      String[] excludes =
          random.nextDouble() < 0.2
              ? new String[] {
                library + List.of(".Inner", ".Token", ".Spare").get(random.nextInt(3))
              }
              : new String[0];
      shading.relocates(library, excludes);
      said.append(", relocates ").append(library).append(List.of(excludes));
    }
    if (random.nextDouble() < 0.4) {
      String entry =
          all.get(random.nextInt(all.size()))
              + '/'
              + List.of("Helper", "Unused", "Spare", "Token", "Provider").get(random.nextInt(5))
              + ".class";
      shading.filtersOut(entry);
      said.append(", drops ").append(entry);
    }
    if (random.nextDouble() < 0.7) {
      shading.mergesServices();
      said.append(", merges services");
    }
    return said.toString();
  }
}
