package io.github.shadeoptional.leak.fix.spelling;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A POM as a tree that may be changed. Its text is changed only where the tree is. */
public final class PomTree {
  private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?-->");

  public final Element project;

  private final String name;
  private final PomDocument pom;
  private final Map<Element, Span> spans = new HashMap<>();

  public PomTree(byte[] bytes, String name) {
    this.name = name;
    pom = new PomDocument(bytes, name);
    project = read(pom.project);
  }

  private Element read(Span span) {
    Element element = Element.of(span.name, Lists.map(span.children, this::read));
    element.text = span.value;
    element.attributes.putAll(span.attributes);
    spans.put(element, span);
    return element;
  }

  public byte[] write() {
    Splices splices = new Splices(pom.source);
    compare(project, pom.project, splices);
    return splices.result(name);
  }

  private void compare(Element element, Span span, Splices splices) {
    if (!element.text.equals(span.value)) {
      splices.setValue(span, element.text);
    } else if (span.isSelfClosing() && !element.children.isEmpty()) {
      splices.replace(
          span.start, span.end, Markup.of(element).write(Layout.like(span, pom.project)));
    } else {
      compareAttributes(element, span, splices);
      compareChildren(element, span, splices);
    }
  }

  private void compareAttributes(Element element, Span span, Splices splices) {
    if (!element.attributes.equals(span.attributes)) {
      splices.replace(
          span.start, span.contentStart, '<' + element.tag() + (span.isSelfClosing() ? "/>" : ">"));
    }
  }

  private void compareChildren(Element element, Span span, Splices splices) {
    Layout outer = Layout.like(span, pom.project);
    Layout layout =
        span.children.isEmpty() ? outer.inner() : Layout.like(span.children.get(0), pom.project);
    Set<Span> removed = new LinkedHashSet<>(span.children);
    int position = span.contentStart;
    for (Element child : element.children) {
      Span written = spans.get(child);
      if (written == null) {
        splices.insert(
            splices.endOfLine(position, layout.lead), layout.lead + Markup.of(child).write(layout));
      } else {
        removed.remove(written);
        compare(child, written, splices);
        position = written.end;
      }
    }
    removed.forEach(child -> remove(child, splices));
    if (span.children.isEmpty()
        && !element.children.isEmpty()
        && !Layout.breaksLine(span.content())) {
      splices.insert(span.contentEnd, outer.beforeEndTag());
    }
  }

  /** With its line, if it has one to itself. The comments inside it stay. */
  private static void remove(Span element, Splices splices) {
    String lead = Layout.lead(element.before());
    List<String> comments = new ArrayList<>();
    for (Matcher comment = COMMENT.matcher(element.content()); comment.find(); ) {
      comments.add(comment.group());
    }
    boolean takesItsLine = comments.isEmpty() && element.endsLine();
    splices.replace(
        element.start - (takesItsLine ? lead.length() : 0),
        element.end,
        String.join(lead, comments));
  }
}
