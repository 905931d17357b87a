package io.github.shadeoptional.jar;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.linker.archive.Archive;
import io.github.shadeoptional.linker.archive.ClassNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Whom a failing test blames, with real class loaders in the place of Surefire. */
class JarTrialTest extends InMemory {
  private static final String API =
      "package lib; public class Api { public static void run() throws Exception {"
          + " Class.forName(System.getProperty(\"a\", \"lib\") + \".Fast\"); } }";
  private static final String CALLS_MODULE =
      "public static void works() throws Exception { client.Main.run(); }";

  private BenchInThisJvm bench;

  private void compileTests(String members, String... more) throws IOException {
    compile(
        "lib.Api.run();",
        Lists.concat(
                List.of(
                    API,
                    "package lib; public interface Codec {}",
                    "package lib; public class Fast implements Codec {}",
                    "package lib; public class Safe implements Codec {}",
                    "package lib; public class Spare {}",
                    "package tests; public class MainTest { %s }".formatted(members)),
                List.of(more))
            .toArray(String[]::new));
    bench = new BenchInThisJvm(scratch);
  }

  /** Maven has the tests in a folder. */
  private Shading bundling(String... graph) throws IOException {
    Shading shading = shading(graph).needs("lib").bundles("lib");
    Path folder = Files.createTempDirectory(scratch, "tests");
    for (Map.Entry<String, byte[]> entry : code.jars.get("tests").entrySet()) {
      Files.createDirectories(folder.resolve(entry.getKey()).getParent());
      Files.write(folder.resolve(entry.getKey()), entry.getValue());
    }
    shading.libraries.put("tests", folder);
    return shading;
  }

  @Test
  void aSoundJarPassesInOneRun() throws Exception {
    compileTests(CALLS_MODULE);
    assertThat(bundling().tryTests(bench).summary()).isEqualTo("1 test passed on shaded.jar.");
    assertThat(bench.paths).hasSize(1);
  }

  @Test
  void manyTestsWithOneCauseAreOneFindingWhoseRemedyKeepsTheKind() throws Exception {
    compileTests(CALLS_MODULE + CALLS_MODULE.replace("works", "worksToo"));
    TriedJar tried =
        bundling().minimizesAway("lib/Fast.class").secretlyDrops("lib/S*.class").tryTests(bench);
    assertThat(tried.summary()).isEqualTo("2 tests ran on shaded.jar, and 2 fail only there.");
    assertThat(tried.findings())
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(inShort(finding)).isEqualTo("fails-in-jar error g:lib:1");
              assertThat(finding.message())
                  .contains(
                      "tests.MainTest#works (and 1 more)",
                      "ClassNotFoundException: lib.Fast",
                      "minimizeJar leaves out classes of g:lib: lib.Fast, which lib.Api loads by"
                          + " name");
              assertThat(finding.remedy().sentence())
                  .isEqualTo("have a filter for g:lib keep lib/Fast, lib/Safe from minimizeJar");
            });
  }

  @Test
  void aClassThatTheJvmLinksIsBlamedOnTheClassThatNamesIt() throws Exception {
    compileTests(CALLS_MODULE);
    assertThat(bundling().filtersOut("lib/Api.class").tryTests(bench).findings())
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .contains("lib.Api, which client.Main needs");
  }

  @Test
  void nothingThatTheJarIsMeantToHoldIsThereASecondTime() throws Exception {
    compileTests(CALLS_MODULE, "package helper; public class Helper {}");
    code.put("helper", "lib/Fast.class", code.jars.get("lib").get("lib/Fast.class"));
    Shading shading = bundling().needs("helper test").minimizesAway("lib/Fast.class");
    shading.client.with("unreduced");
    assertThat(shading.tryTests(bench).failed()).isOne();
    List<String> classes =
        Lists.flatMap(BenchInThisJvm.entriesOf(bench.paths.get(0)), JarTrialTest::classesIn);
    assertThat(classes)
        .doesNotHaveDuplicates()
        .contains("lib/Api.class", "client/Main.class", "helper/Helper.class")
        .doesNotContain("lib/Fast.class");
  }

  private static List<String> classesIn(Path entry) {
    try (Archive archive = Archive.open(entry)) {
      return Lists.filter(archive.entries(), ClassNames::isClass);
    }
  }

  @Test
  void theTestsTheirFilesAndTheirLibrariesAreRenamed() throws Exception {
    compileTests(
        "public static void works() throws Exception { lib.Codec codec = helper.Helper.make();"
            + " java.util.Properties all = new java.util.Properties();"
            + " all.load(MainTest.class.getResourceAsStream(\"/lib/test.properties\"));"
            + " Class.forName(all.getProperty(\"codec\")).cast(codec); }",
        "package helper; public class Helper { public static lib.Codec make() { return new"
            + " lib.Safe(); } }");
    code.put("tests", "lib/test.properties", "codec=lib.Safe");
    assertThat(
            bundling("helper -> lib")
                .needs("helper test")
                .relocates("lib")
                .tryTests(bench)
                .hasPassed())
        .isTrue();
  }

  @Test
  void aLibraryBesideTheJarKeepsTheOldNamesThatItNeeds() throws Exception {
    compileTests(
        "public static void works() { host.Host.start(); }",
        "package host; public class Host { public static void start() { new lib.Safe(); } }");
    assertThat(
            bundling("host -> lib")
                .needs("host provided")
                .relocates("lib")
                .tryTests(bench)
                .hasPassed())
        .isTrue();
  }

  @Test
  void aTestThatItselfNeedsWhatIsGoneIsNotTried() throws Exception {
    compileTests(
        CALLS_MODULE + "public static void spare() { new lib.Spare(); }",
        "package tests; public class FieldTest { static void take(lib.Spare spare) {} }");
    TriedJar tried = bundling().minimizesAway("lib/Spare.class").tryTests(bench);
    assertThat(tried.findings()).isEmpty();
    assertThat(tried.summary())
        .contains(
            "1 test passed",
            "that themselves need a class which the jar lacks (1)",
            "1 class among the tests cannot be loaded");
  }

  @Test
  void aTestThatHandsARelocatedTypeToTheHostIsNotTried() throws Exception {
    compileTests(
        "public static void works() { host.Host.take(new lib.Safe()); }",
        "package host; public class Host { public static void take(lib.Codec codec) {} }");
    assertThat(
            bundling("host -> lib")
                .needs("host provided")
                .relocates("lib")
                .tryTests(bench)
                .summary())
        .contains("was not tried", "share a relocated type");
  }

  @Test
  void aTestThatAlwaysFailsIsNotTried() throws Exception {
    compileTests("public static void fails() { throw new AssertionError(); }");
    assertThat(bundling().tryTests(bench).summary())
        .isEqualTo("shaded.jar was not tried: the tests that also fail without bundling (1).");
  }

  @Test
  void aFailureThatShowsNoCauseNamesNone() throws Exception {
    compileTests(
        "public static void works() { if (MainTest.class.getResource(\"/data.txt\") == null) {"
            + " throw new IllegalStateException(); } }");
    code.put("lib", "data.txt", "a");
    Shading shading = bundling().filtersOut("data.txt");
    assertThat(shading.tryTests(bench).findings())
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .endsWith("That shows no cause in the POM.");
    shading.ignored.add("tests/MainTest.class");
    assertThat(shading.tryTests(bench).summary()).contains("ignoreEntries accepts (1)");
  }

  @Test
  void aModuleWithoutTestsIsNotTried() throws Exception {
    compile("lib.Api.run();", API);
    assertThat(
            shading().needs("lib").bundles("lib").tryTests(new BenchInThisJvm(scratch)).summary())
        .isEqualTo("shaded.jar was not tried: the module has no tests.");
  }

  @Test
  void anEmptyLibraryIsNoReasonToRunTheTestsAgain() throws Exception {
    compile("lib.Api.run();", API);
    code.put("empty", "META-INF/LICENSE", "text")
        .put("empty", "META-INF/MANIFEST.MF", "Manifest-Version: 1.0\n")
        .put("empty", "META-INF/maven/g/empty/pom.xml", "<project/>");
    assertThat(shading().needs("lib", "empty").bundles("empty").isWorthTrying()).isFalse();
    assertThat(shading().needs("lib", "empty").bundles("empty", "lib").isWorthTrying()).isTrue();
  }
}
