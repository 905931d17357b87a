package io.github.shadeoptional.notice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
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
      "Caf\u00e9, under the Apache licence\n\n- apache.a:one:1\n    see its page\n- apache.c:two:1 (patched)\n\nUnder MIT\n\n * mit.a:three:1";

  private NoticeEditor editor;

  private static Optional<Licences> licences(Coordinates library) {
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
    editor = new NoticeEditor(file, libraries, NoticeEditorTest::licences);
    byte[] once = editor.listing(libraries);
    assertThat(new NoticeEditor(once, libraries, NoticeEditorTest::licences).listing(libraries))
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
        .containsExactly("apache.a:one:1", "mit.a:three:1");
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
    assertThat(editor.made)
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
        "bsd.a:x:1 | declares bsd, and no list",
        "hidden:x:1 | (its POM cannot be read)",
        "mit.b:x:1 | as do the lists at the lines 9, 11",
        "apache.a:one:9 | declares GPL, and that of apache.a:one:1 (line 3) declares The Apache"
      })
  void whatNeedsADecisionIsLeft(String library, String reason) {
    String file = FILE + "\nAlso under MIT\n- mit.c:four:1\n";
    assertThat(edited(file, library)).isEqualTo(file);
    assertThat(editor.left).singleElement().asString().startsWith("- " + library).contains(reason);
  }
}
