package io.github.shadeoptional.leak.usage;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.linker.classes.ClassUses;
import java.util.List;

/** The ways in which one class refers to another. */
public enum ReferenceKind {
  /** In any way, also in a string. */
  ANY,
  /** So that the JVM or the compiler looks for it. */
  LINK,
  /** The same, unless a string spells it too, as a probe for an optional library does. */
  CALL,
  /** As its superclass or an interface. */
  PARENT;

  List<String> in(ClassUses uses) {
    if (this == CALL) {
      return uses.spelt.isEmpty()
          ? uses.links
          : Lists.filter(uses.links, name -> !uses.spelt.contains(name));
    }
    return this == ANY ? uses.all() : this == LINK ? uses.links : uses.parents;
  }
}
