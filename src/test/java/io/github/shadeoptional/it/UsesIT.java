package io.github.shadeoptional.it;

import static io.github.shadeoptional.testing.Dep.tag;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.testing.Pom;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Uses that no import shows. Each of these builds breaks if {@code fix} misses one. */
class UsesIT extends InSandbox {
  private static final String LOADS_BY_NAME =
      """
      public class ByNameTest {
        public void testLoads() throws Exception {
          Class.forName(new java.util.Scanner(getClass().getResourceAsStream("/app.ini")).findWithinHorizon("mock\\\\S+", 0));
          // The class's name is put together here, so that this file does not show its use.
          java.util.ServiceLoader.load(mock.api.Api.class);
          if (getClass().getResource("/META-INF/services/mock.api.Api") == null
              || getClass().getResource("/kotlin/".concat("Unit.class")) == null) {
            throw new AssertionError();
          }
        }
      }""";

  private static final String PROCESSOR =
      """
      @javax.annotation.processing.SupportedAnnotationTypes("*")
      public class Tool extends javax.annotation.processing.AbstractProcessor {
        public boolean process(java.util.Set<? extends javax.lang.model.element.TypeElement> types, javax.annotation.processing.RoundEnvironment round) {
          java.util.Set<String> trace = new java.util.HashSet<>();
          mock.text.Api.run(trace);
          if (!trace.contains("lang")) {
            throw new AssertionError("the processor lacks lang");
          }
          return false;
        }
      }""";

  @BeforeEach
  void publishLibraries() {
    project.compiling().libraries("lang", "text -> lang", "api", "backend -> api", "stdlib");
  }

  @Test
  void providersRuntimesAndNamesInText() throws IOException {
    project.repository.jar(
        "backend", Map.of("META-INF/services/mock.api.Api", "mock.backend.Api"), "api");
    project.repository.jar("stdlib", Map.of("kotlin/Unit.class", ""));
    project
        .module("client")
        .needs("lang", "backend", "stdlib")
        .shade(
            Pom.relocation("").replace("..", ".")
                + tag(
                    "filters",
                    "<filter><artifact>*:stdlib</artifact><excludes><exclude>kotlin/**</exclude></excludes></filter>"));
    project.module("app").needs("client", "api");
    project.write("app/src/main/resources/app.ini", "; Loaded at run time.\nmock.lang.Api");
    project.write("app/src/main/kotlin/Main.kt", "fun main() {}");
    project.write("app/src/test/java/ByNameTest.java", LOADS_BY_NAME);
    Files.createSymbolicLink(project.directory.resolve("app/src/main/kotlin/all"), Path.of("."));

    project
        .fix()
        .succeeded()
        .says(
            "0 left.",
            "it provides the service mock.api.Api",
            "its code uses kotlin.*",
            "its code uses mock.lang.Api");

    project.mvn("verify").succeeded().says("Running ByNameTest");
  }

  @Test
  void annotationProcessors() throws IOException {
    processor("tool").plugin(compiler("<configuration><proc>none</proc></configuration>"));
    processor("own")
        .plugin(
            compiler(
                tag(
                    "executions",
                    Pom.execution("default-compile", "", "", "<proc>none</proc>")
                        + Pom.execution("default-testCompile", "", "", path("own")))));
    project.module("app").plugin(compiler(tag("configuration", path("tool"))));

    project
        .fix()
        .succeeded()
        .says(
            "1 leak ended, 1 left.",
            "the build of own needs it on the class path of maven-compiler-plugin");

    project.mvn("compile").succeeded();
    project.clean();
    project.verify().succeeded();
  }

  private Pom processor(String name) throws IOException {
    project.write(name + "/src/main/java/Tool.java", PROCESSOR);
    project.write(
        name + "/src/main/resources/META-INF/services/javax.annotation.processing.Processor",
        "Tool");
    return project.module(name).needs("text").bundles("text");
  }

  private static String compiler(String body) {
    return Pom.plugin("org.apache.maven.plugins:maven-compiler-plugin:3.14.1", body);
  }

  private static String path(String module) {
    return "<annotationProcessorPaths><path><groupId>@g</groupId><artifactId>%s</artifactId><version>1</version></path></annotationProcessorPaths>"
        .formatted(module);
  }

  @Test
  void exclusionsAndClassPathsThatAreReadWhole() throws IOException {
    project.module("client").needs("text").uses("text").relocates("text");
    project.module("other").needs("client").uses("client");
    project.module("picky").needs("client -text").listingDependencies();
    project.module("fat").needs("client -text").bundles("client").listingDependencies();
    project
        .module("docs")
        .needs("client")
        .listingDependencies()
        .plugin(
            Pom.plugin(
                "org.apache.maven.plugins:maven-javadoc-plugin:3.11.2",
                "<configuration><includeDependencySources>true</includeDependencySources></configuration>"));

    project
        .fix("-Dmaven.maven3Personality=true")
        .succeeded()
        .says("0 left.", "maven-javadoc-plugin reads the whole class path");

    project.mvn("verify").succeeded();
    assertThat(project.built("other").trace()).contains("lang");
    assertThat(project.built("picky").resolved()).containsOnlyKeys("client");
    assertThat(project.built("fat").resolved()).containsOnlyKeys("client");
    assertThat(project.built("docs").resolved()).containsOnlyKeys("client", "text", "lang");
  }
}
