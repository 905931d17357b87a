package io.github.shadeoptional.jar;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.project.prediction.BuiltJar;
import io.github.shadeoptional.run.baseline.Baseline;
import io.github.shadeoptional.run.baseline.Claim;
import io.github.shadeoptional.testing.Compiled;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * What a baseline accepts of the findings in real jars, also one that release 0.5.0 has written.
 */
class AcceptedFindingsTest extends InMemory {
  private static final Claim CLAIM =
      Claim.of(Coordinates.of(ArtifactKey.jar("g", "client"), "1"), "check-jar", Set.of())
          .withJars(Set.of("main", "tool.jar"));

  private List<Finding> lostFiles(String... libraries) throws Exception {
    compile(
        "Main.class.getClassLoader().getResources(\"parts.txt\");",
        "package a; public class A {}",
        "package b; public class B {}",
        "package c; public class C {}");
    List.of(libraries).forEach(each -> code.put(each, "parts.txt", each));
    return shading().needs(libraries).bundles(libraries).inspect().findings();
  }

  private List<Finding> lostMethods(String calls) throws Exception {
    compile(
        calls,
        "package lib; public class Api { public static void one() {} public static void two() {} }");
    code.put("other", "lib/Api.class", code.jars.get("lib").get("lib/Api.class"));
    code.jars.put("lib", new Compiled(scratch, "package lib; public class Api {}").jars.get("lib"));
    return shading().needs("other", "lib").bundles("lib").inspect().findings();
  }

  private List<Finding> lostClassInNamedJar() throws Exception {
    compile(
        "new lib.Api();", "package lib; public class Api {}", "package lib; public class Rest {}");
    Shading shading = shading().needs("lib").bundles("lib").filtersOut("lib/Api.class");
    shading.inspect();
    shading.furtherJars.add(
        BuiltJar.side(
            Files.copy(shading.jar, scratch.resolve("tool_1.jar")),
            "",
            shading.project.build("client").jars.intoMainJar()));
    return shading.inspectAsItIs().get(1).findings();
  }

  private static byte[] baselineOf(List<Finding> findings) {
    return new Baseline(new byte[0], "new").with(CLAIM, findings);
  }

  private static List<Boolean> accepted(byte[] baseline, List<Finding> findings) {
    return Lists.map(
        new Baseline(baseline, "base.txt").accepting(CLAIM, findings), Finding::isAccepted);
  }

  @Test
  void anotherLibraryThatLosesItsFileIsNew() throws Exception {
    byte[] baseline = baselineOf(lostFiles("a", "b"));
    assertThat(accepted(baseline, lostFiles("a", "b"))).containsExactly(true);
    assertThat(accepted(baseline, lostFiles("a", "b", "c"))).containsExactly(false);
  }

  @Test
  void anotherMissingMethodOfTheClassIsNew() throws Exception {
    byte[] baseline = baselineOf(lostMethods("lib.Api.one();"));
    assertThat(accepted(baseline, lostMethods("lib.Api.one();"))).containsExactly(true);
    assertThat(accepted(baseline, lostMethods("lib.Api.one(); lib.Api.two();")))
        .containsExactly(false);
  }

  @Test
  void aFileOfTheFirstFormatAcceptsWhatItDid() throws Exception {
    byte[] old = Files.readAllBytes(Path.of("src/test/resources/baseline-of-0.5.0.txt"));
    List<Finding> findings =
        Lists.concat(
            Lists.concat(lostFiles("a", "b"), lostMethods("lib.Api.one();")),
            lostClassInNamedJar());
    assertThat(accepted(old, findings)).containsExactly(true, true, true);
    assertThat(new Baseline(old, "old").staleLines(CLAIM, findings)).isEmpty();
    assertThat(new Baseline(old, "old").with(CLAIM, findings)).isEqualTo(baselineOf(findings));
  }
}
