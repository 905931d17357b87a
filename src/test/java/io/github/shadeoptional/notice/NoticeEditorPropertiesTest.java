package io.github.shadeoptional.notice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.common.Coordinates;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * On generated files in many styles, each block keeps its text and its heading. The generator knows
 * the truth.
 */
class NoticeEditorPropertiesTest {
  private static final List<String> HEADINGS =
      List.of(
          "Under the %s licence:\n",
          "  %s License\n",
          "## %s\n\n",
          "%s\n------\n",
          "This project bundles the following under %s.\nSee the licence files.\n\n",
          "\t%s licence\n\n");
  private static final List<String> ENTRIES =
      List.of(
          "- G:A:V",
          "G:A:V",
          " * G:A V",
          "  + `G:A` (V)",
          "| G:A:V | L |",
          "A-V",
          "    - G-A-V.jar",
          "  (L) Title (G:A:V - https://example.org)",
          "1. G:A:V");
  private static final List<String> BELOW =
      List.of(
          "",
          "",
          "",
          "",
          "\n      Copyright A",
          "\nCopyright 2020 A",
          "\n\nWritten by the authors of A",
          "\n\n        Copyright A\n\n        All rights reserved.",
          "\n      License: L");

  @Test
  void noBlockIsTornApartOrMovedAndWhatIsAddedIsUnderItsLicence() {
    Random random = new Random(Long.getLong("differential.seed", 11));
    int added = 0;
    for (int round = 0; round < 1500; round++) {
      added += editGeneratedFile(random);
    }
    assertThat(added).isGreaterThan(500);
  }

  private static String oneOf(List<String> all, Random random) {
    return all.get(random.nextInt(all.size()));
  }

  private static int editGeneratedFile(Random random) {
    String style = oneOf(ENTRIES, random);
    String heading = oneOf(HEADINGS, random);
    String below = oneOf(BELOW, random);
    String gap = oneOf(List.of("\n", "\n", "\n\n"), random);
    List<String> blocks = new ArrayList<>();
    List<Coordinates> shipped = new ArrayList<>();
    StringBuilder file = new StringBuilder();
    for (String licence : List.of("mit", "bsd", "gpl")) {
      file.append(heading.formatted(licence.toUpperCase(Locale.ROOT)));
      for (int i = random.nextInt(4); i >= 0; i--) {
        String name = "x" + random.nextInt(10) + licence + i;
        String block =
            (style + (random.nextInt(3) > 0 ? below : ""))
                .replaceAll("\\bG\\b", licence + ".g")
                .replaceAll("\\bA\\b", name)
                .replaceAll("\\bL\\b", licence);
        file.append(block.replaceAll("\\bV\\b", "1.0")).append(gap);
        shipped.add(NoticeTextTest.library(licence + ".g:" + name + ":1." + random.nextInt(2)));
        blocks.add(block.replaceAll("\\bV\\b", shipped.get(shipped.size() - 1).version()));
      }
      file.append(random.nextBoolean() ? "\n" : "");
      shipped.add(
          NoticeTextTest.library(licence + ".g:x" + random.nextInt(10) + licence + "new:2.0"));
    }
    NoticeEditor editor =
        new NoticeEditor(
            new NoticeText(file.toString().getBytes(UTF_8)),
            name -> Optional.empty(),
            shipped,
            NoticeEditorTest::licences);

    String edited = new String(editor.listing(shipped), UTF_8);

    assertThat(edited).as("%s", file).containsSubsequence(blocks);
    assertThat(edited.replaceAll("(?m)^.*new.*\\n", "").replaceAll("1\\.1|1\\.0|\\n", ""))
        .isEqualTo(file.toString().replaceAll("1\\.0|\\n", ""));
    List<String> newLines = edited.lines().filter(line -> line.contains("new")).toList();
    for (String line : newLines) {
      String licence = line.replaceAll(".*x\\d(...)new.*", "$1");
      assertThat(
              edited.substring(0, edited.indexOf(line)).replaceAll("(?s).*(MIT|BSD|GPL).*", "$1"))
          .as("%s", edited)
          .isEqualToIgnoringCase(licence);
      assertThat(
              line.replaceAll("x\\d...new", "A").replace(licence + ".g", "G").replace("2.0", "V"))
          .isEqualTo(style);
    }
    return newLines.size();
  }
}
