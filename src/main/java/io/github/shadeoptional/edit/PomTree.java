package io.github.shadeoptional.edit;

import static java.util.Collections.singleton;
import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.finding.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A POM as a tree that may be changed. Its text is changed only where the tree is. DomTrip parses
 * it, but its editor would move comments and break lines that hold several elements.
 */
public final class PomTree {
  private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?-->");
  private static final Pattern EMPTY_LINE = Pattern.compile("\\r?\\n[ \\t]*[\\r\\n]");

  public final Element project;
  private final String name;
  private final Text source;
  private final Span root;
  private final Map<Element, Span> spans = new HashMap<>();
  private final Map<Element, Element> parents = new HashMap<>();

  public PomTree(byte[] bytes, String name) {
    this.name = name;
    source = Text.ofXml(bytes, name);
    root = Span.root(source.characters, name);
    project = read(root);
  }

  public static PomTree at(Location pom) {
    return new PomTree(EditedFile.read(pom), pom.file);
  }

  private Element read(Span span) {
    Element element = Element.of(span.name, Lists.map(span.children, this::read));
    element.text = span.value;
    element.attributes.putAll(span.attributes);
    spans.put(element, span);
    element.children.forEach(child -> parents.put(child, element));
    return element;
  }

  /**
   * The {@code <dependency>} that Maven locates here, which it does by the end of the start tag.
   */
  public Optional<Element> dependencyAt(Location at, Predicate<Element> condition) {
    return Lists.concat(singleton(project), project.itemsOf("profiles")).stream()
        .flatMap(owner -> owner.itemsOf("dependencies").stream())
        .filter(
            each ->
                spans.containsKey(each)
                    && spanOf(each).lineOf(spanOf(each).contentStart) == at.line)
        .filter(condition)
        .min(
            comparingInt(
                each -> Math.abs(spanOf(each).columnOf(spanOf(each).contentStart) - at.column)));
  }

  Span spanOf(Element written) {
    return requireNonNull(spans.get(written));
  }

  /** After an element of the text, and after what has been added there already. */
  public void addAfter(Element written, Element added) {
    List<Element> siblings = requireNonNull(parents.get(written)).children;
    int at = siblings.indexOf(written) + 1;
    while (at < siblings.size() && !spans.containsKey(siblings.get(at))) {
      at++;
    }
    siblings.add(at, added);
  }

  public byte[] write() {
    Splices splices = new Splices(source);
    compare(project, root, splices);
    return splices.result(name);
  }

  private void compare(Element element, Span span, Splices splices) {
    if (!element.text.equals(span.value)) {
      splices.setValue(span, element.text);
    } else if (span.isSelfClosing() && !element.children.isEmpty()) {
      splices.replace(span.start, span.end, Layout.like(span, root).write(element));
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
    if (span.children.isEmpty()) {
      fill(span, element.children, splices);
      return;
    }
    Set<Span> removed = new LinkedHashSet<>(span.children);
    Span previous = null;
    for (Element child : element.children) {
      Span written = spans.get(child);
      if (written != null) {
        removed.remove(written);
        compare(child, written, splices);
        previous = written;
      } else if (previous == null) {
        insertFirst(span, child, splices);
      } else {
        Layout layout = layoutOf(child, previous);
        splices.insert(
            splices.endOfLine(previous.end, layout.lead),
            spacingOf(child, previous, layout) + layout.lead + layout.write(child));
      }
    }
    removed.forEach(child -> remove(child, splices));
  }

  private void fill(Span empty, List<Element> children, Splices splices) {
    if (children.isEmpty()) {
      return;
    }
    Layout outer = Layout.like(empty, root);
    Layout layout = outer.inner();
    for (Element child : children) {
      splices.insert(
          splices.endOfLine(empty.contentStart, layout.lead), layout.lead + layout.write(child));
    }
    if (!Layout.breaksLine(empty.content())) {
      splices.insert(empty.contentEnd, outer.beforeEndTag());
    }
  }

  private void insertFirst(Span list, Element child, Splices splices) {
    Span first = list.children.get(0);
    Layout layout = layoutOf(child, first);
    int top = splices.endOfLine(list.contentStart, layout.lead);
    String text = layout.lead + layout.write(child);
    String spacing = spacingOf(child, first, layout);
    boolean isSetOff = EMPTY_LINE.matcher(source.characters).region(top, list.end).lookingAt();
    splices.insert(top, isSetOff ? spacing + text : text + spacing);
  }

  private Layout layoutOf(Element added, Span neighbour) {
    // An empty neighbour does not show how children are laid out.
    boolean isModel =
        added.name.equals(neighbour.name)
            && (added.children.isEmpty() || !neighbour.children.isEmpty());
    return isModel ? Layout.beside(neighbour) : Layout.like(neighbour, root);
  }

  /** A block is set off as its neighbour is, and a single line is not. */
  private static String spacingOf(Element added, Span neighbour, Layout layout) {
    return added.children.isEmpty() ? "" : layout.spacingOf(neighbour);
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
