package io.github.shadeoptional.notice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import java.util.List;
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
        "- a.b:c",
        "x\r- a.b:c:1.0\ry",
        "This project bundles \"a.b:c:1.0\" under the MIT licence."
      })
  void listsTheLibrary(String text) {
    assertThat(entries(text))
        .singleElement()
        .matches(entry -> entry.lists(library("a.b:c:1.0")) && !entry.lists(library("a.b:cd:1.0")));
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
    assertThat(entries("- " + entry).get(0).lists(library(bundled))).isEqualTo(lists);
  }
}
