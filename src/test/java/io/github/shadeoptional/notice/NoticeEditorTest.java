package io.github.shadeoptional.notice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each edit, as a text before and a text after. A group's name says its licence. */
class NoticeEditorTest {
  private static final String FILE =
      "Caf\u00e9, under the Apache licence\n\n"
          + "- apache.a:one:1\n"
          + "    see its page\n"
          + "- apache.c:two:1 (patched)\n"
          + "- apache.d:four:1\n\n"
          + "Under MIT\n\n"
          + " * mit.a:three:1";

  private NoticeEditor editor;

  static Optional<Licences> licences(Coordinates library) {
    String group = library.key().groupId;
    String apache =
        group.equals("apache.b") ? "Apache-2.0" : "The Apache Software License, Version 2.0";
    return group.equals("hidden")
        ? Optional.empty()
        : Optional.of(
            new Licences()
                .with(
                    library.version().equals("9")
                        ? "GPL"
                        : group.startsWith("apache") ? apache : group.split("\\.")[0],
                    null));
  }

  private byte[] edited(byte[] file, String... shipped) {
    List<Coordinates> libraries = Lists.map(List.of(shipped), NoticeTextTest::library);
    editor =
        new NoticeEditor(
            new NoticeText(file), name -> Optional.empty(), libraries, NoticeEditorTest::licences);
    byte[] once = editor.listing(libraries);
    assertThat(
            new NoticeEditor(
                    new NoticeText(once),
                    name -> Optional.empty(),
                    libraries,
                    NoticeEditorTest::licences)
                .listing(libraries))
        .as("a second run")
        .isEqualTo(once);
    return once;
  }

  private String edited(String file, String... shipped) {
    return new String(edited(file.getBytes(UTF_8), shipped), UTF_8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "ISO-8859-1", "UTF-16"})
  void everyOtherByteStays(String encoding) throws IOException {
    String before = FILE.replace("\n", "\r\n");
    String after =
        before.replace("two:1", "two:1.1").replace("page\r\n", "page\r\n- apache.b:new:1\r\n")
            + "\r\n * mit.b:last:linux:2";
    assertThat(
            edited(
                before.getBytes(encoding),
                "apache.c:two:1.1",
                "apache.b:new:1",
                "mit.b:last:linux:2"))
        .isEqualTo(after.getBytes(encoding));
    assertThat(editor.mayBeStale())
        .map(each -> each.text)
        .containsExactly("apache.a:one:1", "apache.d:four:1", "mit.a:three:1");
  }

  @Test
  void aVersionNeedNotStartWithADigit() {
    assertThat(edited("- apache.c:two:hadoop3-2.2.15\n", "apache.c:two:hadoop3-2.2.18"))
        .isEqualTo("- apache.c:two:hadoop3-2.2.18\n");
  }

  @Test
  void aNewEntryMayComeFirst() {
    assertThat(edited("\ufeff- apache.c:two\n", "apache.c:two:1", "apache.a:one:1"))
        .isEqualTo("\ufeff- apache.a:one\n- apache.c:two\n");
  }

  @Test
  void whereSeveralEntriesCanBeMeantTheNewOneGoesBesideThem() {
    assertThat(edited("- mit.a:x:1\n- mit.a:x:3\n", "mit.a:x:2"))
        .isEqualTo("- mit.a:x:1\n- mit.a:x:2\n- mit.a:x:3\n");
    assertThat(editor.made.values())
        .singleElement()
        .asString()
        .contains("mit.a:x:1 (line 1), mit.a:x:3 (line 2)");
  }

  @Test
  void aVersionThatIsStillShippedStays() {
    assertThat(edited("- mit.a:x:1\n", "mit.a:x:1", "mit.a:x:2"))
        .isEqualTo("- mit.a:x:1\n- mit.a:x:2\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hidden:x:1 | its POM cannot be read",
        "mit.b:x:1 | as do the lists at the lines 10, 12",
        "apache.a:one:9 | declares GPL, and that of apache.a:one:1 (line 3) declares The Apache"
      })
  void whatNeedsADecisionIsLeft(String library, String reason) {
    String file = FILE + "\nAlso under MIT\n- mit.c:four:1\n";
    assertThat(edited(file, library)).isEqualTo(file);
    assertThat(editor.left.get(NoticeTextTest.library(library))).contains(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "- mit.a:x 1.0 (patched)~ - mit.a:x 2.0 (patched)",
        "mit.a:x (1.0)~ mit.a:x (2.0)",
        "| mit.a:x | 1.0 | MIT 1.0 |~ | mit.a:x | 2.0 | MIT 1.0 |",
        "(MIT) X 1.0 (mit.a:x:1.0 - url)~ (MIT) X 1.0 (mit.a:x:2.0 - url)",
        "x-1.0, see: licenses/x~ x-2.0, see: licenses/x",
        "* X -- mit.a-x-1.0.jar~ * X -- mit.a-x-2.0.jar"
      })
  void aVersionIsUpdatedInEachForm(String before, String after) {
    assertThat(edited(before, "mit.a:x:2.0")).isEqualTo(after);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "- mit.a:x 1.0~ - mit.b:y 2.0",
        "mit.a:x (1.0)~ mit.b:y (2.0)",
        "| `mit.a:x:1.0` |~ | `mit.b:y:2.0` |",
        "<li>mit.a:x:1.0</li>~ <li>mit.b:y:2.0</li>",
        "x-1.0~ y-2.0",
        "- lib/mit.a-x-1.0.jar~ - lib/mit.b-y-2.0.jar"
      })
  void aNewEntryHasAllTheMarkupOfItsNeighbour(String old, String added) {
    assertThat(edited(old + "\n", "mit.a:x:1.0", "mit.b:y:2.0"))
        .isEqualTo(old + "\n" + added + "\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mit.a:x:1\nCopyright X\n\nmit.c:z:1\nCopyright Z\n",
        "- mit.a:x:1\n  Copyright X\n",
        "mit.a:x:1\n\nWritten by X\n",
        "Copyright X, under MIT\n- mit.a:x:1\n",
        "| mit.a:x:1 | MIT |\n| mit.c:z:1 | MIT |\n",
        "1. mit.a:x:1\n2. mit.c:z:1\n",
        "(MIT) X (mit.a:x:1 - url)\n",
        "MIT\n * Project X\n   - mit.a:x:1\n   - mit.a:z:1\n"
      })
  void anEntryThatCannotBeCompletedIsLeft(String file) {
    assertThat(edited(file, "mit.b:y:2")).isEqualTo(file);
    assertThat(editor.left).hasSize(1);
  }

  @Test
  void aListUnderAnotherLicenceTakesNoEntry() {
    String file = "Under the GPL:\n- mit.a:x:1\n";
    assertThat(edited(file, "mit.b:y:2"))
        .startsWith(file + "\n" + NewLists.HEADING + "mit:\n\n- mit.b:y:2");
  }

  @Test
  void indentedHeadingsPartLists() {
    String file =
        "  Apache License\n"
            + "- apache.a:a:1\n"
            + "- apache.a:b:1\n"
            + "  MIT License\n"
            + "- mit.a:c:1\n\n"
            + "  GNU General Public License\n"
            + "- apache.z:cousin:1\n";
    assertThat(edited(file, "apache.z:new:1"))
        .isEqualTo(file.replace("a:1\n", "a:1\n- apache.z:new:1\n"));
  }

  @Test
  void anotherClassifierGoesBesideItsLibrary() {
    assertThat(edited("MIT:\n- mit.a:x:1\n\nAlso MIT:\n- mit.b:y:linux:1\n", "mit.b:y:osx:1"))
        .endsWith("- mit.b:y:linux:1\n- mit.b:y:osx:1\n");
  }

  @Test
  void aFileNameThatTwoLibrariesCouldMeanIsLeft() {
    assertThat(edited("core-1.jar\n", "mit.a:core:2", "mit.b:core:3")).isEqualTo("core-1.jar\n");
    assertThat(editor.left.values())
        .hasSize(2)
        .allMatch(reason -> reason.contains("core-1.jar (line 1) may as well stand for"));
  }

  @Test
  void aPropertyIsNeverOverwritten() {
    assertThat(edited("- mit.a:x:${x}\n", "mit.a:x:2")).isEqualTo("- mit.a:x:${x}\n");
  }

  @Test
  void nothingIsWrittenIfTheResultDoesNotReadRight() {
    assertThat(edited("- mit.a:x 1.0\n- mit.a:y 1.0\n", "mit.a:x:Final", "mit.a:y:2.0"))
        .isEqualTo("- mit.a:x 1.0\n- mit.a:y 1.0\n");
    assertThat(editor.left.values())
        .hasSize(2)
        .allMatch(reason -> reason.startsWith("nothing was written"));
  }

  @Test
  void aFileWithoutAListGetsOneForEachLicence() {
    assertThat(
            edited(
                "Acme\r\nCopyright",
                "mit.a:three:1",
                "apache.b:new:1",
                "apache.a:one:1",
                "hidden:pom:1"))
        .isEqualTo(
            """
            Acme
            Copyright

            This product bundles the following libraries under Apache-2.0:

            - apache.a:one:1
            - apache.b:new:1

            This product bundles the following libraries under mit:

            - mit.a:three:1
            """
                .replace("\n", "\r\n"));
    assertThat(editor.left.values()).containsExactly("its POM cannot be read");
  }

  @Test
  void aListThatWasStartedTakesLaterLibraries() {
    String first = edited("", "apache.a:one:1");
    assertThat(edited(first, "apache.a:one:1", "apache.b:new:1", "zlib.a:z:1"))
        .startsWith(first + "- apache.b:new:1\n\n")
        .endsWith("under zlib:\n\n- zlib.a:z:1\n");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, UTF-16", "UTF-16, UTF-8", "UTF-16LE, UTF-16LE"})
  void aFileInMixedEncodingsIsLeftAsItIs(String first, String second) throws IOException {
    ByteArrayOutputStream mixed = new ByteArrayOutputStream();
    mixed.write("- apache.a:one:1\n".getBytes(first));
    mixed.write("- apache.cdef:three:1\n".getBytes(second));
    assertThat(edited(mixed.toByteArray(), "apache.cdef:three:1")).isEqualTo(mixed.toByteArray());
    assertThat(editor.left.values()).singleElement().asString().contains("UTF-16");
  }
}
