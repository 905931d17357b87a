package io.github.shadeoptional.it;

import static io.github.shadeoptional.testing.Dep.tag;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.shadeoptional.testing.Dep;
import io.github.shadeoptional.testing.MavenRun;
import io.github.shadeoptional.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Libraries with parents, imports, profiles and ranges, whose POMs are fetched or on disk. */
class LibraryPomsIT extends InSandbox {
  private static final String POM = "<packaging>pom</packaging>";

  @BeforeEach
  void publishLeaves() {
    project.libraries("a", "a:2", "a:3", "b", "b:2", "c", "c:2", "d -> c");
  }

  private void publishLibrariesWithParents() {
    project
        .repository
        .pom("inner-bom", POM + managing("c:2", "b:1"))
        .pom("bom", POM + managing("inner-bom import type=pom", "b:2", "d -c"))
        .pom(
            "top",
            POM
                + tag("properties", "<v>1</v><which>b</which>")
                + managing("a:${v}", "bom import type=pom"))
        .pom("middle", POM + parent("top") + tag("properties", tag("v", "2")) + Dep.xml("a:_"))
        .pom(
            "switched",
            POM
                + tag("properties", tag("v", "1"))
                + tag(
                    "profiles",
                    profile("<activeByDefault>true</activeByDefault>", Dep.xml("c"))
                        + profile(
                            "<property><name>newer</name></property>",
                            tag("properties", tag("v", "2")))
                        + profile(
                            "<property><name>packaging</name><value>jar</value></property>",
                            Dep.xml("b"))))
        .pom(
            "plain",
            POM
                + tag("properties", tag("v", "1"))
                + tag("profiles", profile("<jdk>[9,)</jdk>", tag("properties", tag("v", "3")))));
    library("inherits", parent("middle"));
    library("overrides", parent("middle") + tag("properties", tag("v", "3")));
    library("imports", parent("top") + Dep.xml("b:_", "d:_"));
    library("imports-deeper", parent("top") + Dep.xml("c:_"));
    library("computes", parent("top") + Dep.xml("${which}:_"));
    library("manages-twice", parent("top") + managing("c:1", "c:2") + Dep.xml("c:_"));
    library("activates", parent("switched") + Dep.xml("a:${v}"));
    library("by-jdk", parent("plain") + Dep.xml("a:${v}"));
  }

  @Test
  void inheritanceImportsAndProfilesMeanWhatTheyMeanToMaven() throws IOException {
    // Maven 3.6.3 looks for nested imports in the real Central if a repository takes its name.
    project.keepCentral();
    publishLibrariesWithParents();
    List<String> libraries =
        new ArrayList<>(
            List.of(
                "inherits",
                "overrides",
                "imports",
                "imports-deeper",
                "computes",
                "activates",
                "by-jdk"));
    if (!Sandbox.isMaven4()) {
      libraries.add("manages-twice");
    }
    libraries.forEach(name -> project.module("on-" + name).needs(name).bundles());

    project.check("-Dnewer").succeeded();
    Map<String, Set<String>> cold = new HashMap<>();
    for (String name : libraries) {
      cold.put(name, project.built("on-" + name).predictedContents());
    }
    project.verify("-Dnewer").succeeded();

    for (String name : libraries) {
      assertBundles("on-" + name, cold.get(name).toArray(String[]::new));
    }
    assertThat(cold)
        .containsEntry("inherits", Set.of("inherits:1", "a:2"))
        .containsEntry("overrides", Set.of("overrides:1", "a:3"))
        .containsEntry("imports", Set.of("imports:1", "b:2", "d:1"))
        .containsEntry("imports-deeper", Set.of("imports-deeper:1", "c:2"))
        .containsEntry("computes", Set.of("computes:1", "b:2"))
        .containsEntry("by-jdk", Set.of("by-jdk:1", "a:3"));
  }

  @Test
  void aBrokenParentBreaksItsChildrenAlsoOnceItIsOnDisk() throws IOException {
    project.repository.pom("lacks-path", POM + managing("b", "c system")).pom("no-pom", "");
    library("under-broken", parent("lacks-path") + Dep.xml("a"));
    library("under-jar", parent("no-pom") + Dep.xml("a"));
    library("no-version", Dep.xml("a:_"));
    project.module("client").needs("under-broken?", "under-jar?", "no-version?").bundles();

    for (int run = 0; run < 2; run++) {
      project
          .check()
          .failed()
          .says(
              "g:under-broken:1: its POM is invalid",
              "g:under-jar:1: its POM is invalid",
              "g:no-version:1: its POM is invalid");
    }
  }

  @Test
  void aLibraryMayHaveAModuleAsItsParent() throws IOException {
    assumeFalse(Sandbox.isMaven4(), "Maven 4 finds the parents of libraries without asking us");
    project.module("base").packaging("pom").manages("a:2").with(tag("properties", tag("v", "2")));
    library("installed", parent("base") + Dep.xml("a:_", "b:${v}"));
    project.module("client").parent("base").needs("installed").bundles();

    project.check("-pl", "client").succeeded();

    assertThat(project.built("client").predictedContents())
        .containsExactly("a:2", "b:2", "installed:1");
  }

  @Test
  void aProfileByFileAndAnUnsetVersionMeanTheSameColdAndWarm() throws IOException {
    library(
        "by-file",
        tag("profiles", profile("<file><missing>no-such-file</missing></file>", Dep.xml("b"))));
    library("unset", Dep.xml("a:${nowhere}"));
    project.module("client").needs("by-file").bundles();
    project.module("broken").needs("unset").bundles();

    MavenRun first = project.mvn("shade-optional:report");
    // Maven 4 passes over such a dependency, and builds.
    if (!Sandbox.isMaven4()) {
      first
          .failed()
          .says(
              "broken cannot be judged",
              "g:unset:1 -> g:a:${nowhere}: it names a property that is not set");
    }
    Path report = project.directory.resolve("target/shade-optional/report.json");
    JsonNode all = new ObjectMapper().readTree(report.toFile()).get("modules");
    JsonNode cold = all.get(all.size() - 1);
    project.verify("-pl", "client", "shade-optional:report").succeeded();

    assertThat(new ObjectMapper().readTree(report.toFile()).get("modules")).containsExactly(cold);
    assertThat(project.built("client").predictedContents())
        .isEqualTo(project.built("client").jarContents());
    if (Sandbox.isMaven4()) {
      project.verify("-pl", "broken").succeeded();
      assertThat(project.built("broken").predictedContents())
          .isEqualTo(project.built("broken").jarContents());
    }
  }

  @Test
  void aRelocationOnTheCommandLineCountsWhereMavenKnowsIt() throws IOException {
    project.module("client").needs("d").bundles();

    project
        .verify("-Dmaven.relocations.entries=" + project.group + ":c:*>" + project.group + ":b:2")
        .succeeded();

    assertThat(project.built("client").predictedContents())
        .isEqualTo(project.built("client").jarContents())
        .hasSize(2);
  }

  @Test
  void aLowerVersionOfARangeWinsWhereMavenPicksIt() throws IOException {
    project.libraries(
        "wide -> a:[1,3]", "narrow -> a:[1,2]", "moving:1", "to-moving -> moving:[1,2]");
    project.repository.pom(
        "moving:2",
        "<distributionManagement><relocation><artifactId>c</artifactId></relocation></distributionManagement>");
    project.module("highest").needs("wide").bundles("a");
    project.module("common").needs("wide", "narrow test").bundles("a");
    project.module("moved").needs("to-moving").bundles("moving", "c");

    project.verify().succeeded();

    assertBundles("highest", "a:3");
    assertBundles("common", "a:2");
    assertBundles("moved", "c:2");
  }

  @Test
  void aModuleThatBundlesNothingCollectsNoGraph() throws IOException {
    project.module("thin").needs("a");
    project.module("side").needs("b").shade("<finalName>fat</finalName>");
    project.module("fat").needs("c?").bundles();

    project.check().succeeded();

    assertThat(project.downloads().toFile().list()).containsExactly("c");
  }

  private void library(String name, String body) {
    project.repository.pom(name, body).jar(name);
  }

  private static String parent(String name) {
    return tag("parent", "<groupId>@g</groupId>" + tag("artifactId", name) + tag("version", "1"));
  }

  private static String managing(String... entries) {
    return tag("dependencyManagement", Dep.xml(entries));
  }

  private static String profile(String activation, String body) {
    return tag(
        "profile",
        tag("id", "p" + Math.abs(activation.hashCode())) + tag("activation", activation) + body);
  }
}
