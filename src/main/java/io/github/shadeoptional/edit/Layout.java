package io.github.shadeoptional.edit;

import io.github.shadeoptional.finding.Element;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the neighbours of new text break lines and indent. */
final class Layout {
  private static final Pattern LAST_LINE = Pattern.compile("(\\r\\n|\\n|\\r)[ \\t]*\\z");

  /** What goes before an element at this depth: a line end and indentation, or blanks. */
  final String lead;

  /** Null where an element's children stay on its line. */
  private final @Nullable String indentUnit;

  private Layout(String lead, @Nullable String indentUnit) {
    this.lead = lead;
    this.indentUnit = indentUnit;
  }

  /** For an element like this one, next to it. */
  static Layout beside(Span neighbour) {
    String lead = lead(neighbour.before());
    String childLead = neighbour.children.isEmpty() ? "" : lead(neighbour.children.get(0).before());
    if (!breaksLine(childLead)) {
      return new Layout(lead, null);
    }
    // The neighbour may share its line with a comment, or with the tag before it.
    String ownLead = breaksLine(lead) ? lead : lead(neighbour.beforeEndTag());
    String unit =
        indent(childLead).startsWith(indent(ownLead))
            ? indent(childLead).substring(indent(ownLead).length())
            : indent(childLead);
    return new Layout(ownLead, breaksLine(ownLead) ? unit : null);
  }

  /** For an element as deep as this one, in a file that indents by the root's children. */
  static Layout like(Span element, Span project) {
    String lead = lead(element.before());
    String topLead = lead(project.children.get(0).before());
    return new Layout(lead, breaksLine(lead) && breaksLine(topLead) ? indent(topLead) : null);
  }

  /** The text of a new element that stands at this depth. */
  String write(Element element) {
    if (element.children.isEmpty()) {
      return element.toString();
    }
    StringBuilder xml = new StringBuilder('<' + element.tag() + '>');
    Layout inner = inner();
    element.children.forEach(child -> xml.append(inner.lead).append(inner.write(child)));
    return xml + beforeEndTag() + "</" + element.name + '>';
  }

  Layout inner() {
    return indentUnit == null ? new Layout("", null) : new Layout(lead + indentUnit, indentUnit);
  }

  String beforeEndTag() {
    return indentUnit == null ? "" : lead;
  }

  /** An empty line, if the neighbour is set off by one. */
  String spacingOf(Span neighbour) {
    boolean spaced =
        Stream.of(neighbour.before(), neighbour.after())
            .anyMatch(gap -> gap.split("\\r\\n|\\n|\\r", -1).length > 2);
    return spaced && breaksLine(lead)
        ? lead.substring(0, lead.length() - indent(lead).length())
        : "";
  }

  static String lead(String whitespace) {
    Matcher lastLine = LAST_LINE.matcher(whitespace);
    return lastLine.find() ? lastLine.group() : whitespace;
  }

  static boolean breaksLine(String whitespace) {
    return whitespace.contains("\n") || whitespace.contains("\r");
  }

  private static String indent(String lead) {
    return lead.replaceAll("[\\r\\n]", "");
  }
}
