package io.github.shadeoptional.jar;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.testing.Compiled;
import io.github.shadeoptional.testing.RandomProgram;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** For tests that compile a small program, shade it in this JVM, and look at the findings. */
abstract class InMemory {
  @TempDir Path scratch;
  Compiled code;

  /** Compiles the sources, and a class client.Main whose method run has this body. */
  void compile(String body, String... sources) throws IOException {
    String main =
        "package client; public class Main { public static void run() throws Exception { %s }"
            + " public static void main(String[] arguments) throws Exception { run(); } }";
    code =
        new Compiled(
            scratch,
            Lists.concat(List.of(main.formatted(body)), List.of(sources)).toArray(String[]::new));
  }

  Shading shading(String... graph) throws IOException {
    return new Shading(scratch, code, graph);
  }

  /** Asserts the one finding, written as its kind, its severity and its library. */
  static Finding only(Shading shading, String expected, String words) throws Exception {
    List<Finding> findings = shading.inspect().findings();
    assertThat(findings).map(InMemory::inShort).as("%s", findings).containsExactly(expected);
    assertThat(findings.get(0).message()).contains(words);
    return findings.get(0);
  }

  /**
   * The JVM confirms that the jar no longer runs beside these libraries, and check-jar has one
   * error.
   */
  static Finding breaks(Shading shading, String expected, String words, String... beside)
      throws Exception {
    Finding finding = only(shading, expected, words);
    assertThat(runs(shading, beside)).isFalse();
    return finding;
  }

  static boolean runs(Shading shading, String... beside) throws Exception {
    return RandomProgram.runs(
        Lists.concat(List.of(shading.jar), Lists.map(List.of(beside), shading.libraries::get)));
  }

  static void none(Shading shading) throws Exception {
    assertThat(shading.inspect().findings()).isEmpty();
  }

  static String inShort(Finding finding) {
    String severity = finding.isError() ? "error" : "warning";
    return (Words.label(finding.kind()) + ' ' + severity + ' ' + finding.library()).trim();
  }
}
