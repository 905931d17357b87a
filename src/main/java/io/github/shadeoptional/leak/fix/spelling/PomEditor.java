package io.github.shadeoptional.leak.fix.spelling;

import static java.lang.String.format;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.edit.EditedFile;
import io.github.shadeoptional.leak.advice.Edit;
import io.github.shadeoptional.project.reactor.Exclusion;
import io.github.shadeoptional.project.reactor.PomProfile;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Splices edits into the text of one POM. */
public final class PomEditor {

  /** Maven's convention for the order of a project's or a profile's later elements. */
  private static final List<String> ORDER =
      Words.in(
          "properties dependencyManagement dependencies repositories pluginRepositories"
              + " build reporting profiles");

  private final PomDocument pom;
  private final String flag;

  private final Splices splices;

  private PomEditor(PomDocument pom, String flag) {
    this.pom = pom;
    this.flag = flag;
    splices = new Splices(pom.source);
  }

  public static byte[] apply(byte[] original, String name, List<Edit> edits, String flag) {
    PomEditor editor = new PomEditor(new PomDocument(original, name), flag);
    List<Markup> atTop = new ArrayList<>();
    Map<String, List<Edit>> byProfile = new LinkedHashMap<>();
    Map<String, String> properties = new TreeMap<>();
    for (Edit edit : edits) {
      properties.putAll(edit.spelling().properties());
      if (edit.kind() == Edit.Kind.FLAG || edit.kind() == Edit.Kind.EXCLUDE) {
        editor.change(editor.pom.find(edit.result()), edit);
      } else if (edit.profile() != null) {
        byProfile.computeIfAbsent(edit.profile().id(), unused -> new ArrayList<>()).add(edit);
      } else if (edit.after() == null) {
        atTop.add(editor.markup(edit));
      } else {
        Span neighbour = editor.pom.find(edit.after());
        editor.insertAfter(neighbour, Layout.beside(neighbour), editor.markup(edit));
      }
    }
    editor.addTo(
        editor.pom.project,
        "properties",
        Lists.map(properties.entrySet(), each -> Markup.text(each.getKey(), each.getValue())),
        false);
    editor.addTo(editor.pom.project, "dependencies", atTop, true);
    editor.addToProfiles(byProfile.values());
    return editor.splices.result(name);
  }

  private Markup markup(Edit edit) {
    return edit.kind() == Edit.Kind.DECLARE
        ? Markup.declaration(edit, flag)
        : Markup.redeclaration(documentAt(edit.result().location).find(edit.result()), flag);
  }

  private static PomDocument documentAt(Location location) {
    return new PomDocument(EditedFile.read(location), location.file);
  }

  private void addToProfiles(Collection<List<Edit>> byProfile) {
    List<Markup> copies = new ArrayList<>();
    for (List<Edit> edits : byProfile) {
      PomProfile wanted = requireNonNull(edits.get(0).profile());
      List<Markup> declarations = Lists.map(edits, this::markup);
      Optional<Span> own = pom.profile(wanted.id());
      if (own.isPresent()) {
        addTo(own.get(), "dependencies", declarations, false);
      } else {
        Span model =
            documentAt(wanted.location())
                .profile(wanted.id())
                .orElseThrow(
                    () ->
                        new FileAccessException(
                            format(
                                "%s has no profile %s any more.",
                                wanted.location().file, wanted.id())));
        copies.add(Markup.profileLike(model, wanted.id(), declarations));
      }
    }
    addTo(pom.project, "profiles", copies, false);
  }

  private void change(Span dependency, Edit edit) {
    if (edit.kind() == Edit.Kind.FLAG) {
      setFlag(dependency);
    }
    // Managed exclusions end once the declaration has any of its own, so they are written too.
    boolean hasOwn = dependency.children("exclusions").anyMatch(list -> !list.children.isEmpty());
    List<Exclusion> exclusions =
        hasOwn || edit.addedExclusions().isEmpty()
            ? edit.addedExclusions()
            : edit.result().exclusions;
    addTo(dependency, "exclusions", Lists.map(exclusions, Markup::exclusion), false);
  }

  private void setFlag(Span dependency) {
    String element = "<optional>" + Words.escapeXml(flag) + "</optional>";
    Span existing = dependency.child("optional").orElse(null);
    if (existing == null) {
      Span last =
          dependency.children.stream()
              .filter(child -> !child.name.equals("exclusions"))
              .reduce((first, second) -> second)
              .orElseThrow(IllegalStateException::new);
      String lead = Layout.lead(last.before());
      splices.insert(endOfLineOf(last, lead), lead + element);
    } else {
      splices.setValue(existing, flag);
    }
  }

  private void insertAfter(Span neighbour, Layout layout, Markup markup) {
    splices.insert(
        endOfLineOf(neighbour, layout.lead),
        layout.spacingOf(neighbour) + layout.lead + markup.write(layout));
  }

  /** Adds to a list that the owner may not have yet: at its top, or else at its end. */
  private void addTo(Span owner, String name, List<Markup> declarations, boolean atTop) {
    if (declarations.isEmpty()) {
      return;
    }
    Span list = owner.child(name).orElse(null);
    if (list == null) {
      List<Span> siblings = owner.children;
      int later =
          IntStream.range(1, siblings.size())
              .filter(
                  i ->
                      ORDER.indexOf(siblings.get(i).name) > ORDER.indexOf(name)
                          && ORDER.contains(name))
              .findFirst()
              .orElse(siblings.size());
      Span neighbour = siblings.get(later - 1);
      insertAfter(
          neighbour, Layout.like(neighbour, pom.project), Markup.parent(name, declarations));
    } else if (list.isSelfClosing()) {
      splices.replace(
          list.start,
          list.end,
          Markup.parent(name, declarations).write(Layout.like(list, pom.project)));
    } else if (list.children.isEmpty()) {
      Layout outer = Layout.like(list, pom.project);
      declarations.forEach(
          each ->
              splices.insert(list.contentStart, outer.inner().lead + each.write(outer.inner())));
      splices.insert(
          list.contentEnd, Layout.breaksLine(list.content()) ? "" : outer.beforeEndTag());
    } else if (!atTop) {
      Span last = list.children.get(list.children.size() - 1);
      declarations.forEach(each -> insertAfter(last, Layout.beside(last), each));
    } else {
      Span first = list.children.get(0);
      Layout layout = Layout.beside(first);
      int top = splices.endOfLine(list.contentStart, layout.lead);
      boolean spacedAlready =
          pom.source.text.substring(top).matches("(?s)(\\r\\n|\\n)[ \\t]*[\\r\\n].*");
      String spacing = layout.spacingOf(first);
      declarations.forEach(
          each ->
              splices.insert(
                  top,
                  (spacedAlready ? spacing : "")
                      + layout.lead
                      + each.write(layout)
                      + (spacedAlready ? "" : spacing)));
    }
  }

  private int endOfLineOf(Span element, String lead) {
    return splices.endOfLine(element.end, lead);
  }
}
