package io.github.shadeoptional.finding;

import static java.util.Arrays.asList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A piece of a plugin's configuration, as a tree of XML elements. */
public final class Element {
  public final String name;
  public final Map<String, String> attributes = new LinkedHashMap<>();

  /** Empty for an element with children. */
  public String text;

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

  public Element copy() {
    Element copy = of(name, Lists.map(children, Element::copy));
    copy.text = text;
    copy.attributes.putAll(attributes);
    return copy;
  }

  public Optional<Element> child(String childName) {
    return Lists.first(children, each -> each.name.equals(childName));
  }

  /** The children of the element at the end of this path; none if it is not there. */
  public List<Element> itemsOf(String... path) {
    Optional<Element> at = Optional.of(this);
    for (String step : path) {
      at = at.flatMap(each -> each.child(step));
    }
    return at.map(each -> each.children).orElseGet(ArrayList::new);
  }

  /** Empty if there is no such child. */
  public String textOf(String childName) {
    return child(childName).map(each -> each.text).orElse("");
  }

  /** The element at the end of this path. What is lacking on the way is added. */
  public Element ensure(String... path) {
    Element at = this;
    for (String step : path) {
      if (!at.child(step).isPresent()) {
        at.children.add(of(step));
      }
      at = at.child(step).get();
    }
    return at;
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
