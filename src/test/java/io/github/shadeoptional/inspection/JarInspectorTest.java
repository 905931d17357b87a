package io.github.shadeoptional.inspection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.report.json.JarsJson;
import io.github.shadeoptional.rule.WarningKind;
import io.github.shadeoptional.testing.Compiled;
import io.github.shadeoptional.usage.Archive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** Each kind of finding, what it says, and the jars that are sound. */
class JarInspectorTest {
  private static final String MAIN =
      "package client; public class Main { void run() { lib.Api.run(); } }";
  private static final String API =
      "package lib; public class Api { public static void run() { new Helper(); } }";
  private static final String HELPER = "package lib; public class Helper {}";
  private static final String IDLE =
      "package lib; public class Idle { Object other = new other.Other(); }";
  private static final String OTHER = "package other; public class Other {}";

  @TempDir Path scratch;
  private Compiled code;

  @BeforeEach
  void compile() throws IOException {
    code = new Compiled(scratch, MAIN, API, HELPER, IDLE, OTHER);
  }

  private Shading shading() throws IOException {
    return new Shading(scratch, code, "lib -> other?").needs("lib").bundles("lib");
  }

  private static JarFinding only(Shading shading, WarningKind kind, boolean isError)
      throws Exception {
    List<JarFinding> findings = shading.inspect().findings();
    assertThat(findings)
        .map(each -> each.kind() + " " + each.isError())
        .containsExactly(kind + " " + isError);
    return findings.get(0);
  }

  @Test
  void aReferenceThatWasOpenBeforeIsNoFault() throws Exception {
    InspectedJar jar = shading().relocates("lib").inspect();
    assertThat(jar.findings()).isEmpty();
    assertThat(jar.summary())
        .isEqualTo("shaded.jar holds 1 library, 0 not relocated, and has no error.");
  }

  @Test
  void aFilteredClassIsNamedWithItsChainAndItsPatternAcceptsIt() throws Exception {
    Shading shading = shading().filtersOut("lib/Helper.class");
    JarFinding finding = only(shading, WarningKind.MISSING_CLASS, true);
    assertThat(finding.message())
        .isEqualTo("a filter leaves out classes of g:lib: lib.Api refers to lib.Helper.");
    assertThat(finding.chain()).containsExactly("client.Main", "lib.Api");
    assertThat(finding.location()).hasToString("client/pom.xml:98");
    assertThat(finding.xml()).isEqualTo("<include>lib/Helper.class</include>");
    assertThat(finding.patterns()).containsExactly("lib/Helper.class");
    shading.ignored.addAll(finding.patterns());
    assertThat(shading.inspect().findings()).isEmpty();
  }

  @Test
  void whatIsNotReachedIsAWarningUnlessItIsTheMainClass() throws Exception {
    JarFinding finding =
        only(shading().needs("other").relocates("other"), WarningKind.MISSING_CLASS, false);
    assertThat(finding.isDangling()).isTrue();
    assertThat(finding.xml()).isEqualTo("<include>g:other</include>");
    only(
        shading().needs("other").relocates("other").manifest("Main-Class", "lib.Idle"),
        WarningKind.MISSING_CLASS,
        true);
    assertThat(
            only(
                    shading().filtersOut("lib/Idle.class").manifest("Main-Class", "lib.Idle"),
                    WarningKind.MISSING_CLASS,
                    true)
                .message())
        .contains("the Main-Class is lib.Idle");
  }

  @ParameterizedTest
  @ValueSource(strings = {"other provided", "other?", "other"})
  void whatUsersBringOrReceiveIsThere(String declaration) throws Exception {
    assertThat(shading().needs(declaration).manifest("Main-Class", "lib.Idle").inspect().findings())
        .isEmpty();
  }

  @Test
  void aLibraryIsRecognisedWhateverHasRenamedIt() throws Exception {
    Shading shading =
        new Shading(scratch, code).needs("lib").secretlyBundles("lib").secretlyRelocates("lib");
    assertThat(only(shading, WarningKind.UNSEEN_LEAK, true).location())
        .hasToString("client/pom.xml:1");
    assertThat(new Shading(scratch, code).needs("lib?").secretlyBundles("lib").inspect().findings())
        .isEmpty();
  }

  @Test
  void aJarWithoutALibraryIsPassedOver() throws Exception {
    Shading shading = new Shading(scratch, code).needs("lib");
    Compiled.zip(code.jars.get("client"), shading.jar);
    assertThat(shading.inspectAsItIs()).isEmpty();
  }

  @Test
  void versionedClassesNeedTheAttributeAndTheirNewNames() throws Exception {
    // A class that exists in a version only is no second finding.
    code.put("lib", "META-INF/MANIFEST.MF", "Multi-Release: true\n")
        .put(
            "lib",
            "META-INF/versions/9/lib/Helper.class",
            code.jars.get("lib").remove("lib/Helper.class"));
    assertThat(
            only(shading().manifest("Multi-Release", "false"), WarningKind.MULTI_RELEASE, false)
                .message())
        .contains("has lost the attribute Multi-Release, so 1 kB");
    assertThat(shading().manifest("Multi-Release", "true").inspect().findings()).isEmpty();
    assertThat(
            only(
                    shading().relocates("lib").manifest("Multi-Release", "true"),
                    WarningKind.MULTI_RELEASE,
                    true)
                .xml())
        .contains("<shadedPattern>META-INF/versions/9/shaded/lib/<");
  }

  @Test
  void aLibrarysDescriptorMustNotSpeakForTheJar() throws Exception {
    ClassWriter descriptor = new ClassWriter(0);
    descriptor.visit(Opcodes.V9, Opcodes.ACC_MODULE, "module-info", null, null, null);
    descriptor.visitModule("the.lib", 0, null);
    code.put("lib", "META-INF/versions/9/module-info.class", descriptor.toByteArray());
    assertThat(shading().inspect().findings()).isEmpty();
    assertThat(
            only(shading().manifest("Multi-Release", "true"), WarningKind.FOREIGN_MODULE, false)
                .message())
        .contains("the.lib");
  }

  @Test
  void classesMustLieInTheAllowedPackages() throws Exception {
    Shading shading = shading();
    shading.allowed.addAll(List.of("client", "li"));
    assertThat(only(shading, WarningKind.FOREIGN_PACKAGE, true).xml())
        .isEqualTo(
            "<relocation><pattern>lib</pattern><shadedPattern>client.shaded.lib</shadedPattern></relocation>");
    shading.allowed.add("lib");
    assertThat(shading.inspect().findings()).isEmpty();
  }

  @Test
  void aClassThatCannotBeReadIsNamed() throws Exception {
    code.put("lib", "lib/Damaged.class", "no bytecode");
    assertThat(only(shading(), WarningKind.NOT_INSPECTED, false).message())
        .contains("lib/Damaged.class");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 200})
  void aTruncatedJarIsAnErrorThatNamesIt(int length) throws Exception {
    Shading shading = shading();
    shading.inspect();
    Files.write(shading.jar, Arrays.copyOf(Files.readAllBytes(shading.jar), length));
    assertThatThrownBy(shading::inspectAsItIs)
        .isInstanceOf(FileAccessException.class)
        .hasMessageContaining("shaded.jar cannot be read");
  }

  @Test
  void anEntryPastTheLimitIsRefused() throws Exception {
    Shading shading = shading();
    Compiled.zip(Map.of("lib/Api.class", new byte[Archive.LARGEST_ENTRY + 1]), shading.jar);
    assertThatThrownBy(shading::inspectAsItIs)
        .hasMessageContaining("lib/Api.class is larger than the 64 MB");
  }

  @Test
  void findingsSurviveTheirJsonWhateverAnEntryIsCalled() throws Exception {
    code.put("lib", "../\"<b>\n.class", code.jars.get("lib").get("lib/Helper.class"));
    Shading shading = shading();
    shading.allowed.add("client");
    Map<String, byte[]> entries = new TreeMap<>(code.jars.get("lib"));
    entries.putAll(code.jars.get("client"));
    Compiled.zip(entries, shading.jar);
    List<InspectedJar> jars = shading.inspectAsItIs();
    Path json =
        Files.writeString(
            scratch.resolve("jars.json"), JarsJson.of(shading.project.named("client"), jars));
    assertThat(jars.get(0).errors().get(0).message()).contains("../\"<b>");
    assertThat(JarsJson.read(json, scratch)).isEqualTo(jars);
  }

  @Test
  void manyEntriesAreAcceptedByTheirFolders() {
    assertThat(
            FaultCollector.patternsFor(
                new TreeSet<>(
                    List.of(
                        "a/b/c/A.class",
                        "a/b/c/B.class",
                        "a/b/d/A.class",
                        "a/b/d/e/A.class",
                        "a/b/d/f/A.class"))))
        .containsExactly("a/b/c/**", "a/b/d/**");
  }
}
