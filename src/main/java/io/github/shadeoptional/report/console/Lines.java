package io.github.shadeoptional.report.console;

import java.util.function.Consumer;

/** Breaks long sentences, so that no line takes more than two rows of a wide terminal. */
final class Lines {
  static final int LONGEST = 220;
  static final String INDENT = "    ";

  private Lines() {}

  /** A command ends its text, and stands whole on one line so that it can be copied. */
  static void wrap(String text, Consumer<String> out) {
    int command = text.lastIndexOf(": mvn ");
    if (command < 0 || text.length() <= LONGEST) {
      wrapWords(text, out);
    } else {
      wrapWords(text.substring(0, command + 1), out);
      out.accept(INDENT + INDENT + text.substring(command + 2));
    }
  }

  /** Between words where it can. Further lines are indented. */
  private static void wrapWords(String text, Consumer<String> out) {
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
