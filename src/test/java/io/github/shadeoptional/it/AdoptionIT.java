package io.github.shadeoptional.it;

import static io.github.shadeoptional.testing.Dep.tag;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.testing.MavenRun;
import io.github.shadeoptional.testing.Pom;
import io.github.shadeoptional.testing.Sandbox;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The first minutes with the plugin, in a reactor that has never met it. */
class AdoptionIT extends InSandbox {
  private static final String PLUGIN =
      "io.github.shadeoptional:shade-optional-maven-plugin:" + Sandbox.PLUGIN_VERSION;

  @BeforeEach
  void publishLibraries() {
    project.libraries("a", "b -> c", "c");
  }

  @Test
  void onlyReceivedFailsOnWhatReachesSomeoneWhateverIsSelected() throws IOException {
    String[] options = {"-Dshade-optional.onlyReceived", "-Dmaven.maven3Personality=true"};
    project.module("tool").needs("a").bundles();
    project.module("library").needs("a", "c").bundles();
    project.module("user").needs("library -a");
    project
        .module("unreduced")
        .needs("a")
        .shade("<createDependencyReducedPom>false</createDependencyReducedPom>");

    project
        .mvn("shade-optional:check", "-pl", "tool,library,unreduced", options[0], options[1])
        .failed()
        .says(
            "1 leak of tool reaches nobody", "2 bundled dependencies leak from library, unreduced");
    assertThat(project.built("library").json().findValuesAsText("artifactId"))
        .containsExactly("c", "a");
    assertThat(project.built("library").json().findValuesAsText("received"))
        .containsExactly("true", "false");
    project.fix(options).succeeded().says("Made 2 edits in 2 POMs.", "2 leaks reach nobody");

    assertThat(project.built("tool").pom()).doesNotContain("<optional>");
    project
        .mvn(
            "verify",
            "shade-optional:report",
            "-Dshade-optional.failOnLeak",
            options[0],
            options[1])
        .succeeded()
        .says("No received leak in 5 modules.");
  }

  @Test
  void theCommandLineJudgesEveryModuleAndVerifyStopsAtTheFirst() throws IOException {
    project.module("first").needs("a").bundles();
    project.module("second").needs("first", "c").bundles("c");
    // A build extension makes Maven load the plugin once more.
    project
        .module("apart")
        .needs("a")
        .bundles()
        .inBuild(
            "<extensions><extension><groupId>kr.motd.maven</groupId><artifactId>os-maven-plugin</artifactId><version>1.6.2</version></extension></extensions>");
    project.module("clean").needs("second");

    MavenRun all =
        project
            .mvn("shade-optional:check", "-T2", "--fail-at-end")
            .failed()
            .says("first bundles 1", "second bundles 1");

    assertThat(all.log())
        .containsOnlyOnce("apart bundles 1")
        .containsOnlyOnce("bind the goal reduce")
        .containsPattern("first \\.+ FAILURE")
        .doesNotContainPattern("clean \\.+ FAILURE");
    project.mvn("verify").failed().says("first bundles 1").doesNotSay("second bundles");
  }

  @Test
  void theAdviceCanBePastedBeforeThePluginIsDeclared() throws IOException {
    project
        .module("client")
        .needs("a")
        .profile(
            "fat",
            tag(
                "build",
                tag(
                    "plugins",
                    Pom.shadePlugin(Pom.SHADE_VERSION, Pom.execution("fat", "shade", "", "")))));
    project.module("app").needs("client");
    project.module("other").needs("c").bundles();
    project
        .writePoms()
        .write(
            "pom.xml",
            project
                .built(".")
                .pom()
                .replaceAll("<plugin><groupId>io.github.shadeoptional<.*?</plugin>", ""));

    Matcher advice =
        Pattern.compile(": mvn (.*:fix.*)")
            .matcher(project.mvn(PLUGIN + ":check", "-Pfat", "-pl", "client").failed().log());

    assertThat(advice.find()).isTrue();
    project
        .mvn(advice.group(1).split(" "))
        .succeeded()
        .says("Made 1 edit in 1 POM.", "Bind the goal unhide");
    assertThat(project.built("client").pom()).contains("<optional>true</optional>");
    project
        .mvn(PLUGIN + ":report", "-f", "other")
        .succeeded()
        .says(
            "Siblings are read from the reactor of ../pom.xml",
            "1 bundled dependency leaks from 1 of 1 module.");
  }

  @Test
  void warningsAreMergedNamedAndCanBeSkipped() throws IOException {
    project.repository.pom(
        "corporate",
        "<packaging>pom</packaging>"
            + tag(
                "build",
                tag(
                    "plugins",
                    Pom.shadePlugin(
                        Pom.SHADE_VERSION,
                        Pom.execution(
                            "company", "shade", "", Pom.includes("theirs", "also-theirs"))))));
    project.module("base").packaging("pom").bundles("lets-children-append");
    project.module("heir").parent("base").needs("a");
    project.module("idiom").needs("a").bundles("nothing");
    project
        .module("unset")
        .needs("a")
        .shade("<artifactSet><includes><include>${wanted}</include></includes></artifactSet>");
    project.module("one").needs("b?").bundles("b");
    project.module("two").needs("b?").bundles("b");
    project.edit(
        "pom.xml",
        "<groupId>@g</groupId><version>1</version>",
        "<parent><groupId>@g</groupId><artifactId>corporate</artifactId><version>1</version><relativePath/></parent>");

    MavenRun run =
        project
            .mvn("shade-optional:report")
            .succeeded()
            .says("No leak in 7 modules.")
            .doesNotSay("Siblings affected");

    assertThat(run.log().lines().filter(line -> line.matches("\\[WARNING] \\S+:\\d+  .*")))
        .containsExactly(
            "[WARNING] one/pom.xml:5  stranded: bundled code needs g:c (for b), which users of the"
                + " published one, two get neither in its jar nor from its POM. To mend it, declare"
                + " those libraries in the module, or bundle them too.",
            "[WARNING] unset/pom.xml:7  unused-include: the include '${wanted}' names a property"
                + " that is not set, and so selects nothing (in unset). To mend it, correct or"
                + " remove it.");
    project
        .mvn(
            "shade-optional:check",
            "shade-optional:report",
            "-Dshade-optional.skipWarnings=stranded,unused-include")
        .succeeded()
        .doesNotSay("stranded:", "selects nothing");
    project
        .check("-Dshade-optional.skipWarnings=strandet")
        .failed()
        .says(
            "skipWarnings: 'strandet' is no kind of warning. Allowed are ",
            "stranded, stripped-main-jar,");
  }

  @Test
  void theJarAloneIsEnoughToInstallIt() throws IOException {
    project.keepCentral();
    project.module("client").needs("a").bundles();
    Path jar =
        Files.copy(
            Path.of("target", "shade-optional-maven-plugin-" + Sandbox.PLUGIN_VERSION + ".jar"),
            project.directory.resolveSibling("plugin.jar"));
    // Under a version of its own, no repository can stand in for what is installed here.
    String version = "0-" + project.group;
    try (FileSystem inside = FileSystems.newFileSystem(jar);
        Stream<Path> files = Files.walk(inside.getPath("META-INF/maven"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.writeString(
            file,
            Files.readString(file)
                .replace(Sandbox.PLUGIN_VERSION + "</version>", version + "</version>"));
      }
    }
    String installed = PLUGIN.replace(Sandbox.PLUGIN_VERSION, version);

    project
        .mvn(
            "-N",
            "org.apache.maven.plugins:maven-install-plugin:3.1.4:install-file",
            "-Dfile=" + jar)
        .succeeded();

    project
        .mvn(
            installed + ":check",
            installed + ":report",
            installed + ":fix",
            "-Dshade-optional.failOnLeak=false")
        .succeeded()
        .says("client bundles 1 dependency", "Fix client", "Made 1 edit");
  }
}
