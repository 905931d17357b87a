package io.github.shadeoptional.project.prediction;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.graph.Resolved;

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
}
