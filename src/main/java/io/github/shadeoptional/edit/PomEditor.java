package io.github.shadeoptional.edit;

import static java.util.Arrays.asList;
import static java.util.Comparator.comparingInt;

import io.github.shadeoptional.model.Edit;
import io.github.shadeoptional.model.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Splices edits into the text of one POM. */
public final class PomEditor {
  private static final Pattern COMMENTS_TO_LINE_END =
      Pattern.compile("(?:[ \\t]*<!--.*?-->)*+[ \\t]*(?=[\\r\\n])");

  /** The elements that Maven's convention puts after {@code <dependencies>}. */
  private static final List<String> LATER =
      asList("repositories", "pluginRepositories", "build", "reporting", "profiles");

  private final PomDocument pom;
  private final String flag;
  private final Function<Edit, String> versions;
  private final List<Splice> splices = new ArrayList<>();

  private PomEditor(PomDocument pom, String flag, Function<Edit, String> versions) {
    this.pom = pom;
    this.flag = flag;
    this.versions = versions;
  }

  /** {@code versions} gives the text for the version of a new declaration. */
  public static byte[] apply(
      byte[] original,
      String name,
      List<Edit> edits,
      String flag,
      Function<Edit, String> versions) {
    PomEditor editor = new PomEditor(new PomDocument(original, name), flag, versions);
    List<Markup> atTop = new ArrayList<>();
    for (Edit edit : edits) {
      if (edit.kind == Edit.Kind.FLAG) {
        editor.setFlag(editor.pom.find(edit.result));
      } else if (edit.after == null) {
        atTop.add(editor.markup(edit));
      } else {
        Span neighbour = editor.pom.find(edit.after);
        editor.insertAfter(neighbour, Layout.beside(neighbour), editor.markup(edit));
      }
    }
    if (!atTop.isEmpty()) {
      editor.insertAtTop(atTop);
    }
    return editor.result(name);
  }

  private Markup markup(Edit edit) {
    if (edit.kind == Edit.Kind.DECLARE) {
      return Markup.declaration(edit, versions.apply(edit), flag);
    }
    Location inherited = edit.result.location;
    return Markup.redeclaration(
        new PomDocument(PomFile.read(inherited), inherited.file).find(edit.result), flag);
  }

  private void setFlag(Span dependency) {
    String element = "<optional>" + Markup.escape(flag) + "</optional>";
    Span existing = dependency.child("optional").orElse(null);
    if (existing == null) {
      Span last =
          dependency.children.stream()
              .filter(child -> !child.name.equals("exclusions"))
              .reduce((first, second) -> second)
              .orElseThrow(IllegalStateException::new);
      String lead = Layout.lead(last.before());
      insert(endOfLineOf(last, lead), lead + element);
    } else if (existing.isSelfClosing()) {
      splices.add(new Splice(existing.start, existing.end, element));
    } else {
      replaceValue(existing);
    }
  }

  /** Comments and white space around the old value stay. */
  private void replaceValue(Span element) {
    Matcher parts =
        Pattern.compile("(?s)((?:\\s|<!--.*?-->)*+)(.*?)((?:\\s|<!--.*?-->)*+)")
            .matcher(element.content());
    if (parts.matches()) {
      splices.add(
          new Splice(
              element.contentStart + parts.start(2),
              element.contentStart + parts.end(2),
              Markup.escape(flag)));
    }
  }

  private void insertAfter(Span neighbour, Layout layout, Markup markup) {
    insert(
        endOfLineOf(neighbour, layout.lead),
        layout.spacingOf(neighbour) + layout.lead + markup.write(layout));
  }

  private void insertAtTop(List<Markup> declarations) {
    Span list = pom.project.child("dependencies").orElse(null);
    if (list == null) {
      List<Span> siblings = pom.project.children;
      int later =
          IntStream.range(1, siblings.size())
              .filter(i -> LATER.contains(siblings.get(i).name))
              .findFirst()
              .orElse(siblings.size());
      Span neighbour = siblings.get(later - 1);
      insertAfter(
          neighbour, Layout.atTopLevel(neighbour), Markup.parent("dependencies", declarations));
    } else if (list.isSelfClosing()) {
      splices.add(
          new Splice(
              list.start,
              list.end,
              Markup.parent("dependencies", declarations).write(Layout.atTopLevel(list))));
    } else if (list.children.isEmpty()) {
      Layout outer = Layout.atTopLevel(list);
      declarations.forEach(
          each -> insert(list.contentStart, outer.inner().lead + each.write(outer.inner())));
      insert(list.contentEnd, Layout.breaksLine(list.content()) ? "" : outer.beforeEndTag());
    } else {
      Span first = list.children.get(0);
      Layout layout = Layout.beside(first);
      int top = endOfLine(list.contentStart, layout.lead);
      boolean spacedAlready =
          pom.source.text.substring(top).matches("(?s)(\\r\\n|\\n)[ \\t]*[\\r\\n].*");
      String spacing = layout.spacingOf(first);
      declarations.forEach(
          each ->
              insert(
                  top,
                  (spacedAlready ? spacing : "")
                      + layout.lead
                      + each.write(layout)
                      + (spacedAlready ? "" : spacing)));
    }
  }

  private int endOfLineOf(Span element, String lead) {
    return endOfLine(element.end, lead);
  }

  /** A comment at the end of a line belongs to that line, so a new line goes after it. */
  private int endOfLine(int from, String lead) {
    Matcher rest =
        COMMENTS_TO_LINE_END.matcher(pom.source.text).region(from, pom.source.text.length());
    return Layout.breaksLine(lead) && rest.lookingAt() ? rest.end() : from;
  }

  private void insert(int position, String text) {
    splices.add(new Splice(position, position, text));
  }

  private byte[] result(String name) {
    // The sort is stable, so insertions at one place keep the order in which they were verified.
    splices.sort(comparingInt(splice -> splice.from));
    StringBuilder edited = new StringBuilder();
    int copied = 0;
    for (Splice splice : splices) {
      edited.append(pom.source.text, copied, splice.from).append(splice.text);
      copied = splice.to;
    }
    byte[] bytes =
        pom.source.encode(
            edited.append(pom.source.text, copied, pom.source.text.length()).toString());
    Span.root(new PomText(bytes, name).text, name + " after editing");
    return bytes;
  }

  private static final class Splice {
    final int from;
    final int to;
    final String text;

    Splice(int from, int to, String text) {
      this.from = from;
      this.to = to;
      this.text = text;
    }
  }
}
