package io.github.shadeoptional.jar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.linker.archive.Archive;
import io.github.shadeoptional.report.json.JarsJson;
import io.github.shadeoptional.testing.Compiled;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of finding, what it says, and the jars that are sound. */
class JarInspectorTest {
  private static final String MAIN =
      "package client; public class Main { void run() { lib.Api.run(); } }";
  private static final String API =
      "package lib; public class Api { public static void run() { new Helper(); } }";
  private static final String HELPER = "package lib; public class Helper {}";
  private static final String IDLE =
      "package lib; public class Idle { public static void main(String[] a) { new other.Other(); }"
          + " }";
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

  private static Finding only(Shading shading, FindingKind kind, boolean isError) throws Exception {
    List<Finding> findings = shading.inspect().findings();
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
        .isEqualTo(
            "shaded.jar holds 1 library, 0 not relocated, and has no error. Reading does not show"
                + " all that is loaded by name.");
  }

  @Test
  void aFilteredClassIsNamedWithItsChainAndItsPatternAcceptsIt() throws Exception {
    Shading shading = shading().filtersOut("lib/Helper.class");
    Finding finding = only(shading, FindingKind.MISSING_CLASS, true);
    assertThat(finding.message())
        .isEqualTo(
            "a filter that excludes lib/Helper.class leaves out classes of g:lib: lib.Api refers to"
                + " lib.Helper.");
    assertThat(finding.chain()).containsExactly("client.Main", "lib.Api");
    assertThat(finding.location()).hasToString("client/pom.xml:96");
    assertThat(finding.remedy().sentence())
        .startsWith("take the exclude lib/Helper.class out of the filter");
    assertThat(finding.patterns()).containsExactly("lib/Helper.class");
    shading.ignored.addAll(finding.patterns());
    assertThat(shading.inspect().findings()).isEmpty();
  }

  @Test
  void whatIsNotReachedIsAWarningUnlessItIsTheMainClass() throws Exception {
    Finding finding =
        only(shading().needs("other").relocates("other"), FindingKind.MISSING_CLASS, false);
    assertThat(finding.isDangling()).isTrue();
    assertThat(finding.remedy().edits()).isEmpty();
    assertThat(
            only(
                    shading().needs("other").relocates("other").manifest("Main-Class", "lib.Idle"),
                    FindingKind.MISSING_CLASS,
                    true)
                .remedy()
                .xml())
        .isEqualTo("<include>g:other</include>");
    assertThat(
            only(
                    shading().filtersOut("lib/Idle.class").manifest("Main-Class", "lib.Idle"),
                    FindingKind.MISSING_CLASS,
                    true)
                .message())
        .contains("the Main-Class is lib.Idle");
  }

  @ParameterizedTest
  @ValueSource(strings = {"other provided", "other?"})
  void whatUsersBringIsThere(String declaration) throws Exception {
    assertThat(shading().needs(declaration).manifest("Main-Class", "lib.Idle").inspect().findings())
        .isEmpty();
  }

  @Test
  void aLibraryIsRecognisedWhateverHasRenamedIt() throws Exception {
    Shading shading =
        new Shading(scratch, code).needs("lib").secretlyBundles("lib").secretlyRelocates("lib");
    assertThat(only(shading, FindingKind.UNSEEN_LEAK, true).location())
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
    JsonNode json =
        new ObjectMapper()
            .readTree(JarsJson.of(shading.project.named("client"), jars, List.of(), List.of()));
    assertThat(jars.get(0).errors().get(0).message()).contains("../\"<b>");
    assertThat(json.at("/jars/0/findings/0/message").asText())
        .isEqualTo(jars.get(0).errors().get(0).message());
  }
}
