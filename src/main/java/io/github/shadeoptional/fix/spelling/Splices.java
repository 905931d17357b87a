package io.github.shadeoptional.fix.spelling;

import static java.lang.String.format;
import static java.util.Comparator.comparingInt;

import io.github.shadeoptional.common.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Changes to the text of one POM, each at its place in the original. Every other byte stays. */
final class Splices {
  private static final Pattern COMMENTS_TO_LINE_END =
      Pattern.compile("(?:[ \\t]*<!--.*?-->)*+[ \\t]*(?=[\\r\\n])");
  private static final Pattern PADDED_VALUE =
      Pattern.compile("(?s)((?:\\s|<!--.*?-->)*+)(.*?)((?:\\s|<!--.*?-->)*+)");

  private final PomText source;
  private final List<Splice> splices = new ArrayList<>();

  Splices(PomText source) {
    this.source = source;
  }

  void insert(int position, String text) {
    replace(position, position, text);
  }

  void replace(int from, int to, String text) {
    splices.add(new Splice(from, to, text));
  }

  /** Comments and white space around the old value stay. */
  void setValue(Span element, String value) {
    Matcher parts = PADDED_VALUE.matcher(element.content());
    if (element.isSelfClosing()) {
      replace(
          element.start,
          element.end,
          format("<%s>%s</%1$s>", element.name, Words.escapeXml(value)));
    } else if (parts.matches()) {
      replace(
          element.contentStart + parts.start(2),
          element.contentStart + parts.end(2),
          Words.escapeXml(value));
    }
  }

  /** A comment at the end of a line belongs to that line, so a new line goes after it. */
  int endOfLine(int from, String lead) {
    Matcher rest = COMMENTS_TO_LINE_END.matcher(source.text).region(from, source.text.length());
    return Layout.breaksLine(lead) && rest.lookingAt() ? rest.end() : from;
  }

  byte[] result(String name) {
    // The sort is stable, so insertions at one place keep the order in which they were made.
    splices.sort(
        comparingInt((Splice splice) -> splice.from).thenComparingInt(splice -> splice.to));
    StringBuilder edited = new StringBuilder();
    int copied = 0;
    for (Splice splice : splices) {
      edited.append(source.text, copied, Math.max(copied, splice.from)).append(splice.text);
      copied = Math.max(copied, splice.to);
    }
    byte[] bytes =
        source.encode(edited.append(source.text, copied, source.text.length()).toString());
    Span.root(new PomText(bytes, name).text, name + " after editing");
    return bytes;
  }

  private static final class Splice {
    final int from;
    final int to;
    final String text;

    Splice(int from, int to, String text) {
      this.from = from;
      this.to = to;
      this.text = text;
    }
  }
}
