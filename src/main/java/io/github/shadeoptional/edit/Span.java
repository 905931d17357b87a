package io.github.shadeoptional.edit;

import static java.util.stream.Collectors.toList;

import eu.maveniverse.domtrip.Document;
import eu.maveniverse.domtrip.DomTripException;
import eu.maveniverse.domtrip.Element;
import eu.maveniverse.domtrip.Node;
import io.github.shadeoptional.common.FileAccessException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An element, with where it stands in the text. The parser reads no DTD and no external entity. */
final class Span {
  private static final Pattern AFTER = Pattern.compile("(?:[ \\t]*<!--.*?-->)*(\\s*)");

  private static final Pattern LINE_END = Pattern.compile("[ \\t]*[\\r\\n]");

  final String name;
  final int start;
  final int contentStart;
  final int contentEnd;
  final int end;
  final List<Span> children = new ArrayList<>();
  final Map<String, String> attributes;

  /** Its text as Maven reads it: trimmed, without comments, and with entities resolved. */
  final String value;

  private final String text;

  private Span(Element element, String text, int from) {
    this.text = text;
    name = element.name();
    attributes = element.attributes();
    value = element.textContent().trim();
    start = find(text, element.originalOpenTag(), from);
    contentStart = start + element.originalOpenTag().length();
    int cursor = contentStart;
    for (Node child : element.children().collect(toList())) {
      if (child instanceof Element) {
        Span span = new Span((Element) child, text, cursor);
        children.add(span);
        cursor = span.end;
      } else {
        cursor = skip(child, text, cursor);
      }
    }
    contentEnd = element.selfClosing() ? contentStart : find(text, "</" + name, cursor);
    end = element.selfClosing() ? contentStart : find(text, ">", contentEnd) + 1;
  }

  static Span root(String text, String file) {

    try {
      Document document = Document.of(text);
      if (!document.toXml().equals(text)) {
        throw new FileAccessException(
            file + " cannot be written back unchanged: its XML does not survive parsing.");
      }
      int cursor = 0;
      for (Node child : document.children().collect(toList())) {
        if (child.equals(document.root())) {
          break;
        }
        cursor = skip(child, text, cursor);
      }
      return new Span(document.root(), text, cursor);
    } catch (DomTripException e) {
      throw new FileAccessException(file + " cannot be parsed for editing: " + e.getMessage(), e);
    }
  }

  private static int skip(Node node, String text, int from) {
    String written = node.toXml().trim();
    return find(text, written, from) + written.length();
  }

  private static int find(String text, String part, int from) {
    int at = text.indexOf(part, from);
    if (at < 0) {
      throw new DomTripException("lost its place at offset " + from);
    }
    return at;
  }

  boolean isSelfClosing() {
    return end == contentStart;
  }

  /** As written, with entities, CDATA and comments. */
  String content() {
    return text.substring(contentStart, contentEnd);
  }

  /** The white space that leads up to the element. */
  String before() {
    return whitespaceUpTo(start);
  }

  /** The white space that leads up to its end tag. */
  String beforeEndTag() {
    return whitespaceUpTo(contentEnd);
  }

  boolean endsLine() {
    return LINE_END.matcher(text).region(end, text.length()).lookingAt();
  }

  /** The white space that follows the element and any comments on its line. */
  String after() {
    Matcher gap = AFTER.matcher(text).region(end, text.length());
    return gap.lookingAt() ? gap.group(1) : "";
  }

  private String whitespaceUpTo(int position) {
    int from = position;
    while (from > 0 && Character.isWhitespace(text.charAt(from - 1))) {
      from--;
    }
    return text.substring(from, position);
  }

  int lineOf(int offset) {
    return 1 + (int) text.chars().limit(offset).filter(character -> character == '\n').count();
  }

  int columnOf(int offset) {
    return offset - text.lastIndexOf('\n', offset - 1);
  }
}
