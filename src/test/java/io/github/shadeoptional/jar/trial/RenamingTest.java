package io.github.shadeoptional.jar.trial;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.project.bundler.jar.Rewrite;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tests are renamed as shade renames the jar. */
class RenamingTest {
  private static final Location HERE = new Location("pom.xml", null, 1, 1);

  private final Renaming renaming =
      new Renaming(
          List.of(
              new Rewrite(
                  List.of(
                      new Rewrite.Relocation(
                          "org.",
                          "shaded.org.",
                          HERE,
                          path -> path.startsWith("org/") && !path.startsWith("org/lib/Kept"),
                          path -> "shaded/" + path),
                      new Rewrite.Relocation(
                          "^native/(\\w+)",
                          "native/my_$1",
                          HERE,
                          Pattern.compile("^native/(\\w+)").asPredicate(),
                          null)),
                  List.of(),
                  false,
                  null)),
          name -> null,
          folder -> folder.equals("org/junit/"));

  @ParameterizedTest
  @CsvSource({
    "org.lib.Api, shaded.org.lib.Api",
    "org/lib/data.txt, shaded/org/lib/data.txt",
    "/org/lib/data.txt, /shaded/org/lib/data.txt",
    "[Lorg/lib/Api;, [Lshaded/org/lib/Api;",
    "org.lib.Kept, org.lib.Kept",
    "org.junit.Test, org.junit.Test",
    "native/db.so, native/my_db.so",
    "see org.lib.Api, see org.lib.Api"
  })
  void aStringInTheCode(String text, String expected) {
    assertThat(renaming.text(text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "META-INF/services/org.lib.Spi, META-INF/services/shaded.org.lib.Spi",
    "META-INF/versions/9/org/lib/Api.class, META-INF/versions/9/shaded/org/lib/Api.class",
    "org/junit/Test.class, org/junit/Test.class"
  })
  void anEntry(String entry, String expected) {
    assertThat(renaming.entry(entry)).isEqualTo(expected);
  }

  @Test
  void aTextFileKeepsItsOtherBytes() {
    assertThat(renaming.namesIn("caf\u00e9=org.lib.Api$In\r\n".getBytes(ISO_8859_1)))
        .isEqualTo("caf\u00e9=shaded.org.lib.Api$In\r\n".getBytes(ISO_8859_1));
  }
}
