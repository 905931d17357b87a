package io.github.shadeoptional.report.html;

import io.github.shadeoptional.common.Words;
import java.util.List;

/** Builds markup in which all text and attribute values are escaped. */
final class Html {
  private static final String[] ENTITIES = {"&lt;", "&gt;", "&amp;", "&quot;", "&#39;"};
  private static final List<String> INLINE = Words.in("td th a b span title");

  private final StringBuilder out = new StringBuilder();

  /** {@code attributes} are names and values in turn. */
  void element(String name, Runnable content, Object... attributes) {
    out.append('<').append(name);
    for (int i = 0; i < attributes.length; i += 2) {
      out.append(' ').append(attributes[i]).append("=\"");
      text(attributes[i + 1].toString());
      out.append('"');
    }
    out.append('>');
    content.run();
    out.append("</").append(name).append(INLINE.contains(name) ? ">" : ">\n");
  }

  void element(String name, String text, Object... attributes) {
    element(name, () -> text(text), attributes);
  }

  void text(String text) {
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      int special = "<>&\"'".indexOf(character);
      if (special >= 0) {
        out.append(ENTITIES[special]);
      } else {
        out.append(Character.isISOControl(character) ? ' ' : character);
      }
    }
  }

  /** For markup of our own. */
  void raw(String markup) {
    out.append(markup);
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
