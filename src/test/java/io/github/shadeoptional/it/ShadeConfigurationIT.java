package io.github.shadeoptional.it;

import static io.github.shadeoptional.testing.Dep.tag;
import static io.github.shadeoptional.testing.Pom.execution;
import static io.github.shadeoptional.testing.Pom.includes;
import static io.github.shadeoptional.testing.Pom.shadePlugin;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.testing.Dep;
import io.github.shadeoptional.testing.Pom;
import io.github.shadeoptional.testing.Sandbox;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Shade's configuration as people write it, compared with the jars of a real build. */
class ShadeConfigurationIT extends InSandbox {
  private static final String SHADE = Pom.SHADE_VERSION;

  @BeforeEach
  void publishLibraries() {
    project.libraries("a", "b", "c");
  }

  private Pom module(String name) {
    return project.module(name).needs("a", "b", "c");
  }

  private void selecting(String name, String artifactSet) {
    module(name).shade("<artifactSet>" + artifactSet + "</artifactSet>");
  }

  @Test
  void listsAndPatternsMeanWhatTheyMeanToShade() throws IOException {
    project.root.with("<properties><two>@g:a,@g:b</two><one>@g:c</one></properties>");
    selecting("commas", "<includes>@g:a,@g:b</includes>");
    selecting("commas-and-blanks", "<includes>@g:a, @g:b</includes>");
    selecting("list-property", "<includes>${two}</includes>");
    selecting("commas-in-item", "<includes><include>${two}</include></includes>");
    selecting("any-item-name", "<includes><x>${one}</x><param>\n  @g:a\n</param></includes>");
    selecting("undefined", "<includes><include>${undefined}</include></includes>");
    selecting("undefined-list", "<includes>${undefined}</includes>");
    selecting("empty-item", "<includes><include/></includes>");
    selecting("empty-list", "<includes/>");
    selecting("command-line", "<includes><include>${given}</include></includes>");
    selecting(
        "excludes-win",
        "<includes><include>@g</include></includes><excludes><exclude>*:?:jar:</exclude></excludes>");
    selecting(
        "third-is-classifier",
        "<includes><include>@g:a:jar</include><include>@g:b:*</include></includes>");
    selecting("five-parts", "<includes><include>@g:a:jar::9</include></includes>");
    module("group-filter").shade("<shadedGroupFilter>mock.</shadedGroupFilter>" + includes("a"));
    module("other-group").shade("<shadedGroupFilter>other</shadedGroupFilter>");
    module("trimmed")
        .shade(
            includes("a")
                + "<filters><filter><artifact>*:*</artifact><excludes><exclude>**/Api.class</exclude></excludes></filter></filters>");

    project.verify("-Dgiven=*:b").succeeded();

    for (String name : List.of("commas-and-blanks", "undefined-list")) {
      assertThat(project.built(name).predictedContents())
          .as(name)
          .isNotEmpty()
          .isEqualTo(project.built(name).jarContents());
    }
    for (String name :
        List.of("commas-in-item", "undefined", "empty-item", "excludes-win", "other-group")) {
      assertBundles(name);
    }
    assertBundles("commas", "a:1", "b:1");
    assertBundles("list-property", "a:1", "b:1");
    assertBundles("any-item-name", "a:1", "c:1");
    assertBundles("empty-list", "a:1", "b:1", "c:1");
    assertBundles("command-line", "b:1");
    assertBundles("third-is-classifier", "b:1");
    assertBundles("five-parts", "a:1");
    assertBundles("group-filter", "a:1", "b:1", "c:1");
    assertBundles("trimmed", "a:1");
  }

  @Test
  void onlyExecutionsThatRunCount() throws IOException {
    module("two")
        .plugin(
            shadePlugin(
                SHADE,
                execution("x", "shade", "", includes("a")),
                execution("y", "shade", "", includes("b"))));
    module("second-drops-first")
        .plugin(
            shadePlugin(
                SHADE,
                execution(
                    "late",
                    "shade",
                    "pre-integration-test",
                    "<artifactSet><includes>@g:b</includes><excludes>@g:second-drops-first</excludes></artifactSet>"),
                execution("early", "shade", "", includes("a"))));
    module("disabled").plugin(shadePlugin(SHADE, execution("x", "shade", "none", "")));
    module("maven-4-phase")
        .plugin(shadePlugin(SHADE, execution("x", "shade", "after:package", includes("a"))));
    module("no-goal").plugin(shadePlugin(SHADE, execution("x", "", "package", "")));
    module("no-execution").plugin(shadePlugin(SHADE));
    module("managed-only")
        .inBuild(
            "<pluginManagement><plugins>"
                + shadePlugin(SHADE, execution("x", "shade", "", ""))
                + "</plugins></pluginManagement>");
    project.verify().succeeded();

    for (String name : List.of("disabled", "no-goal", "no-execution", "managed-only")) {
      assertBundles(name);
    }
    assertBundles("maven-4-phase", Sandbox.isMaven4() ? new String[] {"a:1"} : new String[0]);
    assertBundles("two", "a:1", "b:1");
    assertBundles("second-drops-first", "b:1");
  }

  @Test
  void parametersDecideWhichJarIsWritten() throws IOException {
    module("skipped")
        .plugin(shadePlugin("3.6.2", execution("x", "shade", "", "<skip>TRUE</skip>")));
    module("skip-unknown")
        .plugin(
            shadePlugin(
                "3.2.4",
                execution(
                    "x",
                    "shade",
                    "",
                    "<skip>true</skip><createDependencyReducedPom>false</createDependencyReducedPom>"
                        + includes("a"))));
    module("yes-is-false")
        .shade("<shadedArtifactAttached>yes</shadedArtifactAttached>" + includes("a"));
    module("dashed")
        .shade("<shaded-artifact-attached>true</shaded-artifact-attached>" + includes("a"));
    module("renamed").shade("<finalName>fat</finalName>");
    module("same-name").shade("<finalName>${project.build.finalName}</finalName>" + includes("a"));
    module("elsewhere").shade("<outputFile>target/fat.jar</outputFile>");
    module("extra")
        .plugin(
            shadePlugin(
                "3.6.2",
                execution(
                    "x",
                    "shade",
                    "",
                    includes("d") + "<extraArtifacts><it>@g:d:1</it></extraArtifacts>")));
    project.libraries("d");

    project.verify().succeeded();

    for (String name : List.of("skipped", "renamed", "elsewhere")) {
      assertBundles(name);
    }
    assertBundles("skip-unknown", "a:1");
    assertBundles("dashed", "a:1");
    assertBundles("yes-is-false", "a:1");
    assertBundles("same-name", "a:1");
    assertBundles("extra", "d:1");
    assertThat(verdicts("extra")).containsEntry("d", "hidden");
  }

  @Test
  void configurationIsMergedAsMavenMergesIt() throws IOException {
    project
        .module("base")
        .packaging("pom")
        .plugin(
            Pom.plugin(
                "org.apache.maven.plugins:maven-shade-plugin:" + SHADE,
                "<configuration>"
                    + includes("a")
                    + "</configuration><executions>"
                    + execution("default", "shade", "", "")
                    + "</executions>"));
    module("inherits").parent("base");
    module("replaces").parent("base").bundles("b");
    module("appends")
        .parent("base")
        .shade(
            "<artifactSet><includes combine.children='append'><include>@g:b</include></includes></artifactSet>");
    module("overrides")
        .parent("base")
        .shade(
            "<artifactSet combine.self='override'><excludes><exclude>@g:a</exclude></excludes></artifactSet>");
    module("disables")
        .parent("base")
        .plugin(shadePlugin(SHADE, execution("default", "", "none", "")));
    for (String profile : List.of("on", "off")) {
      module("profile-" + profile)
          .with(
              "<profiles><profile><id>"
                  + profile
                  + "</id><build><plugins>"
                  + shadePlugin(SHADE, execution("x", "shade", "", includes("c")))
                  + "</plugins></build></profile></profiles>");
    }

    project.verify("-Pon").succeeded();

    assertBundles("inherits", "a:1");
    assertBundles("replaces", "b:1");
    assertBundles("appends", "a:1", "b:1");
    assertBundles("overrides", "b:1", "c:1");
    assertBundles("disables");
    assertBundles("profile-on", "c:1");
    assertBundles("profile-off");
  }

  @Test
  void dependenciesAreResolvedAsMavenResolvesThem() throws IOException {
    project.libraries("r:1", "r:2 -> a", "r:3 -> b", "uses-old -> old");
    project
        .repository
        .jar("a classifier=tests")
        .jar("a classifier=native")
        .pom(
            "old",
            "<distributionManagement><relocation><artifactId>b</artifactId></relocation></distributionManagement>")
        .pom(
            "bom",
            "<packaging>pom</packaging><dependencyManagement>"
                + Dep.xml("r:2")
                + "</dependencyManagement>")
        .pom("starter", "<packaging>pom</packaging>" + Dep.xml("a"));
    project.module("range").needs("r:[1,3)").bundles();
    project.module("imports").manages("bom import type=pom").needs("r:_?").bundles();
    project.module("relocated").needs("old").bundles();
    project.module("relocated-optional").needs("old?").bundles();
    project.module("relocated-beneath").needs("uses-old").bundles("b");
    project
        .module("classifiers")
        .needs("a", "a? type=test-jar", "a classifier=native")
        .bundles("a:test-jar:*", "a:native");
    project.module("unknown-scope").needs("a optional").bundles();
    project.module("uses-unknown-scope").needs("unknown-scope?").bundles("a");
    project.module("pom-type").needs("starter type=pom").bundles();

    project.verify().succeeded();

    assertBundles("range", "r:2", "a:1");
    assertBundles("imports", "r:2", "a:1");
    assertBundles("relocated", "b:1");
    assertBundles("classifiers", "a-tests:1", "a-native:1");
    assertBundles("pom-type", "a:1");
    assertBundles("unknown-scope", "a:1");
    assertBundles("uses-unknown-scope", "a:1");
    assertThat(verdicts("unknown-scope")).isEqualTo(Map.of("a", "leak"));
    assertThat(verdicts("range")).isEqualTo(Map.of("r", "leak", "a", "leak"));
    assertThat(verdicts("imports")).isEqualTo(Map.of("r", "hidden", "a", "hidden"));
    assertThat(verdicts("relocated")).isEqualTo(Map.of("b", "leak"));
    assertThat(verdicts("relocated-optional")).isEqualTo(Map.of("b", "hidden"));
    assertThat(verdicts("relocated-beneath")).isEqualTo(Map.of("b", "leak"));
    assertThat(verdicts("classifiers")).isEqualTo(Map.of("a-tests", "hidden", "a-native", "leak"));
  }

  @Test
  void packagingsThatPassNothingOnAreNotJudged() throws IOException {
    for (String packaging : List.of("pom", "war", "ejb", "maven-plugin")) {
      module("as-" + packaging).packaging(packaging).bundles("a");
    }

    project.check().succeeded();

    assertThat(verdicts("as-pom")).isEmpty();
    assertThat(verdicts("as-war")).isEmpty();
    assertThat(verdicts("as-ejb")).isEqualTo(Map.of("a", "leak"));
    assertThat(verdicts("as-maven-plugin")).isEqualTo(Map.of("a", "leak"));
  }

  @Test
  void aForkIsJudgedAndAnotherBundlerIsNamed() throws IOException {
    project.libraries("a");
    project
        .module("fork")
        .needs("a")
        .plugin(
            Pom.plugin(
                "org.immutables.tools:maven-shade-plugin:4",
                tag("executions", Pom.execution("fat", "shade", "", ""))));
    project
        .module("inlines")
        .needs("a")
        .plugin(
            Pom.plugin(
                "org.basepom.maven:inline-maven-plugin:1.5.0",
                tag("executions", Pom.execution("fat", "inline", "", ""))));

    project
        .check()
        .succeeded()
        .says(
            "inline-maven-plugin (fat) has a configuration that shade-optional does not interpret");

    assertThat(verdicts("fork")).isEqualTo(Map.of("a", "leak"));
  }

  @Test
  void aDanglingRelocationIsNamedOnceTheJarsAreAtHand() throws IOException {
    project.libraries("text -> lang", "lang");
    project
        .module("client")
        .needs("text?")
        .shade(
            Pom.includes("text")
                + "\n<relocations><relocation><pattern>mock</pattern></relocation></relocations>");
    String warning =
        "a relocation renames references to g:lang, which is not bundled: hidden.mock.text.Api refers to hidden.mock.lang.Api";

    project
        .check()
        .succeeded()
        .says("dangling-relocation was not looked for")
        .doesNotSay("a relocation renames");
    assertThat(project.built("client").json().at("/bundled/0/relocated").asText())
        .isEqualTo("unknown");
    project.mvn("verify").succeeded().says(warning).doesNotSay("stranded");

    assertThat(project.built("client").json().at("/bundled/0/relocated").asText()).isEqualTo("yes");
    assertThat(project.built("client").classes("client-1.jar"))
        .contains("hidden/mock/text/Api.class")
        .doesNotContain("hidden/mock/lang/Api.class");
  }

  @Test
  void aRelocationsExcludeThatEndsInASlashExcludesNothing() throws IOException {
    project
        .module("client")
        .needs("a?")
        .shade(
            "<relocations><relocation><pattern>mock.a</pattern><excludes><exclude>mock/a/</exclude></excludes></relocation></relocations>");
    project.verify().succeeded();
    assertThat(project.built("client").classes("client-1.jar")).contains("hidden/mock/a/Api.class");
    assertThat(project.built("client").json().at("/bundled/0/relocated").asText()).isEqualTo("yes");
  }
}
