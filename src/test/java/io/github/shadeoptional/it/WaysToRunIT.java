package io.github.shadeoptional.it;

import static io.github.shadeoptional.testing.Pom.execution;
import static io.github.shadeoptional.testing.Pom.includes;
import static io.github.shadeoptional.testing.Pom.shadePlugin;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.shadeoptional.testing.Dep;
import io.github.shadeoptional.testing.EmbeddedMaven;
import io.github.shadeoptional.testing.Pom;
import io.github.shadeoptional.testing.Sandbox;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** However and whenever the check runs, it says the same. */
class WaysToRunIT extends InSandbox {
  @Test
  void freshCheckoutSingleModuleAndFullBuildWriteTheSameBytes() throws IOException {
    project.libraries("a -> b", "b", "c");
    project
        .module("core")
        .needs("a")
        .with(
            "<profiles><profile><id>more</id><activation><property><name>more</name></property></activation>"
                + Dep.xml("c")
                + "</profile></profiles>")
        .plugin(
            shadePlugin(
                Sandbox.isMaven4() ? Pom.SHADE_VERSION : "3.2.4",
                execution(
                    "x",
                    "shade",
                    "",
                    includes("a", "b")
                        + "<keepDependenciesWithProvidedScope>true</keepDependenciesWithProvidedScope>"
                        + "<dependencyReducedPomLocation>target/reduced.xml</dependencyReducedPomLocation>")));
    project.module("app").needs("core").bundles();

    project.check("-Dmore").succeeded();
    String core = Files.readString(project.built("core").jsonFile());
    String app = Files.readString(project.built("app").jsonFile());
    assertThat(verdicts("app"))
        .isEqualTo(Map.of("core", "leak", "a", "leak", "b", "leak", "c", "leak"));
    assertThat(project.built("core").json().at("/bundled/0/file").asText())
        .isEqualTo("core/pom.xml");
    assertThat(project.built("core").json().at("/bundled/0/line").asInt()).isEqualTo(5);
    try (Stream<Path> downloaded = Files.walk(project.downloads())) {
      assertThat(downloaded)
          .anyMatch(file -> file.toString().endsWith(".pom"))
          .noneMatch(file -> file.toString().endsWith(".jar"));
    }

    project.check("-Dmore", "-pl", "app").succeeded();
    assertThat(project.built("app").jsonFile()).hasContent(app);

    project.mvn("install", "-Dmore", "-T2", "-Dshade-optional.failOnLeak=false").succeeded();
    assertThat(project.built("core").jsonFile()).hasContent(core);
    assertThat(project.built("app").jsonFile()).hasContent(app);

    // The installed POM of core is reduced by now, and must not be believed.
    project.verify("-Dmore", "-pl", "app").succeeded();
    assertThat(project.built("app").jsonFile()).hasContent(app);
  }

  /**
   * A range without versions on a test path sends the second run from the graph builder to the
   * resolver.
   */
  @Test
  void mavensGraphBuilderAndItsResolverAgree() throws IOException {
    RandomReactor reactor = new RandomReactor(project, 4, 40, false);
    project.check().succeeded();
    Map<String, JsonNode> built = new HashMap<>();
    for (RandomReactor.Generated module : reactor.modules) {
      built.put(module.name(), project.built(module.name()).json());
    }
    project.edit("pom.xml", "<modules>", Dep.xml("absent:[1,2) test") + "<modules>");

    project.check().succeeded();

    for (RandomReactor.Generated module : reactor.modules) {
      assertThat(project.built(module.name()).json())
          .as("%s", module)
          .isEqualTo(built.get(module.name()));
    }
  }

  @Test
  void nothingCarriesOverInAJvmThatLivesOn() throws IOException {
    assumeFalse(Sandbox.isMaven4(), "Maven 4 has no MavenCli to embed");
    project.libraries("a");
    project.module("core").needs("a").bundles();
    project.module("app").needs("core").bundles("core");
    String home = System.getProperty("it.maven.home");
    List<String> command =
        new ArrayList<>(
            List.of(
                System.getProperty("java.home") + "/bin/java",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                String.join(
                    File.pathSeparator,
                    Path.of("target/test-classes").toAbsolutePath().toString(),
                    home + "/lib/*",
                    home + "/boot/*"),
                "-Djava.io.tmpdir="
                    + Files.createDirectory(project.directory.resolveSibling("tmp")),
                "-Dmaven.multiModuleProjectDirectory=" + project.directory,
                EmbeddedMaven.class.getName()));
    for (String goal :
        List.of(
            "check",
            "fix -Dshade-optional.dryRun",
            "fix -Dshade-optional.dryRun",
            "fix -Dshade-optional.dryRun=false",
            "fix",
            "check")) {
      command.add(
          Stream.of(project.command(("shade-optional:" + goal).split(" ")))
              .skip(1)
              .collect(joining("\n")));
    }

    String[] runs = project.run(command.toArray(String[]::new)).succeeded().log().split("\n====\n");

    assertThat(runs).hasSize(6).allMatch(run -> run.contains("temporary files 0"));
    assertThat(runs[0]).contains("exit 1", "leak from core, app");
    assertThat(List.of(runs[1], runs[2])).allMatch(run -> run.contains("+++ b/core/pom.xml"));
    assertThat(runs[3]).contains("Made 2 edits");
    assertThat(runs[4]).contains("Nothing to edit.");
    assertThat(runs[5]).contains("exit 0");
  }

  @Test
  void versionsMayComeFromTheCommandLineOrARange() throws IOException {
    project.libraries("a");
    project.module("core").needs("a");
    project.module("app").needs("core:${project.version}").bundles();
    project.module("ranged").needs("core:[2,3)").bundles();
    project.root.with("<properties><revision>1</revision></properties>");
    project.writePoms();
    for (String directory : List.of(".", "core", "app", "ranged")) {
      project.write(
          directory + "/pom.xml",
          project.built(directory).pom().replaceFirst("<version>1<", "<version>\\${revision}<"));
    }

    project.check("-Drevision=2.5-SNAPSHOT", "-pl", "app,ranged").succeeded();

    assertThat(project.built("app").predictedContents())
        .containsExactly("a:1", "core:2.5-SNAPSHOT");
    assertThat(project.built("ranged").predictedContents())
        .containsExactly("a:1", "core:2.5-SNAPSHOT");
  }

  @Test
  void model410InfersParentsAndVersions() throws IOException {
    assumeTrue(Sandbox.isMaven4(), "model 4.1.0 needs Maven 4");
    project.libraries("a", "b", "c", "d");
    project.module("core").needs("a", "b compile-only", "d test");
    project.module("app").needs("core:_", "c?").bundles();
    project.writePoms();
    for (String directory : List.of(".", "core", "app")) {
      project.write(
          directory + "/pom.xml",
          project
              .built(directory)
              .pom()
              .replace(
                  "<project><modelVersion>4.0.0</modelVersion>",
                  "<project xmlns='http://maven.apache.org/POM/4.1.0'"
                      + (directory.equals(".") ? " root='true'>" : ">"))
              .replaceFirst("<parent>.*</parent>", "<parent/>")
              .replaceAll("<(/?)module(s?)>", "<$1subproject$2>"));
    }

    project
        .check("-pl", "app")
        .succeeded()
        .says("app/pom.xml:5  g:core (and 2 bundled through it)");
    Map<String, String> alone = verdicts("app");
    project.verify().succeeded();

    assertThat(verdicts("app"))
        .isEqualTo(alone)
        .isEqualTo(Map.of("core", "leak", "a", "leak", "b", "leak", "c", "hidden"));
    assertBundles("app", "core:1", "a:1", "b:1", "c:1");
  }

  @Test
  void whatOneGoalHasReadOfFilesIsGoneInTheNext() throws IOException {
    project.compiling().libraries("a");
    project.module("client").needs("a").uses("a").relocates("a");
    project.module("app").needs("client").relocates("client");
    Path old = project.write("client/src/main/java/Old.java", "class Old {}");
    project.verify("-DskipTests").succeeded();
    Files.delete(old);
    project
        .check("org.apache.maven.plugins:maven-clean-plugin:3.5.0:clean", "verify", "-DskipTests")
        .succeeded()
        .doesNotSay("cannot work out");
  }
}
