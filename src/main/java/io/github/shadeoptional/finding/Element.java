package io.github.shadeoptional.finding;

import static java.util.Arrays.asList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A piece of a plugin's configuration, as a tree of XML elements. */
public final class Element {
  public final String name;
  public final Map<String, String> attributes = new LinkedHashMap<>();

  /** Empty for an element with children. */
  public final String text;

  public final List<Element> children = new ArrayList<>();

  private Element(String name, String text) {
    this.name = name;
    this.text = text;
  }

  public static Element text(String name, String text) {
    return new Element(name, text);
  }

  public static Element of(String name, List<Element> children) {
    Element parent = new Element(name, "");
    parent.children.addAll(children);
    return parent;
  }

  public static Element of(String name, Element... children) {
    return of(name, asList(children));
  }

  /** Such as {@code <excludes>} with one {@code <exclude>} for each text. */
  public static Element listOf(String item, List<String> texts) {
    return of(item + 's', Lists.map(texts, each -> text(item, each)));
  }

  public Element with(String attribute, String value) {
    attributes.put(attribute, value);
    return this;
  }

  /** The name and the attributes, as they stand between the brackets of the start tag. */
  public String tag() {
    StringBuilder tag = new StringBuilder(name);
    attributes.forEach(
        (key, value) ->
            tag.append(' ')
                .append(key)
                .append("=\"")
                .append(Words.escapeXml(value).replace("\"", "&quot;"))
                .append('"'));
    return tag.toString();
  }

  /** On one line. */
  @Override
  public String toString() {
    String content =
        Words.escapeXml(text) + String.join("", Lists.map(children, Element::toString));
    return content.isEmpty() ? '<' + tag() + "/>" : '<' + tag() + '>' + content + "</" + name + '>';
  }
}
