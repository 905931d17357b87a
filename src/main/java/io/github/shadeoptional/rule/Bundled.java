package io.github.shadeoptional.rule;

import io.github.shadeoptional.model.ArtifactKey;
import io.github.shadeoptional.model.Bundling;
import io.github.shadeoptional.model.Resolved;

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
}
