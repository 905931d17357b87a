package io.github.shadeoptional.leak.fix.spelling;

import static java.lang.String.format;

import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.edit.Splice;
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
    byte[] bytes = source.encode(Splice.applyAll(splices, source.text));
    Span.root(new PomText(bytes, name).text, name + " after editing");
    return bytes;
  }
}
