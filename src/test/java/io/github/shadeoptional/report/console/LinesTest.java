package io.github.shadeoptional.report.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** How long lines are broken. */
class LinesTest {
  @Test
  void aCommandStandsWholeOnOneLine() {
    List<String> lines = new ArrayList<>();
    Lines.wrap(
        "word ".repeat(38) + "run: mvn package shade-optional:fix-jar -pl client -am", lines::add);
    assertThat(lines)
        .hasSize(2)
        .last()
        .asString()
        .isEqualToIgnoringWhitespace("mvn package shade-optional:fix-jar -pl client -am");
  }
}
