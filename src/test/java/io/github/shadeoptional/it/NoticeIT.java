package io.github.shadeoptional.it;

import static io.github.shadeoptional.testing.Dep.tag;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.testing.Pom;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
    project.edit(
        "pom.xml", "<groupId>@g</groupId><version>1<", "<groupId>own</groupId><version>1<");
    for (String module : List.of("client", "attached", "fetches", "private")) {
      project.edit(module + "/pom.xml", "<parent><groupId>@g<", "<parent><groupId>own<");
    }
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
            "[ERROR] - g:a:2\n[ERROR] - g:b:1\n",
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
            "Made 2 edits in 1 file.",
            "- g:side:1  (its POM declares MIT",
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
}
