package io.github.shadeoptional.it;

import static io.github.shadeoptional.testing.Dep.tag;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.testing.Pom;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** The goals check-notice and fix-notice, on what real bundlers ship. */
class NoticeIT extends InSandbox {
  private static final String NOTICE = "/src/main/resources/META-INF/NOTICE";

  private static String fetching(String goal, String library, String folder) {
    return Pom.execution(
        goal,
        goal,
        "",
        "<artifact>@g:" + library + ":1</artifact>" + tag("outputDirectory", folder));
  }

  private void declareModules() throws IOException {
    project.repository.pom(
        "licensed",
        "<packaging>pom</packaging><licenses><license><name>MIT</name></license></licenses>");
    for (String library : List.of("a", "a:2", "b", "side", "data", "copied")) {
      project
          .repository
          .pom(
              library,
              "<parent><groupId>@g</groupId><artifactId>licensed</artifactId><version>1</version></parent>")
          .jar(library);
    }
    project.module("client").needs("a:2?", "b?").bundles();
    project
        .module("attached")
        .needs("side")
        .shade("<shadedArtifactAttached>true</shadedArtifactAttached>");
    project
        .module("fetches")
        .plugin(
            Pom.plugin(
                "org.apache.maven.plugins:maven-dependency-plugin:3.8.1",
                tag(
                    "executions",
                    fetching("unpack", "data", "target/classes/web")
                        + fetching("copy", "copied", "target/lib"))));
    project
        .module("private")
        .needs("a")
        .bundles()
        .with("<properties><maven.deploy.skip>true</maven.deploy.skip></properties>");
    // The groups of the reactor's own modules are exempt, so it needs another than its libraries.
    ownGroup("client", "attached", "fetches", "private");
  }

  @Test
  void eachListIsHeldAgainstItsJarsAndUpdated() throws IOException {
    declareModules();
    Path client = project.write("client" + NOTICE, "Under MIT:\r\n\r\n- @g:a:1\r\n");
    project.write("fetches" + NOTICE, "- @g:gone:1\n");

    project
        .mvn("shade-optional:check-notice")
        .failed()
        .says(
            "does not list:\n[ERROR] - g:b:1\n",
            "NOTICE:3  g:a:1 is listed, but the module bundles 2.",
            "attached" + NOTICE + " does not exist",
            "- g:side:1",
            "- g:data:1",
            "dependency:copy fetches g:copied:1",
            "run: mvn shade-optional:fix-notice")
        .doesNotSay("private bundles");
    project
        .mvn("shade-optional:report", "shade-optional:fix-notice")
        .succeeded()
        .says(
            "client bundles g:a:2, g:b:1, which this file does not list",
            "Made 3 edits in 2 files.",
            "g:side:1 is added to a new list, for MIT.",
            "- g:data:1  (its POM declares MIT",
            "no POM explains g:gone:1");
    assertThat(Files.readString(client).replace(project.group, "g"))
        .isEqualTo("Under MIT:\r\n\r\n- g:a:2\r\n- g:b:1\r\n");

    Path shared = project.write("LICENSE", "- @g:a:2\n- @g:b\n- @g:side:1\n- @g:data:1\n");
    project
        .mvn(
            "shade-optional:check-notice",
            "-pl",
            "!private",
            "-Dshade-optional.noticeFile=" + shared)
        .succeeded()
        .says("LICENSE lists 2 of the 2 libraries that client bundles");
  }

  private void ownGroup(String... modules) throws IOException {
    project.edit(
        "pom.xml", "<groupId>@g</groupId><version>1<", "<groupId>own</groupId><version>1<");
    for (String module : modules) {
      project.edit(module + "/pom.xml", "<parent><groupId>@g<", "<parent><groupId>own<");
    }
  }

  private static String publishing(String plugin, String goal, String phase, String configuration) {
    return Pom.plugin(
        plugin, tag("executions", Pom.execution("default-deploy", goal, phase, configuration)));
  }

  @Test
  void aListIsNeededJustWhereAReleaseIsPublished() throws IOException {
    project.libraries("a");
    String deploy = "org.apache.maven.plugins:maven-deploy-plugin:";
    String central = "org.sonatype.central:central-publishing-maven-plugin:0.9.0";
    String nexus = "org.sonatype.plugins:nexus-staging-maven-plugin:1.7.0";
    String off = publishing(deploy + "3.1.3", "deploy", "none", "");
    Map<String, String> modules =
        new TreeMap<>(
            Map.of(
                "no-phase", off,
                "no-releases", publishing(deploy + "3.1.3", "deploy", "", "<skip>releases</skip>"),
                "no-central",
                    off
                        + publishing(
                            central, "publish", "", "<skipPublishing>true</skipPublishing>"),
                "no-excluded",
                    off
                        + publishing(
                            central,
                            "publish",
                            "",
                            "<excludeArtifacts><a>no-excluded</a></excludeArtifacts>"),
                "no-nexus",
                    off
                        + publishing(
                            nexus,
                            "deploy",
                            "",
                            "<skipNexusStagingDeployMojo>true</skipNexusStagingDeployMojo>"),
                "yes-snapshots",
                    publishing(deploy + "3.1.3", "deploy", "", "<skip>snapshots</skip>"),
                "yes-old", publishing(deploy + "2.8.2", "deploy", "", "<skip>releases</skip>"),
                "yes-central", off + publishing(central, "publish", "", ""),
                "yes-nexus", off + publishing(nexus, "deploy", "", "")));
    modules.forEach((name, plugins) -> project.module(name).needs("a").bundles().plugin(plugins));
    ownGroup(modules.keySet().toArray(String[]::new));
    String log = project.mvn("shade-optional:check-notice").failed().doesNotSay("fix-notice").log();
    modules
        .keySet()
        .forEach(
            name ->
                assertThat(log.contains(name + " bundles 1 library"))
                    .as(name)
                    .isEqualTo(name.startsWith("yes")));
  }

  @Test
  void theListIsFoundSharedFilteredAndLookedForInTheJar() throws IOException {
    project.libraries("a:2", "b:2").root.binds("check-notice");
    project.repository.jar("holed");
    project.module("one").needs("a:2?").bundles();
    project.module("two").needs("b:2?", "holed test").shade("<finalName>tool</finalName>");
    project.module("beside").needs("a:2?").bundles();
    project
        .module("filtered")
        .needs("a:2?")
        .bundles()
        .with("<properties><a.version>2</a.version></properties>")
        .inBuild(
            "<resources><resource><directory>src/main/resources</directory><filtering>true</filtering></resource></resources>");
    ownGroup("one", "two", "beside", "filtered");
    Path shared = project.write("one" + NOTICE, "- @g:a:1\n- @g:b:1\n");
    Path link = project.write("two" + NOTICE, "");
    Files.delete(link);
    Files.createSymbolicLink(link, shared);
    project.write("beside/src/main/appended-resources/META-INF/LICENSE", "- @g:a:2\n");
    project.write("filtered" + NOTICE, "- @g:a:${a.version}\n");

    project
        .mvn("shade-optional:fix-notice")
        .succeeded()
        .says("Made 2 edits in 1 file.", "the versions that two bundles may be off");
    assertThat(Files.readString(link).replace(project.group, "g")).isEqualTo("- g:a:2\n- g:b:2\n");

    // The sandbox copies no resources, so only this module has its list in the jar.
    project.write("filtered/target/classes/META-INF/NOTICE", "Merged with others\n- @g:a:2\n");
    project
        .mvn("verify", "-fae")
        .failed()
        .says(
            "one" + NOTICE + " has not arrived in one/target/one-1.jar",
            "has not arrived in two/target/tool.jar",
            "set noticeFile to src/main/appended-resources/META-INF/LICENSE",
            "lists 1 of the 1 library that filtered bundles")
        .doesNotSay("filtered-1.jar:", "Create it");
  }
}
