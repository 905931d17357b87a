package io.github.shadeoptional.it;

import static io.github.shadeoptional.testing.Dep.tag;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.shadeoptional.testing.Compiled;
import io.github.shadeoptional.testing.Pom;
import io.github.shadeoptional.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The goal try-jar with the real Surefire. */
class TryJarIT extends InSandbox {
  private static final String JUPITER = "org.junit.jupiter:junit-jupiter:5.14.2:test";
  private static final String JUNIT = "junit:junit:4.13.2:test";
  private static final String FORKED = "-DforkCount=1";
  private static final String MINIMIZED = "<minimizeJar>true</minimizeJar>";
  private static final String RELOCATED =
      "<relocations><relocation><pattern>lib.</pattern><shadedPattern>shaded.lib.</shadedPattern></relocation></relocations>";

  @BeforeEach
  void publishALibraryThatLoadsAClassByName(@TempDir Path scratch) throws IOException {
    Compiled code =
        new Compiled(
            scratch,
            "package lib; public class Api { public static Object load(String name) throws"
                + " Exception { return Class.forName(Api.class.getName().replace(\"Api\","
                + " name)).getConstructor().newInstance(); } }",
            "package lib; public class Fast {}");
    project
        .compiling()
        .repository
        .pom("lib", "")
        .jar("lib", Files.readAllBytes(code.write("lib", scratch)));
  }

  private Pom module(String name, String shade, String onFailure) {
    return project
        .module(name)
        .needs("lib?")
        .shade(shade)
        .file(
            "src/main/java/app/Client.java",
            "package app; public class Client { public static Object run() throws Exception { try { return lib.Api.load(System.getProperty(\"codec\", \"Fast\")); } catch (ClassNotFoundException e) { %s throw e; } } }"
                .formatted(onFailure));
  }

  private static Pom test(Pom module, String name, String annotation, String body) {
    return module.file(
        "src/test/java/app/" + name + ".java",
        "package app; public class %s { @%s public void works() throws Exception { %s } }"
            .formatted(name, annotation, body));
  }

  private static String surefire(String version, String configuration) {
    return Pom.plugin(
        "org.apache.maven.plugins:maven-surefire-plugin:" + version,
        tag("configuration", configuration));
  }

  @Test
  void eachFrameworkRunsOnTheJarWithTheModulesOwnSurefire() throws IOException {
    String settings =
        "<argLine>-Dline=a</argLine><systemPropertyVariables><variable>b</variable></systemPropertyVariables>";
    String sound =
        "lib.Fast fast = (lib.Fast) Client.run(); assert \"ab\".equals(System.getProperty(\"line\")"
            + " + System.getProperty(\"variable\"));"
            + " java.nio.file.Files.write(java.nio.file.Paths.get(\"target/seen.txt\"),"
            + " fast.getClass().getName().getBytes());";
    String fails = "assert false;";
    Pom jupiter =
        module("jupiter", RELOCATED, "")
            .needsFromCentral(JUPITER)
            .plugin(surefire("3.6.1", settings + "<excludedGroups>slow</excludedGroups>"));
    test(jupiter, "ClientTest", "org.junit.jupiter.api.Test", sound);
    test(
        jupiter,
        "SlowTest",
        "org.junit.jupiter.api.Tag(\"slow\") @org.junit.jupiter.api.Test",
        fails);
    Pom junit =
        module("junit", RELOCATED, "")
            .needsFromCentral(JUNIT)
            .plugin(
                surefire(
                    "2.22.2", settings + "<includes><include>**/*Spec.java</include></includes>"));
    test(junit, "ClientSpec", "org.junit.Test", sound);
    test(junit, "OtherTest", "org.junit.Test", fails);
    Pom testng =
        module(
                "testng",
                RELOCATED
                    + "<shadedArtifactAttached>true</shadedArtifactAttached><createDependencyReducedPom>false</createDependencyReducedPom>",
                "")
            .needsFromCentral("org.testng:testng:7.10.2:test")
            .plugin(surefire("3.5.4", settings));
    test(testng, "ClientTest", "org.testng.annotations.Test", sound);
    module("untested", RELOCATED, "");
    // This shade, which does not run on Maven 4, excludes Hamcrest from JUnit in Maven's own model.
    if (!Sandbox.isMaven4()) {
      project.edit("junit/pom.xml", "<version>" + Pom.SHADE_VERSION, "<version>3.3.0");
    }

    project
        .mvn("package", "shade-optional:try-jar", FORKED, "-T2")
        .succeeded()
        .says(
            "1 test passed on jupiter/target/jupiter-1.jar.",
            "1 test passed on junit/target/junit-1.jar.",
            "1 test passed on testng/target/testng-1-shaded.jar.",
            "untested-1.jar was not tried: the module has no tests.");

    for (String module : List.of("jupiter", "junit", "testng")) {
      assertThat(project.directory.resolve(module + "/target/seen.txt"))
          .hasContent("shaded.lib.Fast");
    }
    assertThat(project.directory.resolve("jupiter/target/surefire-reports/TEST-app.ClientTest.xml"))
        .content()
        .doesNotContain("trials");
    project
        .mvn("package", "shade-optional:try-jar", "-pl", "jupiter", "-DskipTests")
        .succeeded()
        .says("jupiter-1.jar was not tried: the tests are skipped.");
  }

  @Test
  void aClassThatIsLoadedByNameFailsTheBuildUntilItIsKept() throws IOException {
    test(
        module("app", MINIMIZED, "").needsFromCentral(JUNIT).binds("check-jar").binds("try-jar"),
        "ClientTest",
        "org.junit.Test",
        "Client.run();");

    project
        .mvn("verify", "-Dmaven.test.failure.ignore")
        .failedInTests()
        .says(
            "and has no error.",
            "fails-in-jar: the test app.ClientTest#works",
            "lib.Fast, which lib.Api loads by name",
            "The tests show 1 error");
    JsonNode trial = project.built("app").jars().at("/trials/0");
    assertThat(trial.get("testsFailed").asInt()).isOne();
    assertThat(trial.at("/findings/0/kind").asText()).isEqualTo("fails-in-jar");

    project.mvn("shade-optional:report", "-Dshade-optional.failOnFault").failedInTests();
    assertThat(project.report().findValuesAsText("kind")).contains("fails-in-jar");

    project.mvn("verify", "-Dshade-optional.updateBaseline").succeeded();
    project
        .mvn("verify", "shade-optional:fix-jar")
        .succeeded()
        .says("keep lib/Fast from minimizeJar.", "With try-jar, 1 test passed");
    project.mvn("verify").succeeded().says("1 test passed on app/target/app-1.jar.");
  }

  @Test
  void aJvmThatCrashesOrHangsOnTheJarIsReportedAndLeavesNoProcess() throws IOException {
    test(
        module("crashes", MINIMIZED, "Runtime.getRuntime().halt(3);").needsFromCentral(JUNIT),
        "ClientTest",
        "org.junit.Test",
        "Client.run();");
    // Surefire 3.5.5 and some versions before it never end a JVM that has timed out.
    test(
        module("hangs", MINIMIZED, "Thread.sleep(Long.MAX_VALUE);")
            .needsFromCentral(JUNIT)
            .plugin(
                surefire(
                    "3.5.6", "<forkedProcessTimeoutInSeconds>4</forkedProcessTimeoutInSeconds>")),
        "ClientTest",
        "org.junit.Test",
        "Client.run();");

    project.mvn("package", "shade-optional:try-jar", FORKED, "-fae", "-T2").failedInTests();

    for (String module : List.of("crashes", "hangs")) {
      assertThat(project.built(module).jars().at("/trials/0/findings/0/message").asText())
          .startsWith("the tests finish without bundling");
    }
    assertThat(ProcessHandle.allProcesses().flatMap(each -> each.info().commandLine().stream()))
        .noneMatch(line -> line.contains(project.directory.toString()));
  }
}
