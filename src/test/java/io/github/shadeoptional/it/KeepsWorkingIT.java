package io.github.shadeoptional.it;

import static io.github.shadeoptional.testing.Dep.tag;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.testing.BuiltModule;
import io.github.shadeoptional.testing.Dep;
import io.github.shadeoptional.testing.Pom;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Whatever compiled, passed its tests and ran before {@code fix} still does, on real code. */
class KeepsWorkingIT extends InSandbox {
  @BeforeEach
  void publishLibraries() {
    project.compiling().libraries("lang", "lang:2", "lang:3", "text -> lang", "old -> lang", "io");
  }

  /** What each module's test reaches and its jar holds, for each command. */
  private Map<String, List<Object>> outcomes(
      List<String> modules, List<String> commands, boolean fixed) throws IOException {
    Map<String, List<Object>> outcomes = new TreeMap<>();
    for (String command : commands) {
      project.clean();
      project.mvn((command + " -Dshade-optional.failOnLeak=" + fixed).split(" ")).succeeded();
      for (String name : modules) {
        BuiltModule built = project.built(name);
        outcomes.put(
            name + ": " + command,
            List.of(built.trace(), command.startsWith("verify") ? built.jarContents() : Set.of()));
      }
    }
    return outcomes;
  }

  private String pom(String module) throws IOException {
    return project.built(module).pom().replace(project.group, "@g");
  }

  @Test
  void siblingsKeepWhatTheirCodeAndBundledCodeUse() throws IOException {
    project.module("hides").needs("lang:2").uses("lang").relocates("lang");
    project.module("thin").needs("hides").uses("hides");
    project.module("imports").needs("hides").uses("hides", "lang");
    project.module("tests").needs("hides").testsUse("lang");
    project.module("older").needs("hides", "old test").testsUse("old").listingDependencies();
    project.module("shows").needs("io").uses("io").bundles("io");
    project.module("sees").needs("shows").uses("io");
    project.module("partial").needs("text").uses("text").relocates("text");
    project.module("runs").needs("partial").uses("partial");
    project
        .module("fixtures")
        .needs("io")
        .uses("io")
        .testsUse("io")
        .relocates("io")
        .plugin(
            Pom.plugin(
                "org.apache.maven.plugins:maven-jar-plugin:3.4.2",
                tag("executions", Pom.execution("tests", "test-jar", "", ""))));
    project.module("borrows").needs("fixtures test type=test-jar").testsUse("fixtures:tests");
    project
        .module("web")
        .packaging("war")
        .needs("partial")
        .plugin(
            Pom.plugin(
                "org.apache.maven.plugins:maven-war-plugin:3.4.0",
                "<configuration><failOnMissingWebXml>false</failOnMissingWebXml></configuration>"));
    List<String> modules = List.of("thin", "imports", "tests", "older", "sees", "runs", "borrows");
    Map<String, List<Object>> before = outcomes(modules, List.of("test", "verify"), false);
    project.clean();

    project.fix().succeeded().says("0 left.").doesNotSay("Bind the goal unhide");

    assertThat(outcomes(modules, List.of("test", "verify"), true)).isEqualTo(before);
    assertThat(before.get("runs: verify").get(0))
        .isEqualTo(List.of("lang", "partial", "runs", "text"));
    assertThat(pom("thin") + pom("sees") + pom("runs")).doesNotContain(">lang<", ">io<");
    assertThat(pom("imports")).contains(Dep.parse("lang:2").xml());
    assertThat(pom("tests")).contains(Dep.parse("lang:2 test").xml());
    assertThat(project.built("older").resolved()).containsEntry("lang", "2:test");
    assertThat(project.directory.resolve("web/target/web-1/WEB-INF/lib").toFile().list())
        .containsExactlyInAnyOrder("partial-1.jar", "lang-1.jar");
  }

  @Test
  void editsKeepTheirProfilesAndProperties() throws IOException {
    project.libraries("xml_2", "xml_3");
    project
        .module("releases")
        .needs("io")
        .uses("io")
        .profile(
            "other",
            tag(
                "build",
                tag(
                    "plugins",
                    Pom.shadePlugin(Pom.SHADE_VERSION, Pom.execution("fat", "shade", "", "")))));
    project.module("on-releases").needs("releases").uses("releases");
    project
        .module("chooses")
        .uses("lang")
        .relocates("lang")
        .with(
            tag(
                "profiles",
                tag(
                        "profile",
                        "<id>usual</id><activation><activeByDefault>true</activeByDefault></activation>"
                            + Dep.xml("lang"))
                    + tag("profile", "<id>other</id>" + Dep.xml("lang:3"))));
    project.module("on-chooses").needs("chooses").uses("lang").bundles();
    project
        .module("follows")
        .needs("lang:${lang.version}", "xml_${binary}")
        .relocates("lang", "xml_*");
    project.module("on-follows").needs("follows").uses("lang").bundles("lang");
    project
        .module("phased")
        .needs("io")
        .uses("io")
        .plugin(
            Pom.shadePlugin(
                Pom.SHADE_VERSION, Pom.execution("fat", "shade", "${shade.phase}", "")));
    project.module("on-phased").needs("phased").uses("phased");
    project.edit(
        "pom.xml",
        "<properties>",
        "<properties><lang.version>1</lang.version><binary>2</binary><shade.phase>package</shade.phase>");
    List<String> modules =
        List.of("on-releases", "chooses", "on-chooses", "follows", "on-follows", "on-phased");
    List<String> commands =
        List.of("verify", "verify -Pother -Dlang.version=2 -Dbinary=3 -Dshade.phase=none");
    Map<String, List<Object>> before = outcomes(modules, commands, false);
    project.clean();

    project.fix("-Pother").succeeded();

    assertThat(outcomes(modules, commands, true)).isEqualTo(before);
    assertThat(pom("on-follows")).contains("<version>${lang.version}</version>");
  }

  @Test
  void aLeakStaysWithItsReasonWhereTheRestOfTheBuildWouldBreak() throws IOException {
    project.module("client").needs("lang", "io").uses("lang", "io").relocates("lang", "io");
    project.module("app").needs("client").uses("client", "lang");
    project
        .module("analysed")
        .needs("text")
        .uses("text")
        .relocates("text")
        .plugin(
            Pom.plugin(
                "org.apache.maven.plugins:maven-dependency-plugin:3.8.1",
                tag(
                    "executions",
                    Pom.execution(
                        "analyze", "analyze-only", "", "<failOnWarning>true</failOnWarning>"))));
    project.module("on-analysed").needs("analysed").uses("analysed");
    List<String> modules = List.of("app", "on-analysed");
    Map<String, List<Object>> before = outcomes(modules, List.of("verify"), false);

    project
        .fix("-f", "client")
        .succeeded()
        .says(
            "Siblings are read from the reactor of ../pom.xml",
            "app would have to declare g:lang",
            "run fix on the whole reactor: mvn shade-optional:fix\n");
    assertThat(pom("client")).contains(Dep.xml("lang", "io?"));
    project.fix().succeeded();

    assertThat(outcomes(modules, List.of("verify"), false)).isEqualTo(before);
  }
}
