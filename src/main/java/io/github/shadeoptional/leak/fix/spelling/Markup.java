package io.github.shadeoptional.leak.fix.spelling;

import static java.util.Arrays.asList;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.Element;
import io.github.shadeoptional.leak.advice.Edit;
import io.github.shadeoptional.project.reactor.Exclusion;
import io.github.shadeoptional.project.reactor.Spelling;
import java.util.ArrayList;
import java.util.List;

/** An element that is yet to be written. */
final class Markup {
  private final String name;

  /** With its attributes. */
  private final String tag;

  private final String content;
  private final List<Markup> children = new ArrayList<>();

  private Markup(String name, String content) {
    this(name, name, content);
  }

  private Markup(String name, String tag, String content) {
    this.name = name;
    this.tag = tag;
    this.content = content;
  }

  static Markup parent(String name, List<Markup> children) {
    Markup parent = new Markup(name, "");
    parent.children.addAll(children);
    return parent;
  }

  static Markup of(Element element) {
    Markup markup = new Markup(element.name, element.tag(), Words.escapeXml(element.text));
    markup.children.addAll(Lists.map(element.children, Markup::of));
    return markup;
  }

  static Markup text(String name, String text) {
    return new Markup(name, Words.escapeXml(text));
  }

  /** A copy of an inherited declaration, property references included, with this flag. */
  static Markup redeclaration(Span inherited, String flag) {
    List<Markup> children = new ArrayList<>();
    int afterCoordinates = 0;
    for (Span child : inherited.children) {
      if (!child.name.equals("optional")) {
        children.add(copy(child));
        afterCoordinates = child.name.equals("exclusions") ? afterCoordinates : children.size();
      }
    }
    children.add(afterCoordinates, text("optional", flag));
    return parent("dependency", children);
  }

  private static Markup copy(Span span) {
    return span.children.isEmpty()
        ? new Markup(span.name, span.content().replaceAll("(?s)<!--.*?-->", "").trim())
        : parent(span.name, Lists.map(span.children, Markup::copy));
  }

  /** A profile that is active whenever the given one is. */
  static Markup profileLike(Span profile, String id, List<Markup> declarations) {
    List<Markup> children = new ArrayList<>(singletonList(text("id", id)));
    profile.child("activation").ifPresent(activation -> children.add(copy(activation)));
    children.add(parent("dependencies", declarations));
    return parent("profile", children);
  }

  static Markup exclusion(Exclusion exclusion) {
    return parent(
        "exclusion",
        asList(text("groupId", exclusion.groupId()), text("artifactId", exclusion.artifactId())));
  }

  static Markup declaration(Edit edit, String flag) {
    Spelling text = edit.spelling();
    List<Markup> children =
        new ArrayList<>(
            asList(
                text("groupId", text.groupId()),
                text("artifactId", text.artifactId()),
                text("version", text.version()),
                text("type", edit.key().type.equals("jar") ? "" : edit.key().type),
                text("classifier", text.classifier()),
                text("scope", text.scope())));
    children.removeIf(child -> child.content.isEmpty());
    if (edit.result().optional) {
      children.add(text("optional", flag));
    }
    if (!edit.exclusionsToWrite().isEmpty()) {
      children.add(parent("exclusions", Lists.map(edit.exclusionsToWrite(), Markup::exclusion)));
    }
    return parent("dependency", children);
  }

  String write(Layout layout) {
    if (content.isEmpty() && children.isEmpty() && !tag.equals(name)) {
      return "<" + tag + "/>";
    }
    StringBuilder xml = new StringBuilder("<" + tag + ">" + content);
    Layout inner = layout.inner();
    children.forEach(child -> xml.append(inner.lead).append(child.write(inner)));
    return xml + (children.isEmpty() ? "" : layout.beforeEndTag()) + "</" + name + ">";
  }
}
