package io.github.shadeoptional.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.common.Option;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.jar.InspectedJar;
import io.github.shadeoptional.jar.Part;
import io.github.shadeoptional.leak.rule.Settings;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.report.html.HtmlReport;
import io.github.shadeoptional.report.json.ReportJson;
import io.github.shadeoptional.report.json.Sarif;
import io.github.shadeoptional.testing.PlainWorld;
import io.github.shadeoptional.testing.SarifSchema;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

/** The three files of the report, on plain values. */
class FormatsTest {
  private static final String HOSTILE = "<script>alert(\"x\")</script>&'[a](b){0}${x}\\";

  @TempDir Path directory;

  /** A module named {@code name} in {@code folder}, whose declarations start on that line. */
  private ReactorModule module(String name, String folder, int firstLine, String... declared) {
    Path pom = directory.resolve(folder).resolve("pom.xml");
    return new ReactorModule(
        Coordinates.of(ArtifactKey.jar("g", name), "1"),
        new Location(folder + "/pom.xml", pom, 1, 1),
        IntStream.range(0, declared.length)
            .mapToObj(
                i ->
                    PlainWorld.declaration(
                        declared[i],
                        Declaration.Origin.OWN,
                        new Location(folder + "/pom.xml", pom, firstLine + i, 1)))
            .toList(),
        List::of,
        key -> Optional.empty());
  }

  private Report hostile() {
    String library = HOSTILE + "lib";
    return new PlainWorld()
        .with(
            module(HOSTILE, "a b#%&'ü", 7, library + ":" + HOSTILE),
            PlainWorld.bundling(List.of(library)))
        .with(module(HOSTILE + "user", "user", 1, HOSTILE), PlainWorld.bundling(List.of(library)))
        .report(PlainWorld.DEFAULTS);
  }

  private static Document parse(String html) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(html)));
  }

  @Test
  void markupStaysTextInThePageWhichLoadsNothing() throws Exception {
    String html = HtmlReport.of(hostile(), goal -> "mvn " + goal);

    Document page = parse(html);
    assertThat(page.getElementsByTagName("script").getLength()).isZero();
    assertThat(page.getElementsByTagName("svg").item(0).getTextContent())
        .contains(HOSTILE + "user receives 1 from " + HOSTILE);
    assertThat(page.getDocumentElement().getTextContent())
        .contains(
            "g:" + HOSTILE + "lib:" + HOSTILE,
            "a b#%&'ü/pom.xml:7",
            "add <optional>true</optional>");
    assertThat(html)
        .doesNotContain("src=", "url(", "@import", "http:", "https:")
        .doesNotContainPattern("href=\"[^#]");
  }

  @Test
  void markupStaysTextInJson() throws IOException {
    JsonNode bundled =
        new ObjectMapper().readTree(ReportJson.of(hostile())).at("/modules/0/bundled/0");

    assertThat(bundled.get("version").asText()).isEqualTo(HOSTILE);
    assertThat(bundled.at("/receivers/0/module").asText()).isEqualTo("g:" + HOSTILE + "user:1");
  }

  @Test
  void markupMakesNoLinkInSarifAndPathsAreUris() throws IOException {
    JsonNode result =
        SarifSchema.validRun(Sarif.of(hostile(), directory, "1", "mvn fix")).at("/results/0");

    assertThat(result.at("/message/text").asText())
        .startsWith("<script>alert(\"x\")</script>&'\\[a\\](b){{0}}${{x}}\\\\ bundles");
    assertThat(
            URI.create(result.at("/locations/0/physicalLocation/artifactLocation/uri").asText())
                .getPath())
        .isEqualTo("a b#%&'ü/pom.xml");
  }

  @Test
  void theSchemaRejectsWhatIsNotSarif() throws IOException {
    String broken =
        Sarif.of(hostile(), directory, "1", "mvn fix").replace("\"error\"", "\"fatal\"");

    assertThat(SarifSchema.violations(new ObjectMapper().readTree(broken))).isNotEmpty();
  }

  private JsonNode results(int firstLine, String version, Settings settings) throws IOException {
    Report report =
        new PlainWorld("u:" + version + " -> a, b", "v -> c")
            .with(
                module("core", "java/core", firstLine, "u:" + version, "c?", "v"),
                PlainWorld.bundling(List.of("a", "b", "c")))
            .report(settings);
    return SarifSchema.validRun(Sarif.of(report, directory.resolve("java"), "1", "mvn fix"))
        .get("results");
  }

  @Test
  void eachEditIsAResultWhoseFingerprintSurvivesMovesAndUpgrades() throws IOException {
    JsonNode before = results(5, "1", PlainWorld.DEFAULTS);
    JsonNode after = results(50, "2", PlainWorld.DEFAULTS);

    assertThat(before.findValuesAsText("startLine")).containsExactly("5", "5");
    assertThat(after.findValuesAsText("startLine")).containsExactly("50", "50");
    assertThat(after.findValues("partialFingerprints"))
        .isEqualTo(before.findValues("partialFingerprints"))
        .hasSize(2)
        .doesNotHaveDuplicates();
  }

  @Test
  void aResultSpansItsDeclarationAndHasTheFingerprintThatGitHubReads() throws IOException {
    Files.writeString(
        Files.createDirectories(directory.resolve("java/core")).resolve("pom.xml"),
        "<project><dependencies>\n"
            + "  <dependency>\n"
            + "    <artifactId>u</artifactId>\n"
            + "  </dependency>\n"
            + "</dependencies></project>");

    JsonNode result = results(2, "1", PlainWorld.DEFAULTS).get(0);

    assertThat(result.findValue("region"))
        .hasToString("{\"startLine\":2,\"startColumn\":3,\"endLine\":4,\"endColumn\":16}");
    assertThat(result.get("partialFingerprints").fieldNames())
        .toIterable()
        .containsExactly("primaryLocationLineHash");
  }

  @Test
  void pathsAreThoseThatGitKnowsUnderASymbolicLink() throws IOException {
    Files.createDirectories(directory.resolve("checkout/.git"));
    Files.createFile(
        Files.createDirectories(directory.resolve("checkout/sources/core")).resolve("pom.xml"));
    Files.createSymbolicLink(directory.resolve("java"), directory.resolve("checkout/sources"));

    assertThat(results(1, "1", PlainWorld.DEFAULTS).findValuesAsText("uri"))
        .containsOnly("sources/core/pom.xml");
  }

  @Test
  void aSharedDependencyIsAResultUnderStrict() throws IOException {
    assertThat(
            results(1, "1", new Settings(Option.STRICT::equals, List.of(), "true", Set.of()))
                .findValuesAsText("ruleId"))
        .containsExactly(
            "bundled-dependency-leaks", "bundled-dependency-leaks", "bundled-dependency-shared");
  }

  @Test
  void locationsStartAtTheGitRepository() throws IOException {
    assertThat(results(1, "1", PlainWorld.DEFAULTS).findValuesAsText("uri"))
        .containsOnly("core/pom.xml");
    Files.createDirectory(directory.resolve(".git"));
    assertThat(results(1, "1", PlainWorld.DEFAULTS).findValuesAsText("uri"))
        .containsOnly("java/core/pom.xml");
  }

  @Test
  void aLargeReactorGetsABoundedPictureAndAllItsFindings() throws Exception {
    PlainWorld world = new PlainWorld();
    for (int i = 0; i < 300; i++) {
      List<String> libraries =
          IntStream.range(i, i + 17).mapToObj(library -> "lib" + library).toList();
      List<String> declared = new ArrayList<>(libraries);
      declared.addAll(i == 0 ? List.of() : List.of("module" + i / 3));
      world.with(PlainWorld.module("module" + i, declared), PlainWorld.bundling(libraries));
    }

    String html = HtmlReport.of(world.report(PlainWorld.DEFAULTS), goal -> "mvn " + goal);

    assertThat(parse(html).getElementsByTagName("rect").getLength()).isEqualTo(20 * 32);
    assertThat(html).contains("Shown are the worst 20 of 100 modules and 32 of 299 receivers.");
    assertThat(html.split("add &lt;optional&gt;", -1)).hasSize(300 * 17 + 1);
    assertThat(html.split("class=\"module\" open", -1)).hasSize(3 + 1);
  }

  private Report withFindings(int count) {
    Report report = hostile();
    ReactorModule module = report.modules.get(0).result.module;
    List<Finding> findings =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    Finding.of(FindingKind.MISSING_CLASS, "cause" + i, module.pom, HOSTILE)
                        .isError(i == count - 1)
                        .chain(List.of(HOSTILE, "last.Class"))
                        .build())
            .toList();
    Part part =
        Part.of(
            Optional.of(Coordinates.of(ArtifactKey.jar("g", HOSTILE), "1")), 5000, 4, 4, 1, 3000);
    report.shipment.addJars(
        module,
        List.of(
            InspectedJar.of(HOSTILE)
                .isMain(true)
                .libraries(1)
                .notRelocated(List.of())
                .findings(findings)
                .parts(List.of(part))
                .build()),
        List.of());
    report.shipment.licences.put(part.library().orElseThrow(), HOSTILE + "licence");
    report.shipment.noticesNotJudged.add(module);
    return report;
  }

  @Test
  void thePageAnswersThreeQuestionsAndShowsWhatAJarIsMadeOf() throws Exception {
    Document page = parse(HtmlReport.of(withFindings(2), goal -> "mvn " + goal));
    assertThat(page.getElementsByTagName("script").getLength()).isZero();
    assertThat(page.getDocumentElement().getTextContent())
        .containsSubsequence(
            "2 leaks",
            "1 error and 1 warning (missing-class) in 1 jar.",
            "not judged",
            "mvn check-notice",
            "error missing-class",
            "last.Class",
            "warning missing-class",
            "Of its 5 kB, 3 kB are classes that neither code nor",
            HOSTILE + "licenceyesnot judged1 of 4");
  }

  @Test
  void sarifEndsAtTheLimitOfGitHubWithErrorsFirst() throws IOException {
    JsonNode run =
        new ObjectMapper()
            .readTree(Sarif.of(withFindings(5_000), directory, "1", "mvn fix"))
            .at("/runs/0");
    assertThat(run.get("results").size()).isEqualTo(5_000);
    assertThat(run.at("/results/2/level").asText()).isEqualTo("error");
    assertThat(run.at("/invocations/0/toolExecutionNotifications/0/message/text").asText())
        .startsWith("2 more findings");
  }
}
