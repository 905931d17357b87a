package io.github.shadeoptional.run.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.common.UserMistakeException;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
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
  private static final ArtifactKey APP = ArtifactKey.jar("g", "app");
  private static final Claim JARS = Claim.ofJars(APP, "check-jar", Set.of(), jar -> true);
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
    return new Baseline(text, "base.txt").accepting(List.of(finding.build())).get(0).isAccepted();
  }

  private static String updated(String text, Claim claim, Finding.Builder... findings) {
    return new Baseline(text, "base.txt")
        .textWith(claim, Lists.map(List.of(findings), Finding.Builder::build));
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
            Claim.of(APP, "check"),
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
    Claim other = Claim.ofJars(APP, "check-jar@b", Set.of("check-jar@a"), jar -> true);
    Claim one = Claim.ofJars(APP, "check-jar@a", Set.of("check-jar@b"), jar -> true);
    assertThat(updated(updated(HEAD + FILTER, one, missing("1")), other, missing("2")))
        .isEqualTo(updated(updated(HEAD + FILTER, other, missing("2")), one, missing("1")))
        .hasLineCount(5);
  }

  @Test
  void aLineThatNoLongerAppliesIsNamed() {
    Baseline baseline = new Baseline(HEAD + FILTER + FILTER.replace("g:app", "g:gone"), "base.txt");
    assertThat(baseline.staleLines(JARS, List.of()))
        .containsExactly("base.txt:4  no longer applies: missing-class exclude a/** in g:app.");
    assertThat(baseline.staleLines(JARS, List.of(missing("exclude a/**", "a/C.class").build())))
        .isEmpty();
    assertThat(baseline.staleLines(Claim.of(APP, "check"), List.of())).isEmpty();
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
    assertThatThrownBy(() -> new Baseline((HEAD + FILTER).replace(old, damaged), "base.txt"))
        .isInstanceOf(UserMistakeException.class)
        .hasMessageStartingWith(message);
  }
}
