package io.github.shadeoptional.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.testing.Pom;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** jarjar-maven-plugin, compared with the jars of a real build. */
class JarJarIT extends InSandbox {
  private Pom module(String name) {
    return project.module(name).needs("a", "t test");
  }

  @Test
  void includesAndExcludesSelectFromEveryScope() throws IOException {
    project.libraries("a -> b", "b", "t");
    module("everything").jarjar("");
    module("patterns")
        .jarjar(
            "<includes><include>mock*:*:jar:[1,2)</include></includes><excludes><exclude>:b</exclude></excludes>");
    module("no-includes").jarjar("<includes/>");
    module("classes")
        .jarjar(
            "process-classes",
            "<input>{classes}</input><includes><include>@g:a</include></includes>");
    module("classes-too-late").jarjar("<input>{classes}</input>");
    module("elsewhere").jarjar("<output>${project.build.directory}/fat.jar</output>");
    module("output-exists")
        .jarjar(
            "<input>{classes}</input><output>${project.build.directory}/${project.build.finalName}.jar</output>");
    module("after-shade").bundles("b").jarjar("");
    module("overwrites")
        .bundles("b")
        .jarjar("<overwrite>true</overwrite><includes><include>@g:a</include></includes>");

    project.verify().succeeded().says("Bundled by jarjar-maven-plugin (jj).");

    assertBundles("everything", "a:1", "b:1", "t:1");
    assertThat(verdicts("everything")).isEqualTo(Map.of("a", "leak", "b", "leak", "t", "hidden"));
    assertBundles("patterns", "a:1", "t:1");
    assertBundles("no-includes");
    assertBundles("classes", "a:1");
    assertBundles("classes-too-late");
    assertBundles("elsewhere");
    assertBundles("output-exists");
    assertBundles("after-shade", "b:1");
    assertBundles("overwrites", "a:1", "b:1");
  }
}
