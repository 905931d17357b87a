package io.github.shadeoptional.jar;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.project.prediction.BuiltJar;
import io.github.shadeoptional.testing.Compiled;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;

/** Each jar is judged with what lies beside it when it is really run. */
class WaysToRunTest extends InMemory {
  private static final String API =
      "package lib; public class Api { public static void run() { new Helper(); } }";
  private static final String HELPER = "package lib; public class Helper {}";
  private static final String CALLS_OTHER =
      "package lib; public class Api { public static void run() { new other.Other(); } }";
  private static final String OTHER = "package other; public class Other {}";

  private Shading withoutHelper() throws IOException {
    compile("lib.Api.run();", API, HELPER);
    return shading().needs("lib").bundles("lib").filtersOut("lib/Helper.class");
  }

  @Test
  void thePomsDependenciesDoNotMaskWhatAnExecutableJarLacks() throws Exception {
    Shading shading = withoutHelper();
    shading.client.with("unreduced");
    none(shading);
    breaks(
        shading.manifest("Main-Class", "client.Main"), "missing-class error g:lib:1", "lib.Helper");
  }

  @Test
  void norWhatASideJarLacks() throws Exception {
    Shading shading = withoutHelper();
    shading.client.with("attached", "unreduced");
    breaks(shading, "missing-class error g:lib:1", "lib.Helper");
  }

  @Test
  void norDoesTheSameLibraryBeneathAProvidedOne() throws Exception {
    compile("lib.Api.run();", API, HELPER, "package host; public class Host {}");
    breaks(
        shading("host -> lib")
            .needs("lib", "host provided")
            .bundles("lib")
            .filtersOut("lib/Helper.class"),
        "missing-class error g:lib:1",
        "lib.Helper");
  }

  @Test
  void aHostMaySupplyAWholeLibraryToAnExecutableJar() throws Exception {
    compile("lib.Api.run(); new other.Other();", API, HELPER, OTHER);
    only(
        shading().needs("lib", "other").bundles("lib").manifest("Main-Class", "client.Main"),
        "missing-class warning g:other:1",
        "only its POM brings");
  }

  @Test
  void theClassPathOfTheManifestCounts() throws Exception {
    compile("lib.Api.run(); new other.Other();", API, HELPER, OTHER);
    none(
        shading()
            .needs("lib", "other")
            .bundles("lib")
            .manifest("Main-Class", "client.Main", "Class-Path", "lib/other-1.jar"));
  }

  @Test
  void soDoTheJarsUnderLib() throws Exception {
    compile("lib.Api.run(); new other.Other();", API, HELPER, OTHER);
    Shading shading =
        shading().needs("lib", "other").bundles("lib").manifest("Main-Class", "client.Main");
    none(shading.adds("lib/other-1.jar", Files.readAllBytes(shading.libraries.get("other"))));
  }

  @ParameterizedTest
  @CsvSource({
    "Main-Class, client.Mian, neither the module nor",
    "Main-Class, lib.Api, no method main",
    "Premain-Class, client.Main, no method premain",
    "Agent-Class, client.Gone, neither the module nor"
  })
  void theJvmHasToAcceptTheClassesOfTheManifest(String attribute, String value, String words)
      throws Exception {
    compile("lib.Api.run();", API, HELPER);
    only(
        shading().needs("lib").bundles("lib").manifest(attribute, value),
        "bad-manifest error",
        words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "static void main(String[] a) {}",
        "void main() {}",
        "public void main(String[] a) {}"
      })
  void aMainMethodThatOnlyANewerJdkAcceptsIsFine(String method) throws Exception {
    compile(
        "lib.Api.run();",
        API,
        HELPER,
        "package client; public class Start { %s }".formatted(method));
    none(shading().needs("lib").bundles("lib").manifest("Main-Class", "client.Start"));
  }

  @Test
  void aJarWithoutOwnClassesStartsFromThoseOfItsLibraries() throws Exception {
    compile("", CALLS_OTHER, OTHER);
    code.jars.get("client").clear();
    only(
        shading("lib -> other").needs("lib").bundles("lib").relocates("other"),
        "missing-class error g:other:1",
        "not bundled");
    only(
        shading("lib -> other").needs("lib").bundles("lib"),
        "missing-class warning g:other:1",
        "neither in the jar");
  }

  @Test
  void aJarThatBundlesNothingFailsOnlyForRenamedReferences() throws Exception {
    compile("lib.Api.run();", API, HELPER);
    breaks(
        shading().needs("lib").relocates("lib"),
        "missing-class error g:lib:1",
        "not bundled",
        "lib");
  }

  @Test
  void aSideJarsReducedPomStripsTheThinMainJar() throws Exception {
    compile("lib.Api.run();", API, HELPER);
    Shading shading = shading().needs("lib").bundles("lib");
    shading.client.with("attached");
    none(shading);
    assertThat(shading.inspectAsItIs().get(1).findings())
        .map(InMemory::inShort)
        .containsExactly("missing-class warning g:lib:1");
  }

  @Test
  void aRelocationThatMatchesNothingIsAWarning() throws Exception {
    compile("lib.Api.run();", API, HELPER);
    only(
        shading().needs("lib").bundles("lib").relocates("lbi"), "unused-relocation warning", "lbi");
  }

  @Test
  void theModulesOfTheJdksToolsAreTheJdk() throws Exception {
    compile("lib.Api.run(); com.sun.tools.attach.VirtualMachine.list();", API, HELPER);
    only(
        shading().needs("lib").bundles("lib").relocates("com"),
        "missing-class error",
        "of the JDK");
  }

  @Test
  void aClassOfAnUnknownJavaReleaseIsStillRead() throws Exception {
    compile("lib.Api.run();", API, HELPER);
    byte[] newer = code.jars.get("lib").get("lib/Api.class").clone();
    newer[7] = 120;
    only(
        shading()
            .needs("lib")
            .bundles("lib")
            .filtersOut("lib/Helper.class")
            .adds("lib/Api.class", newer),
        "missing-class error g:lib:1",
        "lib.Helper");
  }

  @Test
  void testClassesAreNoPartOfAnAttachedJarThatHoldsNone() throws Exception {
    compile("lib.Api.run();", API, HELPER);
    code.put("tests", "settings.txt", "for tests")
        .put("tests", "META-INF/services/java.sql.Driver", "lib.Helper");
    Shading shading = shading().needs("lib").bundles("lib");
    shading.client.with("attached", "unreduced");
    none(shading);
  }

  @Test
  void aJarThatIsNotJudgedAsABundleDoesNotSpeakForStranded() throws Exception {
    compile("lib.Api.run();", API, HELPER);
    code.put("data", "data.txt", "no class");
    for (String library : List.of("lib", "data")) {
      Shading shading = shading().needs(library).bundles(library);
      Compiled.zip(code.jars.get("client"), shading.jar);
      assertThat(shading.inspectAsItIs().stream().anyMatch(InspectedJar::isMain))
          .isEqualTo(library.equals("lib"));
    }
  }

  @Test
  void aSideJarThatHoldsOnlyWhatIsLackingIsMadeToLieBesideIt() throws Exception {
    compile("lib.Api.run();", API, HELPER);
    Path companion =
        Compiled.zip(
            Map.of("lib/Helper.class", code.jars.get("lib").get("lib/Helper.class")),
            scratch.resolve("part.jar"));
    Shading split = shading().needs("lib").bundles("lib").filtersOut("lib/Helper.class");
    split.furtherJars.add(BuiltJar.side(companion, "part", List.of()));
    only(split, "missing-class warning g:lib:1", "in the side jar part");

    Shading beside = shading().needs("lib").bundles("lib").filtersOut("lib/Helper.class");
    beside.furtherJars.add(BuiltJar.side(beside.libraries.get("lib"), "whole", List.of()));
    only(beside, "missing-class error g:lib:1", "filter");
  }

  @Test
  void aProvidedJarWithTheSameRewrittenClassIsNotTakenForBundled() throws Exception {
    compile("lib.Api.run();", API, HELPER, "package host; public class Host {}");
    ClassWriter rewritten = new ClassWriter(0);
    new ClassReader(code.jars.get("lib").get("lib/Api.class"))
        .accept(rewritten, ClassReader.SKIP_DEBUG);
    code.put("host", "lib/Api.class", rewritten.toByteArray());
    Shading shading =
        shading()
            .needs("lib", "host provided")
            .bundles("lib")
            .adds("lib/Api.class", rewritten.toByteArray());
    assertThat(shading.inspect().notRelocated()).containsExactly("g:lib");
  }

  @Test
  void aClassThatAnAntTaskHasAddedIsThatOfTheLibraryThatIsThereWhole() throws Exception {
    compile(
        "lib.Api.run();",
        API,
        HELPER,
        "package host; public class Host {}",
        "package other; public class Other {}");
    code.put("host", "other/Other.class", code.jars.get("other").get("other/Other.class"));
    Shading shading =
        shading()
            .needs("lib", "host provided", "other provided")
            .bundles("lib")
            .secretlyBundles("other");
    assertThat(shading.inspect().notRelocated()).containsExactly("g:lib", "g:other");
  }

  @Test
  void aVersionedClassOfABundledLibraryIsNotThatOfAProvidedOne() throws Exception {
    compile("lib.Api.run();", API, HELPER, "package host; public class Host {}");
    code.put(
        "lib", "META-INF/versions/9/host/Host.class", code.jars.get("host").get("host/Host.class"));
    Shading shading =
        shading().needs("lib", "host provided").bundles("lib").manifest("Multi-Release", "true");
    assertThat(shading.inspect().notRelocated()).containsExactly("g:lib");
  }
}
