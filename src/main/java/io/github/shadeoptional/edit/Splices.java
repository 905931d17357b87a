package io.github.shadeoptional.edit;

import static java.lang.String.format;

import io.github.shadeoptional.common.Words;
import java.nio.charset.CharsetEncoder;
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

  private final Text source;
  private final List<Splice> splices = new ArrayList<>();

  Splices(Text source) {
    this.source = source;
  }

  void insert(int position, String text) {
    replace(position, position, text);
  }

  void replace(int from, int to, String text) {
    splices.add(new Splice(from, to, encodable(text)));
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
    Matcher rest =
        COMMENTS_TO_LINE_END.matcher(source.characters).region(from, source.characters.length());
    return Layout.breaksLine(lead) && rest.lookingAt() ? rest.end() : from;
  }

  /** New text may have characters that the encoding lacks; those become character references. */
  private String encodable(String text) {
    CharsetEncoder encoder = source.charset.newEncoder();
    StringBuilder result = new StringBuilder();
    for (int codePoint : text.codePoints().toArray()) {
      String character = new String(Character.toChars(codePoint));
      result.append(encoder.canEncode(character) ? character : "&#" + codePoint + ";");
    }
    return result.toString();
  }

  byte[] result(String name) {
    byte[] bytes = source.with(splices);
    Span.root(Text.ofXml(bytes, name).characters, name + " after editing");
    return bytes;
  }
}
