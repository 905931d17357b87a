package io.github.shadeoptional.run.baseline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.common.UserMistakeException;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.project.prediction.BuiltJar;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a baseline accepts, and what an update does to its text. */
class BaselineTest {
  private static final String HEAD =
      "# shade-optional baseline, formatVersion 1\n# module | check | kind | severity | jar | subject | what is lacking or wrong\n\n";
  private static final Coordinates APP =
      Coordinates.of(ArtifactKey.jar("g", "app"), "1.2-SNAPSHOT");
  private static final Claim JARS =
      Claim.of(APP, "check-jar", Set.of()).withJars(Set.of("main", "tool.jar"));
  private static final String FILTER =
      "g:app | check-jar | missing-class | error | main | exclude a/** | a/A.class a/B.class\n";

  private static Finding.Builder missing(String subject, String... names) {
    return Finding.of(
            FindingKind.MISSING_CLASS, subject, new Location("app/pom.xml", null, 5, 1), "text")
        .module("g:app")
        .jar("main")
        .isError(true)
        .names(List.of(names));
  }

  private static boolean accepts(String text, Finding.Builder finding) {
    return baseline(text).accepting(JARS, List.of(finding.build())).get(0).isAccepted();
  }

  private static String updated(String text, Claim claim, Finding.Builder... findings) {
    return new String(
        baseline(text).with(claim, Lists.map(List.of(findings), Finding.Builder::build)), UTF_8);
  }

  private static Baseline baseline(String text) {
    return new Baseline(text.getBytes(UTF_8), "base.txt");
  }

  @Test
  void itAcceptsNoMoreThanItSaw() {
    String text = updated("", JARS, missing("exclude a/**", "a/B.class", "a/A.class"));
    assertThat(text).isEqualTo(HEAD + FILTER);
    assertThat(
            accepts(
                text,
                missing("exclude a/**", "a/A.class")
                    .libraries(List.of("g:lib:2"))
                    .location(new Location("pom.xml", null, 9, 1))))
        .isTrue();
    assertThat(accepts(text, missing("exclude a/**", "a/A.class", "a/C.class"))).isFalse();
    assertThat(accepts(text, missing("minimizeJar", "a/A.class"))).isFalse();
    assertThat(accepts(text, missing("exclude a/**", "a/A.class").jar("all"))).isFalse();
    assertThat(accepts(text.replace("error", "warning"), missing("exclude a/**", "a/A.class")))
        .isFalse();
  }

  @Test
  void aLeakIsKnownByItsDependencyWhicheverEditEndsIt() {
    String text =
        updated(
            "",
            Claim.of(APP, "check", Set.of()),
            missing("g:a", "g:a", "g:b").kind(FindingKind.LEAK).jar(""));
    assertThat(accepts(text, missing("g:b", "g:b").kind(FindingKind.LEAK).jar(""))).isTrue();
    assertThat(accepts(text, missing("g:a", "g:a", "g:c").kind(FindingKind.LEAK).jar("")))
        .isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a | b", "# c", "d #e", "-", " f ", "g\nh\r", "%7C", "\u00e9"})
  void anyTextStaysInItsColumn(String hostile) {
    String text = updated("", JARS, missing(hostile, hostile));
    assertThat(text.lines()).hasSize(4);
    assertThat(accepts(text, missing(hostile, hostile))).isTrue();
    assertThat(accepts(text, missing(hostile, hostile + "x"))).isFalse();
  }

  @Test
  void anUpdateKeepsOtherLinesCommentsAndLineEnds() {
    String other = "g:app | check | leak | error | - | g:lib | g:lib\n";
    String before =
        HEAD.replace("\n\n", "\n# Licensed to us\n\n")
            + "# see ticket 7\n"
            + FILTER.replace("\n", " # soon\n")
            + other
            + "# was odd\n"
            + FILTER.replace("exclude a/**", "gone");
    String after =
        updated(
            "\uFEFF" + before.replace("\n", "\r\n"), JARS, missing("exclude a/**", "a/A.class"));
    assertThat(after.replace("\r\n", "|n"))
        .isEqualTo(
            (HEAD.replace("\n\n", "\n# Licensed to us\n\n")
                    + other
                    + "# see ticket 7\n"
                    + FILTER.replace(" a/B.class\n", " # soon\n")
                    + "# was odd\n")
                .replace("\n", "|n"));
    assertThat(updated(after, JARS, missing("exclude a/**", "a/A.class"))).isEqualTo(after);
  }

  @Test
  void theOrderOfUpdatesMakesNoDifference() {
    Claim other = Claim.of(APP, "check-jar@b", Set.of("check-jar@a")).withJars(Set.of("main"));
    Claim one = Claim.of(APP, "check-jar@a", Set.of("check-jar@b")).withJars(Set.of("main"));
    assertThat(updated(updated(HEAD + FILTER, one, missing("1")), other, missing("2")))
        .isEqualTo(updated(updated(HEAD + FILTER, other, missing("2")), one, missing("1")))
        .hasLineCount(5);
  }

  @Test
  void aLineThatNoLongerAppliesIsNamed() {
    Baseline baseline = baseline(HEAD + FILTER + FILTER.replace("g:app", "g:gone"));
    assertThat(baseline.staleLines(JARS, List.of()))
        .containsExactly("base.txt:4  no longer applies: missing-class exclude a/** in g:app.");
    assertThat(baseline.staleLines(JARS, List.of(missing("exclude a/**", "a/C.class").build())))
        .isEmpty();
    assertThat(baseline.staleLines(Claim.of(APP, "check", Set.of()), List.of())).isEmpty();
    assertThat(baseline.linesOfOtherModules(Set.of("g:app")))
        .singleElement()
        .asString()
        .startsWith("base.txt:5 ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "formatVersion 1; formatVersion 2; base.txt:1  the baseline has the format version 2",
        "shade-optional baseline; other; base.txt:1  the first line",
        "g:app |; <<<<<<< HEAD; base.txt:4  this line of the baseline is damaged",
        "missing-class; missing; base.txt:4 ",
        "error; fatal; base.txt:4 ",
        "| check-jar; | fix; base.txt:4 "
      })
  void damageIsAnErrorThatNamesTheLine(String old, String damaged, String message) {
    assertThatThrownBy(() -> baseline((HEAD + FILTER).replace(old, damaged)))
        .isInstanceOf(UserMistakeException.class)
        .hasMessageStartingWith(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ISO-8859-1", "UTF-8", "Shift_JIS"})
  void anUpdateKeepsTheBytesOfComments(String encoding) {
    Charset charset = Charset.forName(encoding);
    String text = HEAD + "  # gepr\u00fcft \u8868 \n" + FILTER.replace("\n", " # \u00a7 3 \n");
    assertThat(
            new Baseline(text.getBytes(charset), "base.txt")
                .with(JARS, List.of(missing("exclude a/**", "a/A.class").build())))
        .isEqualTo(text.replace(" a/B.class", "").getBytes(charset));
  }

  @Test
  void utf16IsNamed() {
    assertThatThrownBy(
            () -> new Baseline((HEAD + FILTER).getBytes(StandardCharsets.UTF_16), "base.txt"))
        .hasMessageContainingAll("UTF-16", "Save it as UTF-8");
  }

  @Test
  void anUpdateKeepsTheLinesOfJarsThatAreNotMade() {
    String ofSideJar = FILTER.replace("main", "all");
    assertThat(updated(HEAD + FILTER + ofSideJar, JARS)).isEqualTo(HEAD + ofSideJar);
  }

  @ParameterizedTest
  @CsvSource({
    "tool-1.2-SNAPSHOT.jar, tool.jar",
    "tool_1.2-SNAPSHOT.jar, tool.jar",
    "tool.v1.2.jar, tool.jar",
    "1.2-SNAPSHOT-tool.jar, tool.jar",
    "tool1.2-all.jar, tool-all.jar",
    "tool_11.2.jar, tool_11.2.jar",
    "tool-1.2.3.jar, tool-1.2.3.jar"
  })
  void theLabelOfAJarHasNoVersion(String file, String label) {
    assertThat(BuiltJar.side(Path.of(file), "", List.of()).label(APP.version())).isEqualTo(label);
  }

  @Test
  void theNameOfAFileHasNoVersion() {
    String text = updated("", JARS, missing("x", "lib/a-3.1.jar").libraries(List.of("g:a:3.1")));
    assertThat(text).endsWith("| lib/a.jar\n");
    assertThat(accepts(text, missing("x", "lib/a-3.2.jar").libraries(List.of("g:a:3.2")))).isTrue();
  }
}
