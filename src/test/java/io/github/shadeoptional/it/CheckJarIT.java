package io.github.shadeoptional.it;

import static io.github.shadeoptional.testing.Dep.tag;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.testing.Compiled;
import io.github.shadeoptional.testing.Dep;
import io.github.shadeoptional.testing.MavenRun;
import io.github.shadeoptional.testing.Pom;
import io.github.shadeoptional.testing.RandomProgram;
import io.github.shadeoptional.testing.SarifSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a real build shows of check-jar: its place in the build, and the real bundlers. */
class CheckJarIT extends InSandbox {
  private static final String DANGLING =
      "a relocation renames references to g:lang, which is not bundled";

  @BeforeEach
  void bindTheGoal() {
    project.libraries("text -> lang", "lang", "io").root.binds("check-jar");
  }

  private void clientRenamesALibraryThatItDoesNotBundle(Path scratch) throws IOException {
    Map<String, byte[]> classes =
        new Compiled(
                scratch,
                "package mock.client; public class Main { void run() { mock.text.Api.run(); } }",
                "package mock.text; public class Api { public static void run() { new"
                    + " mock.lang.Api(); } }",
                "package mock.lang; public class Api {}")
            .jars.get("mock");
    project.repository.jar(
        "text",
        Files.readAllBytes(
            Compiled.zip(
                Map.of("mock/text/Api.class", classes.get("mock/text/Api.class")),
                scratch.resolve("text.jar"))));
    Files.write(
        project.write("client/target/classes/mock/client/Main.class", ""),
        classes.get("mock/client/Main.class"));
    project.module("client").needs("text?").shade(Pom.includes("text") + Pom.relocation("lang"));
  }

  @Test
  void oneCauseGivesOneMessageWhichTheReportShowsAgain(@TempDir Path scratch) throws IOException {
    clientRenamesALibraryThatItDoesNotBundle(scratch);
    project.module("plain").needs("io").uses("io");
    project
        .module("sound")
        .needs("text")
        .shade(
            Pom.relocation("lang")
                + "<shadedArtifactAttached>true</shadedArtifactAttached><createDependencyReducedPom>false</createDependencyReducedPom>");
    project
        .module("fat")
        .needs("io?")
        .uses("io")
        .assembly("<appendAssemblyId>false</appendAssemblyId>" + Pom.inlineAssembly(""));
    project.mvn("shade-optional:check-jar").failed().says("The jar of client has not been built.");

    MavenRun run =
        project
            .mvn("verify", "-fae", "-T2")
            .failed()
            .says(
                "It is reached by mock.client.Main -> mock.text.Api.",
                "add g:lang to the includes of the artifactSet",
                "add to ignoreEntries: shaded/mock/lang/Api.class",
                "sound-1-shaded.jar holds 2 libraries, 1 not relocated, and has no error.",
                "fat-1.jar holds 1 library, 1 not relocated, and has no error.")
            .doesNotSay("stranded", "plain-1.jar holds", "sound-1.jar holds");
    assertThat(run.log()).containsOnlyOnce(DANGLING);

    project
        .mvn("shade-optional:report")
        .succeeded()
        .says("client-1.jar holds 1 library, 1 not relocated, and has 1 error.");
    Path report = project.directory.resolve("target/shade-optional");
    assertThat(report.resolve("report.html"))
        .content()
        .contains(
            "to the includes of the artifactSet", "mock.text.Api refers to shaded.mock.lang.Api");
    assertThat(
            SarifSchema.validRun(Files.readString(report.resolve("report.sarif")))
                .findValuesAsText("ruleId"))
        .containsExactly("missing-class", "not-relocated", "not-relocated", "not-relocated");

    project
        .mvn(
            "shade-optional:check-jar",
            "-Dshade-optional.ignoreEntries=shaded/**",
            "-Dshade-optional.allowedPackages=mock.client,mock.text,mock.sound,shaded",
            "-Dshade-optional.failOnFault=false")
        .succeeded()
        .says("foreign-package: classes of g:io lie outside")
        .doesNotSay(DANGLING);
    project
        .mvn("shade-optional:check-jar", "-pl", "plain")
        .succeeded()
        .says("plain bundles nothing in this build.");
  }

  @Test
  void theJvmAgreesOnJarsThatMavenHasBuilt(@TempDir Path scratch) throws Exception {
    Random random = new Random(Long.getLong("differential.seed", 2));
    RandomProgram program = new RandomProgram(scratch, random);
    for (String library : RandomProgram.LIBRARIES) {
      String edge =
          Lists.first(program.graph, each -> each.startsWith(library)).orElse(library + " -> ");
      project
          .repository
          .pom(library, Dep.xml(Stream.of(edge.split(" -> |, ")).skip(1).toArray(String[]::new)))
          .jar(library, Files.readAllBytes(program.code.write(library, scratch)));
    }
    Map<String, List<String>> bundled = new TreeMap<>();
    List<String> all = List.copyOf(program.withDependencies(program.declared));
    for (int i = 0; i < 12; i++) {
      List<String> taken =
          Lists.filter(all, each -> each.equals("ld") || random.nextDouble() < 0.8);
      String relocations =
          Lists.filter(all, each -> random.nextDouble() < 0.3).stream()
              .map(
                  "<relocation><pattern>%s.</pattern><shadedPattern>shaded.%<s.</shadedPattern></relocation>"
                      ::formatted)
              .collect(joining())
              // Under one name in several modules, a class would count as held by a sibling.
              .replace(">shaded.", ">shaded.m" + i + ".");
      project
          .module("m" + i)
          .needs(program.declared.toArray(String[]::new))
          .shade(
              Pom.includes(taken.toArray(String[]::new))
                  + tag("relocations", relocations)
                  + tag("minimizeJar", String.valueOf(i % 3 == 0))
                  + (i % 2 == 0
                      ? ""
                      : "<transformers><transformer"
                          + " implementation='org.apache.maven.plugins.shade.resource.ServicesResourceTransformer'/></transformers>"));
      bundled.put("m" + i, taken);
      for (Map.Entry<String, byte[]> entry : program.code.jars.get("client").entrySet()) {
        Files.write(
            project.write("m" + i + "/target/classes/" + entry.getKey(), ""), entry.getValue());
      }
    }

    project
        .verify("-Dshade-optional.failOnFault=false", "-Dmaven.maven3Personality=true")
        .succeeded();

    Set<Boolean> outcomes = new HashSet<>();
    for (String name : bundled.keySet()) {
      Path target = project.directory.resolve(name + "/target");
      Set<String> received =
          program.withDependencies(
              Lists.filter(program.declared, each -> !bundled.get(name).contains(each)));
      boolean runs =
          RandomProgram.runs(
              Lists.concat(
                  List.of(target.resolve(name + "-1.jar")),
                  Lists.map(received, each -> scratch.resolve(each + ".jar"))));
      JsonNode jar = project.built(name).jars();
      assertThat(!jar.findValuesAsText("severity").contains("error"))
          .as("%s: %s", name, jar)
          .isEqualTo(runs);
      outcomes.add(runs);
    }
    assertThat(outcomes).hasSize(2);
  }

  @Test
  void aJarThatIsShadedTwiceAndAShadeThatNeverRunsAreNamed() throws IOException {
    project.libraries("a");
    project
        .module("twice")
        .needs("a?")
        .uses("a")
        .shade(
            "<relocations><relocation><pattern>mock.a.</pattern><shadedPattern>mock.a.shaded.</shadedPattern></relocation></relocations>")
        .plugin(
            Pom.plugin(
                "org.apache.maven.plugins:maven-jar-plugin:3.4.2",
                "<configuration><forceCreation>false</forceCreation></configuration>"));
    project
        .module("idle")
        .needs("a?")
        .plugin(
            Pom.plugin(
                "org.apache.maven.plugins:maven-shade-plugin:" + Pom.SHADE_VERSION,
                "<configuration><minimizeJar>true</minimizeJar></configuration>"));
    String[] build = {"package", "shade-optional:check-jar", "-Dshade-optional.failOnFault=false"};

    project.mvn(build).succeeded().says("no-execution:").doesNotSay("shaded-twice");
    project.mvn(build).succeeded().says("shaded-twice:", "mock.a.shaded.shaded.");
  }
}
