package io.github.shadeoptional.leak.fix.spelling;

import static java.lang.String.format;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.edit.PomTree;
import io.github.shadeoptional.finding.Element;
import io.github.shadeoptional.leak.advice.Edit;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.Exclusion;
import io.github.shadeoptional.project.reactor.PomProfile;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Makes the edits of fix in the tree of one POM. */
public final class PomEditor {
  /** Maven's convention for the order of a project's or a profile's later elements. */
  private static final List<String> ORDER =
      Words.in(
          "properties dependencyManagement dependencies repositories pluginRepositories"
              + " build reporting profiles");

  private final PomTree pom;
  private final String flag;
  private int addedAtTop;

  private PomEditor(PomTree pom, String flag) {
    this.pom = pom;
    this.flag = flag;
  }

  public static byte[] apply(byte[] original, String name, List<Edit> edits, String flag) {
    PomEditor editor = new PomEditor(new PomTree(original, name), flag);
    Map<String, String> properties = new TreeMap<>();
    for (Edit edit : edits) {
      properties.putAll(edit.spelling().properties());
      editor.make(edit);
    }
    properties.forEach(
        (property, value) ->
            listOf(editor.pom.project, "properties").add(Element.text(property, value)));
    return editor.pom.write();
  }

  private void make(Edit edit) {
    if (edit.kind() == Edit.Kind.FLAG || edit.kind() == Edit.Kind.EXCLUDE) {
      change(find(pom, edit.result()), edit);
    } else if (edit.profile() != null) {
      listOf(ownProfileLike(edit.profile()), "dependencies").add(newDependency(edit));
    } else if (edit.after() == null) {
      listOf(pom.project, "dependencies").add(addedAtTop++, newDependency(edit));
    } else {
      pom.addAfter(find(pom, edit.after()), newDependency(edit));
    }
  }

  private void change(Element dependency, Edit edit) {
    if (edit.kind() == Edit.Kind.FLAG && dependency.child("optional").isPresent()) {
      dependency.ensure("optional").text = flag;
    } else if (edit.kind() == Edit.Kind.FLAG) {
      NewElements.addFlag(dependency, flag);
    }
    if (!edit.addedExclusions().isEmpty()) {
      // Managed exclusions end once the declaration has any of its own, so they are written too.
      List<Element> written = dependency.ensure("exclusions").children;
      List<Exclusion> lacking =
          written.isEmpty() ? edit.result().exclusions : edit.addedExclusions();
      written.addAll(Lists.map(lacking, NewElements::exclusion));
    }
  }

  private Element newDependency(Edit edit) {
    if (edit.kind() == Edit.Kind.DECLARE) {
      return NewElements.declaration(edit, flag);
    }
    return NewElements.redeclaration(find(PomTree.at(edit.result().location), edit.result()), flag);
  }

  private Element ownProfileLike(PomProfile wanted) {
    Optional<Element> own = profileIn(pom, wanted.id());
    if (own.isPresent()) {
      return own.get();
    }
    Element model =
        profileIn(PomTree.at(wanted.location()), wanted.id())
            .orElseThrow(
                () ->
                    new FileAccessException(
                        format(
                            "%s has no profile %s any more.",
                            wanted.location().file, wanted.id())));
    Element copy = NewElements.profileLike(model, wanted.id());
    listOf(pom.project, "profiles").add(copy);
    return copy;
  }

  private static Optional<Element> profileIn(PomTree tree, String id) {
    return Lists.first(
        tree.project.itemsOf("profiles"),
        profile -> profile.child("id").map(each -> each.text).orElse("default").equals(id));
  }

  /** The items of a list, which is added at its usual place if the owner lacks it. */
  private static List<Element> listOf(Element owner, String name) {
    if (!owner.child(name).isPresent()) {
      int at = Math.min(1, owner.children.size());
      while (at < owner.children.size()
          && ORDER.indexOf(owner.children.get(at).name) <= ORDER.indexOf(name)) {
        at++;
      }
      owner.children.add(at, Element.of(name));
    }
    return owner.itemsOf(name);
  }

  private static Element find(PomTree tree, Declaration declaration) {
    Location at = declaration.location;
    return tree.dependencyAt(at, candidate -> mayName(candidate, declaration.key()))
        .orElseThrow(
            () ->
                new FileAccessException(
                    format(
                        "%s has changed since Maven read it: %s is not on line %s.",
                        at.file, declaration.key(), at.line)));
  }

  private static boolean mayName(Element dependency, ArtifactKey key) {
    String written = dependency.textOf("artifactId");
    return written.contains("$") || written.contains("&") || written.equals(key.artifactId);
  }
}
