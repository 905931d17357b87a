package io.github.shadeoptional.it;

import static io.github.shadeoptional.testing.Dep.tag;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.testing.Pom;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The unpacking goals of maven-dependency-plugin, compared with the jars of a real build. */
class UnpackIT extends InSandbox {
  private static final String CLASSES =
      "<outputDirectory>${project.build.outputDirectory}</outputDirectory>";

  private Pom module(String name, String goal, String phase, String configuration) {
    return project
        .module(name)
        .needs("a", "c?", "p provided", "t test")
        .plugin(
            Pom.plugin(
                "org.apache.maven.plugins:maven-dependency-plugin:3.8.1",
                tag("executions", Pom.execution("in", goal, phase, configuration))));
  }

  private Pom filtered(String name, String filters) {
    return module(name, "unpack-dependencies", "prepare-package", CLASSES + filters);
  }

  private static String items(String... bodies) {
    return tag(
        "artifactItems",
        Stream.of(bodies)
            .map(body -> tag("artifactItem", "<groupId>@g</groupId>" + body))
            .collect(joining()));
  }

  @Test
  void whatIsUnpackedIntoTheClassFolderInTimeIsBundled() throws IOException {
    project.libraries("a -> b", "a:2", "b", "c", "p", "t", "stranger");
    String a = "<artifactId>a</artifactId>";
    filtered("all", "");
    filtered(
        "direct",
        "<excludeTransitive>true</excludeTransitive><excludeArtifactIds>c, t</excludeArtifactIds>");
    filtered(
        "runtime",
        "<includeScope>runtime</includeScope><excludeScope>compile</excludeScope><includeGroupIds>mock</includeGroupIds>");
    filtered("not-compile", "<excludeScope>compile</excludeScope>");
    filtered("other-types", "<includeTypes>zip</includeTypes>");
    filtered("resources", "<includes>**/*.txt,META-INF/**</includes>");
    filtered("no-classes", "<excludes>**/*.class</excludes>");
    filtered("subfolders", "<useSubDirectoryPerArtifact>true</useSubDirectoryPerArtifact>");
    filtered("skipped", "<skip>true</skip>");
    filtered("then-shade", "<includeArtifactIds>a</includeArtifactIds>").bundles("c");
    module("elsewhere", "unpack-dependencies", "", "");
    module("too-late", "unpack-dependencies", "package", CLASSES);
    module("late-jar", "unpack", "package", CLASSES + items(a))
        .plugin(
            Pom.plugin(
                "org.apache.maven.plugins:maven-jar-plugin:3.4.2",
                tag("executions", Pom.execution("default-jar", "", "pre-integration-test", ""))));
    module(
        "items",
        "unpack",
        "",
        items(
            a + CLASSES,
            "<artifactId>c</artifactId>",
            "<artifactId>stranger</artifactId><version>1</version>" + CLASSES));
    module("own-version", "unpack", "", CLASSES + "<artifact>@g:a:2</artifact>");
    module("versioned", "unpack", "", CLASSES.replace("}", "}/META-INF/versions/11") + items(a));

    project.verify().succeeded().says("Bundled by maven-dependency-plugin (in).");

    assertBundles("all", "a:1", "b:1", "c:1", "p:1", "t:1");
    assertBundles("direct", "a:1", "p:1");
    assertBundles("runtime", "a:1", "b:1", "c:1");
    assertBundles("not-compile", "t:1");
    for (String name :
        List.of(
            "other-types",
            "resources",
            "no-classes",
            "subfolders",
            "skipped",
            "elsewhere",
            "too-late")) {
      assertBundles(name);
    }
    assertBundles("then-shade", "a:1", "c:1");
    assertBundles("late-jar", "a:1");
    assertBundles("items", "a:1", "stranger:1");
    assertThat(verdicts("items")).isEqualTo(Map.of("a", "leak", "stranger", "hidden"));
    assertBundles("own-version", "a:2");
    assertThat(verdicts("own-version")).isEqualTo(Map.of("a", "leak"));
    assertThat(project.built("versioned").classes("versioned-1.jar"))
        .contains("META-INF/versions/11/mock/a/Api.class");
    assertThat(verdicts("versioned")).isEqualTo(Map.of("a", "leak"));
    project.fix("-pl", "!direct").succeeded().says("0 left.");
    project.clean();
    project.mvn("verify", "-pl", "!direct").succeeded();
    assertBundles("runtime", "a:1", "b:1", "c:1");
  }
}
