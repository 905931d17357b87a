package io.github.shadeoptional.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.jar.conventions.Conventions;
import io.github.shadeoptional.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each row of the table of conventions, with its real library: the jar fails, and runs once fix-jar
 * has edited the POM.
 */
@EnabledOnOs(value = OS.LINUX, disabledReason = "Netty's native transport is for Linux.")
class ConventionsIT {
  private static final String REPACKAGED = "spring-boot-layout";
  private static final Map<String, Outcome> BROKEN = new HashMap<>();
  private static final Map<String, Outcome> MENDED = new HashMap<>();

  private record Outcome(boolean runs, List<JsonNode> findings) {
    List<String> errors() {
      return Lists.map(
          Lists.filter(findings, each -> each.get("severity").asText().equals("error")),
          each -> each.get("message").asText());
    }
  }

  @BeforeAll
  static void buildMendAndBuildAgain(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path directory)
      throws IOException {
    Sandbox project = new Sandbox(directory).compiling();
    ConventionCases cases = new ConventionCases(project);
    cases.addRepackaged(REPACKAGED);
    String[] build = {
      "package",
      "shade-optional:check-jar",
      "-Dshade-optional.failOnFault=false",
      "-Dmaven.test.skip"
    };
    project
        .mvn(Lists.concat(List.of(build), List.of("shade-optional:fix-jar")).toArray(String[]::new))
        .succeeded();
    for (String id : cases.ids) {
      BROKEN.put(id, outcomeOf(id, project));
    }

    // Another name for a package is the user's choice.
    project.edit(
        "netty/pom.xml",
        "shaded.net</shadedPattern></relocation>",
        "shaded.io.netty</shadedPattern></relocation><relocation><pattern>META-INF/native/libnetty</pattern><shadedPattern>META-INF/native/libshaded_netty</shadedPattern><rawString>true</rawString></relocation>");
    project.mvn(build).succeeded();
    for (String id : cases.ids) {
      MENDED.put(id, outcomeOf(id, project));
    }
  }

  private static Outcome outcomeOf(String id, Sandbox project) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    boolean runs =
        project
                .run(java, "-XX:TieredStopAtLevel=1", "-jar", id + "/target/" + id + "-1.jar")
                .exitCode()
            == 0;
    return new Outcome(runs, project.built(id).jars().findParents("severity"));
  }

  static Stream<String> rows() {
    return Conventions.ALL.stream().map(row -> row.id).filter(id -> !id.equals(REPACKAGED));
  }

  @ParameterizedTest
  @MethodSource("rows")
  void theJarThatFailsIsStopped(String id) {
    assertThat(BROKEN.get(id).runs).isFalse();
    assertThat(BROKEN.get(id).errors()).as("%s", BROKEN.get(id).findings).isNotEmpty();
  }

  @ParameterizedTest
  @MethodSource("rows")
  void theMendedJarRunsAndPasses(String id) {
    assertThat(MENDED.get(id).errors()).isEmpty();
    assertThat(MENDED.get(id).runs).isTrue();
  }

  @Test
  void aRepackagedJarIsSaidNotToBeJudged() {
    assertThat(BROKEN.get(REPACKAGED).runs).isTrue();
    assertThat(BROKEN.get(REPACKAGED).findings)
        .extracting(each -> each.get("kind").asText())
        .containsExactly("not-inspected");
  }
}
