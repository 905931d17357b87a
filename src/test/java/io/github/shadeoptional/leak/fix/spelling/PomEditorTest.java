package io.github.shadeoptional.leak.fix.spelling;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.leak.advice.Edit;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.graph.Route;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.testing.PlainWorld;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every byte outside an edit stays, and new text looks like its neighbours. */
class PomEditorTest {
  private static final String PLAIN =
      """
      <project>
        <!-- é <dependency> -->
        <description><![CDATA[<dependency>]]> &oslash; &amp;</description>
        <dependencies>
          <dependency>
            <groupId>g</groupId>
            <artifactId>${a}</artifactId> <!-- why -->
            <exclusions>
              <exclusion><groupId>g</groupId><artifactId>x</artifactId></exclusion>
            </exclusions>
          </dependency> <!-- a -->

          <!-- tests -->
        </dependencies>
      </project>""";
  private static final String MENDED =
      """
      <project>
        <!-- é <dependency> -->
        <description><![CDATA[<dependency>]]> &oslash; &amp;</description>
        <dependencies>
          <dependency>
            <groupId>g</groupId>
            <artifactId>${a}</artifactId> <!-- why -->
            <optional>true</optional>
            <exclusions>
              <exclusion><groupId>g</groupId><artifactId>x</artifactId></exclusion>
            </exclusions>
          </dependency> <!-- a -->

          <dependency>
            <groupId>g</groupId>
            <artifactId>b</artifactId>
            <version>2</version>
            <scope>runtime</scope>
            <optional>true</optional>
            <exclusions>
              <exclusion>
                <groupId>g</groupId>
                <artifactId>y</artifactId>
              </exclusion>
            </exclusions>
          </dependency>

          <!-- tests -->
        </dependencies>
      </project>""";

  private static Declaration at(String shorthand, int line, int column) {
    return PlainWorld.declaration(
        shorthand, Declaration.Origin.OWN, new Location("pom.xml", null, line, column));
  }

  private static ReactorModule module(Declaration... declarations) {
    return PlainWorld.module("it", List.of()).declaring(List.of(declarations));
  }

  private static Edit flag(Declaration declaration) {
    return Edit.markOptional(module(declaration), declaration);
  }

  private static Edit declare(String shorthand, ReactorModule module, Declaration bringer) {
    Declaration wanted = at(shorthand, 1, 1);
    return Edit.declare(
        module,
        new Resolved(Route.startingAt(bringer, wanted.coordinates), wanted.scope, false),
        bringer,
        true,
        wanted.exclusions);
  }

  private static byte[] apply(byte[] pom, Edit... edits) {
    return PomEditor.apply(pom, "pom.xml", List.of(edits), "true");
  }

  private static String apply(String pom, Edit... edits) {
    return new String(apply(pom.getBytes(UTF_8), edits), UTF_8);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "ISO-8859-1,false",
    "windows-1252,false",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false"
  })
  void keepsEncodingLineEndsAndIndentation(String encoding, boolean byteOrderMark) {
    String head =
        (byteOrderMark ? "\uFEFF" : "")
            + "<?xml version='1.0' encoding='"
            + encoding.replaceFirst("[LB]E", "")
            + "'?>\n";
    Declaration a = at("a", 6, 17);
    for (String lineEnd : List.of("\n", "\r\n")) {
      for (String indent : List.of("  ", "\t", "    ")) {
        Function<String, byte[]> saved =
            xml ->
                (head + xml)
                    .replace("\n", lineEnd)
                    .replace("  ", indent)
                    .getBytes(Charset.forName(encoding));

        assertThat(apply(saved.apply(PLAIN), flag(a), declare("b:2 runtime -y", module(a), a)))
            .isEqualTo(saved.apply(MENDED));
      }
    }
  }

  @Test
  void newLinesEndLikeTheirNeighboursInAMixedFile() {
    String pom =
        "<project>\n<dependencies>\n<dependency>\r\n <artifactId>a</artifactId>%s\r\n</dependency>\n</dependencies></project>\n";

    assertThat(apply(pom.formatted(""), flag(at("a", 3, 13))))
        .isEqualTo(pom.formatted("\r\n <optional>true</optional>"));
  }

  @Test
  void tellsApartDeclarationsOnOneLine() {
    String pom =
        "<project><dependencies><dependency><artifactId>${x}</artifactId></dependency><dependency><artifactId>${y}</artifactId>%s</dependency>%s</dependencies></project>";
    Declaration second = at("a", 1, 90);

    assertThat(apply(pom.formatted("", ""), flag(second), declare("b", module(second), second)))
        .isEqualTo(
            pom.formatted(
                "<optional>true</optional>",
                "<dependency><groupId>g</groupId><artifactId>b</artifactId><version>1</version><optional>true</optional></dependency>"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <optional>false</optional>                | <optional>true</optional>
      <optional/>                               | <optional>true</optional>
      <optional></optional>                     | <optional>true</optional>
      <optional ><![CDATA[false]]></optional >  | <optional >true</optional >
      <optional> ${off} <!-- why --></optional> | <optional> true <!-- why --></optional>
      """)
  void correctsAnExistingFlag(String before, String after) {
    String pom =
        "<project><dependencies><dependency>%s<artifactId>a</artifactId></dependency></dependencies></project>";

    assertThat(apply(pom.formatted(before), flag(at("a", 1, 36)))).isEqualTo(pom.formatted(after));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "\n\t<dependencies/>",
        "\n\t<dependencies></dependencies>",
        "\n\t<dependencies>\n\t</dependencies>"
      })
  void copiesAnInheritedDeclarationWhole(String list, @TempDir Path directory) throws IOException {
    Path parent =
        Files.writeString(
            directory.resolve("parent.xml"),
            "<project><dependencies>\r\n<dependency><artifactId>a</artifactId> <version>${vé€}</version><optional>false</optional></dependency></dependencies></project>");
    Declaration inherited =
        PlainWorld.declaration(
            "a", Declaration.Origin.INHERITED, new Location("parent.xml", parent, 2, 13));
    String pom =
        "<?xml version='1.0' encoding='ISO-8859-1'?><project>\n\t<name/>%s\n\t<build/>\n</project>";

    assertThat(apply(pom.formatted(list).getBytes(ISO_8859_1), flag(inherited)))
        .isEqualTo(
            pom.formatted(
                    """

        \t<dependencies>
        \t\t<dependency>
        \t\t\t<artifactId>a</artifactId>
        \t\t\t<version>${vé&#8364;}</version>
        \t\t\t<optional>true</optional>
        \t\t</dependency>
        \t</dependencies>""")
                .getBytes(ISO_8859_1));
  }

  @Test
  void leavesAnExternalEntityUnread(@TempDir Path directory) throws IOException {
    Path secret = Files.writeString(directory.resolve("secret"), "<broken");
    String pom =
        "<!DOCTYPE project [<!ENTITY e SYSTEM '"
            + secret.toUri()
            + "'>]>\n<project>&e;<dependencies><dependency><artifactId>a</artifactId>%s</dependency></dependencies></project>";

    assertThat(apply(pom.formatted(""), flag(at("a", 2, 39))))
        .isEqualTo(pom.formatted("<optional>true</optional>"));
  }

  @Test
  void keepsBytesThatAreNoCharacters() {
    Declaration a = at("a", 5, 17);
    assertThat(apply(PLAIN.getBytes(ISO_8859_1), flag(a), declare("b:2 runtime -y", module(a), a)))
        .isEqualTo(MENDED.getBytes(ISO_8859_1));
  }

  @Test
  void refusesWhatItCannotWriteBackOrFind() {

    assertThatThrownBy(() -> apply(PLAIN, flag(at("a", 4, 17))))
        .hasMessageContaining("pom.xml has changed since Maven read it");
    assertThatThrownBy(() -> apply("<project><a></project>", flag(at("a", 1, 1))))
        .isInstanceOf(FileAccessException.class)
        .hasMessageStartingWith("pom.xml cannot be");
  }
}
