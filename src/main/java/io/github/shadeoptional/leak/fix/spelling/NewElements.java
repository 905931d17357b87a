package io.github.shadeoptional.leak.fix.spelling;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.Element;
import io.github.shadeoptional.leak.advice.Edit;
import io.github.shadeoptional.project.reactor.Exclusion;
import io.github.shadeoptional.project.reactor.Spelling;

/** The elements that fix adds to a POM. */
final class NewElements {
  private NewElements() {}

  static Element declaration(Edit edit, String flag) {
    Spelling text = edit.spelling();
    Element dependency =
        Element.of(
            "dependency",
            Element.text("groupId", text.groupId()),
            Element.text("artifactId", text.artifactId()),
            Element.text("version", text.version()),
            Element.text("type", edit.key().type.equals("jar") ? "" : edit.key().type),
            Element.text("classifier", text.classifier()),
            Element.text("scope", text.scope()));
    dependency.children.removeIf(child -> child.text.isEmpty());
    if (edit.result().optional) {
      addFlag(dependency, flag);
    }
    if (!edit.exclusionsToWrite().isEmpty()) {
      dependency.children.add(
          Element.of("exclusions", Lists.map(edit.exclusionsToWrite(), NewElements::exclusion)));
    }
    return dependency;
  }

  /** A copy of an inherited declaration, property references included, with this flag. */
  static Element redeclaration(Element inherited, String flag) {
    Element copy = inherited.copy();
    copy.children.removeIf(child -> child.name.equals("optional"));
    addFlag(copy, flag);
    return copy;
  }

  /** After the coordinates, and before any exclusions that end the declaration. */
  static void addFlag(Element dependency, String flag) {
    int at = dependency.children.size();
    while (at > 0 && dependency.children.get(at - 1).name.equals("exclusions")) {
      at--;
    }
    dependency.children.add(at, Element.text("optional", flag));
  }

  static Element exclusion(Exclusion exclusion) {
    return Element.of(
        "exclusion",
        Element.text("groupId", exclusion.groupId()),
        Element.text("artifactId", exclusion.artifactId()));
  }

  /** A profile that is active whenever the given one is. */
  static Element profileLike(Element profile, String id) {
    Element copy = Element.of("profile", Element.text("id", id));
    profile.child("activation").ifPresent(activation -> copy.children.add(activation.copy()));
    return copy;
  }
}
