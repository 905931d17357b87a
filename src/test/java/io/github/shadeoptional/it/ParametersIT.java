package io.github.shadeoptional.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.testing.Dep;
import io.github.shadeoptional.testing.MavenRun;
import io.github.shadeoptional.testing.Pom;
import io.github.shadeoptional.testing.Sandbox;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The parameters, the messages and the exit code of the check. */
class ParametersIT extends InSandbox {
  @BeforeEach
  void publishLibraries() {
    project.libraries("a -> b", "b", "c", "u -> x", "x");
  }

  @Test
  void everyFindingIsPrintedBeforeOneFailure() throws IOException {
    project.module("client").needs("a", "u").bundles("a", "b", "x");
    project.module("app").needs("client");

    project
        .mvn("shade-optional:check-shade-optional")
        .failed()
        .says(
            """
        [ERROR] client bundles 3 dependencies and also passes them on to any module that depends on it.
        [ERROR] client/pom.xml:5  g:a (and 1 bundled through it)
        [ERROR]     add <optional>true</optional>
        [ERROR] client/pom.xml:6  g:u -> g:x
        [ERROR]     u is not bundled: declare x 1 here with <optional>true</optional>
        [ERROR] Bundled by maven-shade-plugin (default). To have these edits made where they are safe, run: mvn shade-optional:fix
        """,
            "3 bundled dependencies leak from client");
    assertThat(
            project.built("client").json().at("/bundled/2").toString().replace(project.group, "g"))
        .startsWith(
            """
        {"groupId":"g","artifactId":"x","version":"1","type":"jar","classifier":"","verdict":"leak",\
        "path":["g:u:1","g:x:1"],"file":"client/pom.xml","line":6""");
  }

  @Test
  void parametersApplyPerModule() throws IOException {
    project.module("clean").needs("a?").bundles();
    project.module("plain").needs("a");
    project
        .module("skips")
        .needs("a")
        .bundles()
        .with("<properties><shade-optional.skip>true</shade-optional.skip></properties>");
    project
        .module("ignoring")
        .needs("a")
        .bundles()
        .configures("<ignores><ignore>@g:?</ignore></ignores>");
    project
        .module("in-execution")
        .needs("c")
        .bundles()
        .plugin(
            Pom.plugin(
                "io.github.shadeoptional:shade-optional-maven-plugin:" + Sandbox.PLUGIN_VERSION,
                "<executions>"
                    + Pom.execution("check", "check", "", "<ignores>@g:c</ignores>")
                    + "</executions>"));
    project.module("lenient").needs("c").bundles().configures("<failOnLeak>false</failOnLeak>");
    project.module("side").needs("c").shade("<finalName>fat</finalName>");
    project
        .module("all-jars")
        .needs("c")
        .shade("<finalName>fat</finalName>")
        .configures("<allJars>true</allJars>");
    project.module("shares").needs("a", "b?").bundles("b");
    project.module("strictly").needs("a", "b?").bundles("b").configures("<strict>true</strict>");
    project.write("plain/target/shade-optional.json", "stale");

    MavenRun run = project.mvn("shade-optional:check").failed();

    run.says(
            "2 bundled dependencies leak from",
            "[ERROR] all-jars bundles 1",
            "[INFO] clean bundles 2 dependencies, with no leak.",
            "[INFO] ignoring bundles 2 dependencies, with no leak (2 ignored).",
            "[WARNING] lenient/pom.xml:5  g:c",
            "[INFO] 1 shared (marked optional, but still passed on): g:a still brings b.",
            "[ERROR] strictly/pom.xml:5  g:a -> g:b (shared, and strict is set)",
            "exclude g:b from a",
            "side is not judged, because maven-shade-plugin (default) writes only a side jar. The parameter allJars")
        .doesNotSay("plain bundles", "side bundles");
    assertThat(verdicts("in-execution")).isEqualTo(Map.of("c", "ignored"));
    assertThat(project.built("plain").jsonFile()).doesNotExist();
    assertThat(project.built("skips").jsonFile()).doesNotExist();
  }

  @Test
  void optionalValueKeepsItsPropertyReference() throws IOException {
    project.root.with("<properties><one>true</one><two>true</two></properties>");
    project.module("base").packaging("pom").configures("<optionalValue>${one}</optionalValue>");
    project.module("configured").parent("base").needs("c").bundles();
    project
        .module("by-property")
        .needs("c")
        .bundles()
        .with(
            "<properties><shade-optional.optionalValue>${two}</shade-optional.optionalValue></properties>");

    project
        .check()
        .succeeded()
        .says("add <optional>${one}</optional>", "add <optional>${two}</optional>");
    project
        .check("-pl", "by-property", "-Dshade-optional.optionalValue=${one}")
        .succeeded()
        .says("add <optional>${one}</optional>");
  }

  @Test
  void theIdeProfileTurnsOffTheFlagAndTheCheck() throws IOException {
    project.root.with(
        """
        <properties><bundled.optional>true</bundled.optional></properties>
        <profiles><profile><id>intellij</id><activation><property><name>idea.version</name></property></activation>
          <properties><bundled.optional>false</bundled.optional><shade-optional.skip>true</shade-optional.skip></properties>
        </profile></profiles>""");
    project.module("client").needs("c?").bundles();
    project.module("app").needs("client").listingDependencies();
    project
        .writePoms()
        .write(
            "client/pom.xml",
            project
                .built("client")
                .pom()
                .replace(">true</optional", ">${bundled.optional}</optional"));

    project.mvn("verify").succeeded().says("client bundles 1 dependency, with no leak.");
    assertThat(project.built("app").resolved()).containsOnlyKeys("client");
    project.mvn("verify", "-Didea.version=2026.1").succeeded();
    assertThat(project.built("app").resolved()).containsOnlyKeys("client", "c");
  }

  @Test
  void aMalformedParameterNamesTheValueAndWhatIsAllowed() throws IOException {
    project.module("one").configures("<ignores><ignore>a:b:c:d:e</ignore></ignores>");
    project.module("two").configures("<strict>yes</strict>");
    project.module("three").configures("<optionalValue>false</optionalValue>");

    project
        .check("--fail-at-end")
        .failed()
        .says(
            "ignores: 'a:b:c:d:e' is not a pattern. Allowed are group, group:artifact",
            "strict is 'yes', but must be true or false.",
            "optionalValue is 'false', but must be true or a property reference");
  }

  @Test
  void mistakesNextDoorAreWarnings() throws IOException {
    project.module("base").packaging("pom").bundles("nothing-inherited");
    project.module("heir").parent("base").needs("c");
    project.module("typo").needs("c?").bundles("c", "typo-in-name", "typo");
    project.module("strands").needs("a?").bundles("a");
    project.repository.pom("idle", Dep.xml("b")).jar("idle");
    project.module("never-calls").needs("idle?").bundles("idle");
    project.module("declares").needs("a?", "b").bundles("a");
    project.module("provides").needs("a?", "b provided").bundles("a");
    project.module("holder").needs("b?").bundles();
    project.module("gets-from-holder").needs("a?", "holder").bundles("a");
    for (String version : List.of("3.2.4", "3.6.2")) {
      project
          .module("side-" + version)
          .needs("c")
          .plugin(
              Pom.shadePlugin(
                  version,
                  Pom.execution(
                      "fat",
                      "shade",
                      "",
                      "<shadedArtifactAttached>true</shadedArtifactAttached>")));
    }

    MavenRun run = project.mvn("verify").succeeded();

    assertThat(run.log().lines().filter(line -> line.matches("\\[WARNING] \\S+/pom.xml:.*")))
        .containsExactly(
            "[WARNING] typo/pom.xml:7  unused-include: the include 'g:typo-in-name' selects nothing (in typo). To mend it, correct or remove it.",
            "[WARNING] strands/pom.xml:5  stranded: bundled code needs g:b (for a), which users of the published strands get neither in its jar nor from its POM. To mend it, declare those libraries in the module, or bundle them too.",
            "[WARNING] side-3.6.2/pom.xml:7  stripped-main-jar: maven-shade-plugin (fat) makes a side jar, but its reduced POM strips the main jar of g:c (in side-3.6.2)."
                + " To mend it, set <createDependencyReducedPom>false</createDependencyReducedPom>.");
    assertThat(project.directory.resolve("side-3.2.4/dependency-reduced-pom.xml")).doesNotExist();
    assertThat(project.directory.resolve("side-3.6.2/dependency-reduced-pom.xml"))
        .content()
        .doesNotContain("<dependency>");
  }
}
