package io.github.shadeoptional.it;

import static io.github.shadeoptional.testing.Dep.tag;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.shadeoptional.testing.MavenRun;
import io.github.shadeoptional.testing.Pom;
import io.github.shadeoptional.testing.Sandbox;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Siblings get the libraries just where the build does not bundle them. */
class UnhideIT extends InSandbox {
  private static final String UNHIDES =
      "This build has not bundled lang into client, so siblings receive it.";
  private static final String THIN = "client is installed or deployed without lang in its jar";

  private Pom client;

  @BeforeEach
  void writeProject() {
    project.compiling().libraries("lang", "extra");
    client =
        project
            .module("client")
            .needs("lang?", "extra?")
            .uses("lang")
            .shade(Pom.includes("lang") + Pom.relocation("lang") + "<skip>${shade.skip}</skip>");
    project.module("app").needs("client").uses("client").listingDependencies();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "test -pl app -am -T2 -DforkCount=1",
        "compile shade-optional:check test",
        "install -Dshade.skip"
      })
  void aBuildThatDoesNotBundleStillRuns(String command) throws IOException {
    project.writePoms();
    String written = project.built("client").pom();

    MavenRun run = project.mvn(command.split(" ")).succeeded().says(UNHIDES);

    assertThat(run.log().lines().filter(line -> line.contains(THIN)))
        .hasSize(command.startsWith("install") ? 1 : 0);

    assertThat(project.built("app").trace()).containsExactly("app", "client", "lang");
    assertThat(project.built("client").pom()).isEqualTo(written);
    if (command.contains("check")) {
      assertThat(verdicts("client")).isEqualTo(Map.of("lang", "hidden"));
    }
    if (command.startsWith("install")) {
      assertThat(project.built("app").resolved()).containsOnlyKeys("client", "lang");
      assertThat(project.downloads().resolve("client/1/client-1.pom"))
          .content()
          .containsPattern("(?s)>lang</artifactId>((?!</dependency>).)*<optional>true");
    }
  }

  @Test
  void aBuildThatBundlesIsLeftAlone() throws IOException {
    project.mvn("compile", "verify").succeeded().doesNotSay(UNHIDES);

    assertThat(project.built("app").resolved()).containsOnlyKeys("client");
    assertThat(project.built("app").trace()).contains("lang");
  }

  @Test
  void itServesAUserThatIsNotDownstream() throws IOException {
    project.module("last").needs("app").uses("app");
    project.mvn("install", "-Dshade-optional.skip").succeeded().doesNotSay(THIN);
    project.clean();

    project.mvn("test", "-pl", "client,last").succeeded().says(UNHIDES);

    assertThat(project.built("last").trace()).containsExactly("app", "client", "lang", "last");
  }

  @Test
  void itServesTheConcurrentBuilder() throws IOException {
    assumeTrue(Sandbox.isMaven4(), "only Maven 4 has it");
    project.mvn("test", "-b", "concurrent", "-T2", "-DforkCount=1").succeeded();
    assertThat(project.built("app").trace()).containsExactly("app", "client", "lang");
  }

  @Test
  void itServesAModuleThatTheBuildCacheRestores() throws IOException {
    assumeTrue(
        !Sandbox.isBeforeMaven39() && !Sandbox.hasResolver2(),
        "the extension is made for Maven 3.9");
    project.write(
        ".mvn/extensions.xml",
        "<extensions><extension><groupId>org.apache.maven.extensions</groupId><artifactId>maven-build-cache-extension</artifactId><version>1.2.0</version></extension></extensions>");
    String[] command = {
      "package",
      "-Dshade.skip",
      "-Dmaven.build.cache.location=" + project.directory.resolveSibling("cache")
    };
    project.mvn(command).succeeded();
    project.clean();
    project.write("app/src/main/java/Changed.java", "class Changed {}");

    project.mvn(command).succeeded().says("restoring g:client", UNHIDES);

    assertThat(project.built("app").trace()).containsExactly("app", "client", "lang");
  }

  @Test
  void generatedPomsKeepTheFlagOrGetAWarning() throws IOException {
    client.plugin(
        Pom.plugin(
            "org.codehaus.mojo:flatten-maven-plugin:1.7.0",
            tag("executions", Pom.execution("flat", "flatten", "process-resources", ""))));
    project
        .module("promotes")
        .needs("client")
        .shade(Pom.includes("client") + tag("promoteTransitiveDependencies", "true"));

    project
        .mvn("install", "-Dshade.skip", "-Dshade-optional.skip", "-Dmaven.maven3Personality=true")
        .succeeded()
        .says("The POM that promotes has installed or deployed declares lang only because");

    assertThat(project.downloads().resolve("client/1/client-1.pom"))
        .content()
        .containsPattern("(?s)>lang</artifactId>((?!</dependency>).)*<optional>true");
  }

  @Test
  void ignoresKeepsAFlagAndWhatCannotBeReadIsOneWarning() throws IOException {
    String fat =
        tag(
            "build",
            tag(
                "plugins",
                Pom.shadePlugin(Pom.SHADE_VERSION, Pom.execution("fat", "shade", "", ""))));
    project
        .module("meant")
        .needs("lang?", "extra?")
        .profile("fat", fat)
        .configures("<ignores>@g:extra</ignores>");
    project
        .module("unreadable")
        .needs("lang?")
        .assembly(
            "<appendAssemblyId>false</appendAssemblyId><descriptors><descriptor>target/later.xml</descriptor></descriptors>");

    MavenRun run =
        project.mvn("compile").succeeded().says("This build has not bundled lang into meant");

    assertThat(run.log()).containsOnlyOnce("The goal unhide cannot tell what unreadable bundles");
  }
}
