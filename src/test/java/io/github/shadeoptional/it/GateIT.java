package io.github.shadeoptional.it;

import static io.github.shadeoptional.testing.Dep.tag;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.testing.MavenRun;
import io.github.shadeoptional.testing.Pom;
import io.github.shadeoptional.testing.Sandbox;
import io.github.shadeoptional.testing.SarifSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A project's own rules, its baseline, and the report as the gate for all three checks. */
class GateIT extends InSandbox {
  private static final String NOTICE = "/src/main/resources/META-INF/NOTICE";
  private static final String[] GATE = {
    "package",
    "shade-optional:report",
    "-Dshade-optional.failOnLeak",
    "-Dshade-optional.failOnFault"
  };

  private void legacy(String name) throws IOException {
    project.write(name + NOTICE, "- @g:other:1\n");
    project.edit(name + "/pom.xml", "<parent><groupId>@g<", "<parent><groupId>own<");
  }

  @Test
  void aLegacyProjectFailsOnlyForWhatIsNew() throws IOException {
    project
        .libraries("a", "a:2", "b")
        .root
        .binds("check-jar")
        .binds("check-notice")
        .configures("<forbiddenEntries><entry>**/Api.class</entry></forbiddenEntries>");
    project.module("one").needs("a").bundles();
    project.module("two").needs("a").bundles();
    project.edit(
        "pom.xml", "<groupId>@g</groupId><version>1<", "<groupId>own</groupId><version>1<");
    legacy("one");
    legacy("two");
    project
        .mvn(GATE)
        .failed()
        .says("2 bundled dependencies leak", "The jars and the NOTICE files have 6 errors.");

    project.mvn("verify", "-T2", "-Dshade-optional.updateBaseline").succeeded();
    Path file = project.directory.resolve("shade-optional-baseline.txt");
    String baseline = Files.readString(file);
    assertThat(baseline.replace(project.group, "g"))
        .contains(
            "own:one | check | leak | error | - | g:a | g:a\n",
            "own:two | check-notice | not-listed | error | - | g:a | -\n")
        .hasLineCount(3 + 10);

    project.mvn("verify", "-f", "two", "-Dshade-optional.updateBaseline").succeeded();
    assertThat(file).hasContent(baseline);

    project.edit(
        "one/pom.xml",
        "<artifactId>a</artifactId><version>1<",
        "<artifactId>a</artifactId>\n\n<version>2<");
    project
        .mvn(
            Lists.concat(List.of("verify"), List.of(GATE).subList(1, GATE.length))
                .toArray(String[]::new))
        .succeeded()
        .says("shade-optional-baseline.txt accepts 3 findings in own:one.");
    JsonNode results =
        SarifSchema.validRun(
                Files.readString(project.directory.resolve("target/shade-optional/report.sarif")))
            .get("results");
    assertThat(results).as("what the baseline accepts raises no alert").isEmpty();

    project.edit("two/pom.xml", "<artifactId>a</artifactId>", "<artifactId>b</artifactId>");
    project
        .mvn("shade-optional:check")
        .failed()
        .says("1 bundled dependency leaks from two", "no longer applies: leak g:a in own:two.");
    project.fix().succeeded().says("2 leaks ended");
    project
        .mvn("shade-optional:report", "-Dshade-optional.failOnFault")
        .failed()
        .says("is older than");
    project.clean();
    project
        .mvn("shade-optional:report", "-Dshade-optional.failOnFault", "-pl", "one")
        .failed()
        .says("The jar of one has not been built.");
  }

  @Test
  void eachJarHasAnExecutionWithRulesOfItsOwn() throws IOException {
    project.libraries("a", "b");
    String side =
        "<shadedArtifactAttached>true</shadedArtifactAttached><createDependencyReducedPom>false</createDependencyReducedPom>";
    String executions =
        Pom.execution(
                "main",
                "check-jar",
                "",
                "<jars><jar>app-1.jar</jar></jars><forbiddenEntries>mock/b/**</forbiddenEntries>")
            + Pom.execution(
                "all",
                "check-jar",
                "",
                "<jars><jar>*-shaded.jar</jar></jars><requiredEntries>mock/b/**</requiredEntries><ignoreEntries><a>idle/**</a></ignoreEntries>");
    project
        .module("app")
        .needs("a?", "b")
        .plugin(
            Pom.shadePlugin(
                Pom.SHADE_VERSION,
                Pom.execution("main", "shade", "", Pom.includes("a")),
                Pom.execution("all", "shade", "", side)))
        .plugin(
            Pom.plugin(
                "io.github.shadeoptional:shade-optional-maven-plugin:" + Sandbox.PLUGIN_VERSION,
                tag("executions", executions)));

    project
        .mvn("verify")
        .succeeded()
        .says("the pattern 'idle/**' of ignoreEntries accepts nothing");
    assertThat(project.built("app").jars().get("otherFindings").findValuesAsText("kind"))
        .containsExactly("unused-ignore");
    assertThat(project.built("app").jars().get("jars"))
        .map(jar -> jar.get("file").asText())
        .containsExactly("app/target/app-1-shaded.jar", "app/target/app-1.jar");

    project
        .mvn("shade-optional:check-jar", "-Dshade-optional.failOnWarning")
        .failed()
        .says("Bundling has left 1 warning");
    project
        .mvn("shade-optional:check-jar", "-Dshade-optional.allowedEntries=%regex[(]")
        .failed()
        .says("allowedEntries: '%regex[(]' is not a pattern");
    project.edit("app/pom.xml", "*-shaded.jar", "*-all.jar");
    project
        .mvn("verify")
        .failed()
        .says("jars: '*-all.jar' matches none of the jars of app: app-1.jar, app-1-shaded.jar.");
  }

  private static String ours(String... executions) {
    return Pom.plugin(
        "io.github.shadeoptional:shade-optional-maven-plugin:" + Sandbox.PLUGIN_VERSION,
        tag("executions", String.join("", executions)));
  }

  @Test
  void theGateFailsJustWhereVerifyDoes() throws IOException {
    project.libraries("a");
    String forbids =
        Pom.execution("jar", "check-jar", "", "<forbiddenEntries>mock.a</forbiddenEntries>");
    project
        .module("skipped")
        .needs("a")
        .bundles()
        .plugin(ours(Pom.execution("check", "check", "", "<skip>true</skip>"), forbids));
    project
        .module("second")
        .needs("a")
        .bundles()
        .plugin(
            ours(
                Pom.execution("check", "check", "", "<ignores>*</ignores>"),
                Pom.execution("strict", "check", "", "")));
    project
        .module("lenient")
        .needs("a")
        .bundles()
        .plugin(
            ours(
                Pom.execution("check", "check", "", "<failOnLeak>false</failOnLeak>"),
                forbids.replace("<forb", "<failOnFault>false</failOnFault><forb")));
    project.write("lenient" + NOTICE, "- org.other:library:1\n- org.other:library:1\n");

    for (String module : List.of("skipped", "second", "lenient")) {
      int ofVerify = project.mvn("verify", "-pl", module).exitCode();
      MavenRun gate =
          project.mvn(Lists.concat(List.of(GATE), List.of("-pl", module)).toArray(String[]::new));
      assertThat(gate.exitCode())
          .as(gate.log())
          .isEqualTo(ofVerify)
          .isEqualTo(module.equals("lenient") ? 0 : 1);
    }

    project.fix().succeeded().says("second");
    project.mvn("verify", "-pl", "second").succeeded();
  }

  @Test
  void noVerdictComesFromAJarThatIsNotTheFinishedOne() throws IOException {
    project.libraries("a");
    project
        .module("early")
        .needs("a?")
        .plugin(ours(Pom.execution("jar", "check-jar", "package", "")))
        .bundles();
    project
        .module("late")
        .needs("a?")
        .plugin(Pom.shadePlugin(Pom.SHADE_VERSION, Pom.execution("late", "shade", "verify", "")));

    project
        .mvn("verify", "-pl", "early")
        .failed()
        .says("has yet to write the jar of early", "declare maven-shade-plugin before this plugin");
    project
        .mvn("package", "shade-optional:check-jar", "-pl", "late")
        .failed()
        .says("has yet to write late/target/late-1.jar. Run mvn verify");
    project.mvn("verify", "shade-optional:check-jar", "-pl", "late").succeeded();
    project.edit("pom.xml", "<modules>", "<modules> ");
    project
        .mvn("shade-optional:check-jar", "-pl", "late")
        .failed()
        .says("late/target/late-1.jar is older than pom.xml.");
  }

  @Test
  void anUpdateKeepsTheLinesOfAJarThatOnlyAProfileBundles() throws IOException {
    project
        .libraries("a")
        .root
        .binds("check-jar")
        .configures("<forbiddenEntries>mock/a/**</forbiddenEntries>");
    project
        .module("app")
        .needs("a?")
        .profile(
            "release",
            tag(
                "build",
                tag(
                    "plugins",
                    Pom.shadePlugin(Pom.SHADE_VERSION, Pom.execution("all", "shade", "", "")))));

    project.mvn("verify", "-Prelease", "-Dshade-optional.updateBaseline").succeeded();
    project.mvn("verify", "-Dshade-optional.updateBaseline").succeeded();
    project.mvn("verify", "-Prelease").succeeded().says("accepts 2 findings");
  }
}
