package io.github.shadeoptional.run.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.common.Option;
import io.github.shadeoptional.common.UserMistakeException;
import io.github.shadeoptional.project.bundler.config.Configuration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A pattern works as people type it, or is refused. */
class TypedPatternsTest {
  private static final String CLASS = "lib/debug/Trace.class";

  private static boolean matches(String typed, String entry) {
    Configuration.Item item = new Configuration.Item(typed, new Location("pom.xml", null, 7, 1));
    return TypedPatterns.split(List.of(item), Option.FORBIDDEN_ENTRIES).stream()
        .map(TypedPatterns::ofEntries)
        .anyMatch(pattern -> pattern.matches(entry));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lib/debug/**",
        "lib.debug.**",
        "lib.debug.*",
        "lib.debug",
        "lib.debug.",
        "lib",
        "/lib/debug/**",
        "./lib/debug/",
        "lib/debug",
        "**/debug",
        "**.debug.**",
        "lib\\debug\\**",
        "lib.debug.Trace",
        "lib.debug.Trace.class",
        "lib/debug/Trace",
        "lib.debug.Tr*",
        "a/**,lib/debug/**",
        "a/**; lib/debug/**,",
        "a/** lib/debug/**",
        "a.txt lib.debug",
        "\n a/**\n lib/debug/**\n",
        "%regex[a{1,2}], %regex[lib/d.*]"
      })
  void eachSpellingWorks(String typed) {
    assertThat(matches(typed, CLASS)).isTrue();
    assertThat(matches(typed, "library/Debug.class")).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "*.xml, org/xml/Parser.class",
    "**/*.xml, org/xml/Parser.class",
    "lib/*, lib/debug/Trace.class",
    "lib/deb, lib/debug/Trace.class"
  })
  void aWellFormedPatternMatchesNoMore(String typed, String entry) {
    assertThat(matches(typed, entry)).isFalse();
  }

  @Test
  void aNameMayHoldASpace() {
    assertThat(matches("docs/Read Me.txt", "docs/Read Me.txt")).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " , ",
        "${undefined}/**",
        "**/*.{so,dll}",
        "a/**|b/**",
        "!a/**",
        ".*\\.so",
        "%regex[(]"
      })
  void whatCannotWorkIsRefused(String typed) {
    assertThatThrownBy(() -> matches(typed, CLASS))
        .isInstanceOf(UserMistakeException.class)
        .hasMessageStartingWith("pom.xml:7  forbiddenEntries: ");
  }
}
