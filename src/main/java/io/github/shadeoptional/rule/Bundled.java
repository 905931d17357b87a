package io.github.shadeoptional.rule;

import static java.util.Collections.disjoint;

import io.github.shadeoptional.model.ArtifactKey;
import io.github.shadeoptional.model.Bundling;
import io.github.shadeoptional.model.Resolved;
import io.github.shadeoptional.usage.Code;
import java.util.Set;

/** A dependency in a jar, and the execution that puts it there. */
public final class Bundled {
  public final Resolved dependency;
  public final Bundling by;

  public Bundled(Resolved dependency, Bundling by) {
    this.dependency = dependency;
    this.by = by;
  }

  public ArtifactKey key() {
    return dependency.key();
  }

  /** Whether the classes that get into the jar refer to one of these names. */
  public boolean refersTo(Set<String> names, Code code) {
    return !disjoint(names, code.references())
        && (by.rewrite.trims.isEmpty()
            || !disjoint(
                names, code.referencesOf(name -> !by.rewrite.drops(key(), name + ".class"))));
  }
}
