package io.github.shadeoptional.report.console;

import java.util.function.Consumer;

/** Breaks long sentences, so that no line takes more than two rows of a wide terminal. */
final class Lines {
  static final int LONGEST = 220;
  static final String INDENT = "    ";

  private Lines() {}

  /** Between words where it can. Further lines are indented. */
  static void wrap(String text, Consumer<String> out) {
    String rest = text;
    while (rest.length() > LONGEST) {
      int space = rest.lastIndexOf(' ', LONGEST);
      int end = space > LONGEST / 4 ? space : LONGEST;
      out.accept(rest.substring(0, end));
      rest = INDENT + INDENT + rest.substring(end).trim();
    }
    out.accept(rest);
  }
}
