package io.github.shadeoptional.notice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files that people have. */
class NoticeTextTest {
  static Coordinates library(String entry) {
    String[] parts = entry.split(":");
    return Coordinates.of(
        new ArtifactKey(parts[0], parts[1], "jar", parts.length > 3 ? parts[2] : "", "jar"),
        parts[parts.length - 1]);
  }

  private static boolean lists(String text, String library) {
    return new Listing(
            entries(text), name -> Optional.of("1.0").filter(unused -> name.equals("c.version")))
        .lists(library(library));
  }

  private static List<Entry> entries(String text) {
    return new NoticeText(text.getBytes(UTF_8)).entries;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "- a.b:c:1.0",
        "* a.b:c:1.0 (https://example.org)",
        "\t+\ta.b:c:1.0\r\n",
        "a.b:c:1.0.",
        "\ufeff-a.b:c:1.0",
        "\u2022 `a.b:c:1.0`, modified",
        "12. a.b:c:jar:1.0",
        "| Apache-2.0 | a.b:c:1.0 |",
        "- BSD-3-Clause (a.b:c:1.0)",
        "- a.b:c",
        "x\r- a.b:c:1.0\ry",
        "This project bundles \"a.b:c:1.0\" under the MIT licence."
      })
  void listsTheLibrary(String text) {
    assertThat(entries(text)).hasSize(1);
    assertThat(lists(text, "a.b:c:1.0")).isTrue();
    assertThat(lists(text, "a.b:cd:1.0")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "- https://example.org:8080/a:b",
        "Note:this is a sentence",
        "see:below for more",
        "- Licence: MIT",
        "12:30:45",
        "- mailto:a@b.org",
        "example.org:8080",
        "It also has a.b:c:1.0 in it"
      })
  void isNoEntry(String text) {
    assertThat(entries(text)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "a.b:c:linux-x86_64:1, a.b:c:linux-x86_64:1, true",
    "a.b:c:1:linux, a.b:c:linux:1, true",
    "a.b:c:linux, a.b:c:linux:1, true",
    "a.b:c:scala_2.12, a.b:c:scala_2.12:1, true",
    "a.b:c:1, a.b:c:linux:1, false",
    "a.b:c:linux:1, a.b:c:1, false",
    "a.b:c:1.1, a.b:c:1.10, false",
    "a.b:c:Final, a.b:c:Final, true"
  })
  void classifierAndVersionHaveToAgree(String entry, String bundled, boolean lists) {
    assertThat(lists("- " + entry, bundled)).isEqualTo(lists);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "- a.b:c 1.0",
        "a.b:c (1.0)",
        "* a.b:c [1.0] under MIT",
        "- a.b:c, version 1.0.",
        "- `a.b:c` v1.0",
        "| a.b:c | 1.0 | MIT |",
        "| The C | a.b:c:1.0 |",
        "   (MIT) (BSD) The C (v2) (a.b:c:1.0 - https://example.org/c-2.0.jar)",
        "- The C (https://example.org) a.b:c:jar:1.0",
        "c-1.0",
        "c-1.0, see: licenses/c-MIT",
        " * c-1.0.jar",
        "  - a.b-c-1.0.jar",
        "- lib/a.b.c-1.0.jar [3]",
        " * The C -- c-1.0.jar -- ../licenses/LICENSE-2.txt",
        "- a.b:c:${c.version}",
        "- a.b:c @c.version@",
        "c-${c.version}.jar"
      })
  void theVersionCountsInEachForm(String text) {
    assertThat(lists(text, "a.b:c:1.0")).isTrue();
    assertThat(lists(text, "a.b:c:1.1")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "- a.b:c 2-clause BSD",
        "- a.b:c (Apache License 2.0)",
        "- a.b:c 2002-2020 Its Authors",
        "- a.b:c (https://example.org/1.2.3)",
        "- a.b:c (2.0 of the MPL)"
      })
  void otherNumbersAreNoVersion(String text) {
    assertThat(lists(text, "a.b:c:1.0")).isTrue();
    assertThat(entries(text).get(0).perhapsVersions).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "c-1.2-api-2.1.jar, a.b:c-1.2-api:2.1, true",
    "c_2.13-2.13.5, a.b:c_2.13:2.13.5, true",
    "c-1.5.5-1, a.b:c:1.5.5-1, true",
    "HikariCP-2.5, a.b:HikariCP:2.5, true",
    "c-4.Final-linux-x86_64.jar, a.b:c:linux-x86_64:4.Final, true",
    "c-4.Final-linux-x86_64.jar, a.b:c:4.Final, false",
    "x.y-c-1.jar, a.b:c:1, false"
  })
  void aFileNameIsSplitByTheLibrary(String entry, String bundled, boolean lists) {
    assertThat(lists(entry, bundled)).isEqualTo(lists);
  }
}
