package io.github.shadeoptional.prediction;

import io.github.shadeoptional.bundler.jar.Execution;
import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.graph.Resolved;
import io.github.shadeoptional.usage.Code;
import java.util.Set;

/** A dependency in a jar, and the execution that puts it there. */
public final class Bundled {
  public final Resolved dependency;
  public final Execution by;

  public Bundled(Resolved dependency, Execution by) {
    this.dependency = dependency;
    this.by = by;
  }

  public ArtifactKey key() {
    return dependency.key();
  }

  /** Those of the names to which the classes that get into the jar refer. */
  public Set<String> referredAmong(Set<String> names, Code code) {
    Set<String> referred = Code.common(names, code.references());
    return referred.isEmpty() || by.rewrite.trims.isEmpty()
        ? referred
        : code.referredAmong(referred, name -> !by.rewrite.drops(key(), name + ".class"));
  }
}
