package io.github.shadeoptional.it;

import static io.github.shadeoptional.testing.Dep.tag;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.shadeoptional.testing.MavenRun;
import io.github.shadeoptional.testing.Pom;
import io.github.shadeoptional.testing.Sandbox;
import io.github.shadeoptional.testing.SarifSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The report goal, compared with the check and with a real build. */
class ReportIT extends InSandbox {
  private static final List<String> FILES = List.of("report.json", "report.sarif", "report.html");

  @BeforeEach
  void publishLibraries() {
    project.libraries("a -> b", "b", "b:2", "c");
  }

  private String output(String name) throws IOException {
    return Files.readString(project.directory.resolve("target/shade-optional/" + name));
  }

  private JsonNode report() throws IOException {
    return new ObjectMapper().readTree(output("report.json").replace(project.group, "g"));
  }

  private JsonNode module(String name) throws IOException {
    return report()
        .get("modules")
        .valueStream()
        .filter(module -> module.get("module").asText().equals("g:" + name + ":1"))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void showsWhomEachLeakHarms() throws IOException {
    project.module("core").needs("a").shade(Pom.relocation("b"));
    project
        .module("fat")
        .needs("core")
        .manages("b:2")
        .bundles("core", "a", "b")
        .listingDependencies();
    project.module("picky").needs("core -b").listingDependencies();
    project.module("tests").needs("picky test").listingDependencies();
    project
        .module("thin")
        .needs("c")
        .shade(
            "<shadedArtifactAttached>true</shadedArtifactAttached><createDependencyReducedPom>false</createDependencyReducedPom>");
    project.module("uses-side").needs("thin classifier=shaded").listingDependencies();
    project.module("uses-side-only").needs("thin classifier=shaded -c").listingDependencies();

    MavenRun run =
        project
            .mvn("shade-optional:report")
            .succeeded()
            .says(
                "Fix core: 2 leaks, received by 3 siblings. That puts 2 more copies into the jars"
                    + " of 1 sibling, 1 in another version.",
                "What thin bundles goes into side jars only",
                "Binding the goal reduce would end 5 of the 5 leaks",
                "The side jar thin:shaded holds c, which its users receive beside it too:"
                    + " uses-side.");

    assertThat(run.log())
        .containsPattern(
            "core +2 +2 +0 +3 +2 +0\\R.* fat +3 +3 +0 +0 +0 +2\\R.* thin +0 +0 +0 +1 +0 +0\\R.*"
                + " Total +5 +5 +0 +4 +2 +2");
    JsonNode core = module("core");
    assertThat(core.at("/bundled/0/receivers").findValuesAsText("module"))
        .containsExactly("g:fat:1", "g:picky:1", "g:tests:1");
    assertThat(core.at("/bundled/0/receivers/0/firstCopyRelocated").asText()).isEqualTo("no");
    assertThat(core.at("/bundled/0/receivers/2/scope").asText()).isEqualTo("test");
    assertThat(core.at("/bundled/1/receivers"))
        .hasToString(
"""
[{"module":"g:fat:1","path":["g:core:1","g:a:1","g:b:2"],"version":"2","scope":"compile",\
"otherVersion":true,"bundledAgain":true,"firstCopyRelocated":"yes"}]\
""");
    assertThat(module("thin").get("sideJarUsers").findValuesAsText("module"))
        .containsExactly("g:uses-side:1");
    assertThat(module("thin").at("/sideJarUsers/0/libraries")).hasToString("[\"g:c:1\"]");
    assertThat(SarifSchema.validRun(output("report.sarif")).findValuesAsText("uri"))
        .containsExactly("core/pom.xml", "fat/pom.xml");

    List<String> first = new ArrayList<>();
    for (String file : FILES) {
      first.add(output(file));
    }
    project.mvn("shade-optional:report", "-T2").succeeded();

    for (String file : FILES) {
      assertThat(output(file)).isEqualTo(first.get(FILES.indexOf(file)));
    }
    project.verify().succeeded();
    assertThat(project.built("fat").jarContents()).containsExactly("a:1", "b:1", "b:2", "core:1");
    assertThat(project.built("picky").resolved()).containsOnlyKeys("core", "a");
    assertThat(project.built("tests").resolved())
        .containsEntry("a", "1:test")
        .doesNotContainKey("b");
    assertThat(project.built("uses-side").resolved()).containsKey("c");
    assertThat(project.built("uses-side-only").resolved()).doesNotContainKey("c");
  }

  @Test
  void judgesTheOtherModulesAndThenFails() throws IOException {
    project.module("broken").needs("absent").bundles();
    project.module("core").needs("a").bundles();
    project.module("user").needs("core");

    project
        .mvn("shade-optional:report")
        .failed()
        .says("broken cannot be judged", "g:absent:1", "1 module could not be judged");

    assertThat(report().get("unresolved").findValuesAsText("module")).containsExactly("g:broken:1");
    assertThat(module("core").findValuesAsText("verdict")).containsExactly("leak", "leak");
    assertThat(output("report.html")).contains("Modules that could not be judged", ":absent:1");
    assertThat(
            SarifSchema.validRun(output("report.sarif")).at("/invocations/0/executionSuccessful"))
        .hasToString("false");

    project
        .mvn("shade-optional:report", "-pl", "core", "-Dshade-optional.failOnLeak")
        .failed()
        .says("2 bundled dependencies leak from 1 of 1 module.");

    assertThat(report().get("unresolved")).isEmpty();
    assertThat(module("core").get("siblingsAffected")).hasToString("[\"g:user:1\"]");
  }

  @Test
  void namesAPatternThatMatchesNowhereOnce() throws IOException {
    project
        .root
        .bundles("a", "typo")
        .configures("<ignores><ignore>@g:b</ignore><ignore>gone.*</ignore></ignores>");
    project.module("one").needs("a?");
    project.module("two").needs("c");

    String log = project.mvn("shade-optional:report").succeeded().log();

    assertThat(log).containsOnlyOnce("g:typo").containsOnlyOnce("gone.*");
    assertThat(report().get("warnings").findValuesAsText("message"))
        .containsExactly(
            "the include 'g:typo' selects nothing in any module",
            "the ignores pattern 'gone.*' matches nothing in any module");
    assertThat(report().get("warnings").findValuesAsText("file")).containsOnly("pom.xml");
    project.mvn("shade-optional:report", "-pl", "two").succeeded().doesNotSay("in any module");
  }

  @ParameterizedTest
  @ValueSource(strings = {"3.12.1", "3.21.0"})
  void appearsInTheSite(String sitePlugin) throws IOException {
    project.keepCentral();
    project
        .root
        .plugin(Pom.plugin("org.apache.maven.plugins:maven-site-plugin:" + sitePlugin, ""))
        .with(
            tag(
                "reporting",
                "<excludeDefaults>true</excludeDefaults>"
                    + tag(
                        "plugins",
                        Pom.plugin(
                            "io.github.shadeoptional:shade-optional-maven-plugin:"
                                + Sandbox.PLUGIN_VERSION,
                            "<inherited>false</inherited>"))));
    project
        .module("core")
        .needs("a")
        .plugin(
            Pom.shadePlugin(Pom.SHADE_VERSION, Pom.execution("&lt;b&gt;bold", "shade", "", "")));
    project.module("user").needs("core");

    // The site plugin resolves each module's dependencies, so the siblings have to be built.
    project.mvn("package", "site", "-Dshade-optional.failOnLeak=false").succeeded();

    assertThat(project.directory.resolve("target/site/shade-optional.html"))
        .content()
        .contains(
            "2 bundled dependencies leak from 1 of 3 modules.",
            "core/pom.xml:5",
            "add &lt;optional&gt;true&lt;/optional&gt;",
            ">user<",
            "&lt;b&gt;bold");
  }
}
