package io.github.shadeoptional.it;

import static io.github.shadeoptional.testing.Dep.tag;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.shadeoptional.testing.MavenRun;
import io.github.shadeoptional.testing.Pom;
import io.github.shadeoptional.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the differential test does not show of reduce. */
class ReduceIT extends InSandbox {
  private Pom client;

  @BeforeEach
  void writeProject() {
    project.libraries("lang");
    client =
        project
            .module("client")
            .needs("lang")
            .shade(Pom.relocation("lang") + "<skip>${shade.skip}</skip>")
            .listingDependencies();
    project.module("app").needs("client").listingDependencies();
  }

  @Test
  void itFollowsShadeAndLeavesTheModuleItselfAlone() throws IOException {
    project.root.binds("reduce");
    Path installed = project.downloads().resolve("client/1/client-1.pom");
    project
        .mvn("install", "-Dshade-optional.skipReduce")
        .failed()
        .says("client bundles 1 dependency", "bind the goal reduce");
    // The install is a task segment of its own.
    project
        .mvn(
            "verify",
            "shade-optional:report",
            "install:install",
            "-Dshade-optional.skipReduce",
            "-Dshade-optional.skip")
        .succeeded();
    String withoutReduce = Files.readString(installed);
    assertThat(project.built("app").resolved()).containsOnlyKeys("client", "lang");

    MavenRun run = project.mvn("verify", "shade-optional:report", "install:install").succeeded();

    assertThat(run.log())
        .containsOnlyOnce("dependency-reduced POM of client, which no longer declares lang.");
    assertThat(installed).hasContent(withoutReduce);
    assertThat(project.built("client").resolved()).containsOnlyKeys("lang");
    assertThat(project.built("app").resolved()).containsOnlyKeys("client");

    project.mvn("package", "-Dshade.skip").succeeded().doesNotSay("dependency-reduced POM of");
    assertThat(project.built("app").resolved()).containsOnlyKeys("client", "lang");
  }

  @Test
  void itFailsIfItIsBoundTooLateToSeeShade() throws IOException {
    client.plugin(
        Pom.plugin(
            "io.github.shadeoptional:shade-optional-maven-plugin:" + Sandbox.PLUGIN_VERSION,
            tag("executions", Pom.execution("late", "reduce", "verify", ""))));
    project.module("other").needs("lang").listingDependencies();
    MavenRun run =
        project
            .mvn("verify", "-Dshade-optional.skipUnhide", "-fae")
            .failed()
            .says(
                "The goal reduce cannot take effect for client",
                "Bind reduce to the phase validate");
    assertThat(run.log())
        .containsPattern("client \\.+ FAILURE")
        .containsPattern("app \\.+ SKIPPED")
        .containsPattern("other \\.+ SUCCESS");
  }

  @Test
  void onMaven4ItFollowsTheLastExecutionAndFailsWhereItIsLeftOut() throws IOException {
    assumeTrue(Sandbox.isMaven4(), "only Maven 4 has the concurrent builder and consumer POMs");
    project.libraries("io").root.binds("reduce");
    project
        .module("twice")
        .needs("lang", "io")
        .plugin(
            Pom.shadePlugin(
                Pom.SHADE_VERSION,
                Pom.execution("first", "shade", "", Pom.includes("lang")),
                Pom.execution("last", "shade", "", Pom.includes("io"))));
    project.module("user").needs("twice").listingDependencies();

    project.mvn("package", "-b", "concurrent", "-T2").succeeded();
    assertThat(project.built("app").resolved()).containsOnlyKeys("client");
    assertThat(project.built("user").resolved()).containsOnlyKeys("twice", "lang");

    project.mvn("package").succeeded();
    project
        .mvn("package", "-pl", "app")
        .failed()
        .says("so app would receive lang", "-Dmaven.consumer.pom=false");
    project.mvn("clean", "package", "-Dmaven.consumer.pom=false").succeeded();
    project.mvn("package", "-rf", ":app", "-Dmaven.consumer.pom=false").succeeded();
    assertThat(project.built("app").resolved()).containsOnlyKeys("client");
  }
}
