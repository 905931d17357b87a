package io.github.shadeoptional.project.bundler.jar;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What else an execution of maven-shade-plugin says that a remedy has to fit in with. */
public final class ShadeOptions {
  public final List<Transformer> transformers;

  /** Those of the artifactSet. */
  public final List<ArtifactPattern> includes;

  public final List<ArtifactPattern> excludes;

  /** Where minimizeJar is set; null if it is not. */
  public final @Nullable Location minimizeJar;

  /** Tests whether the plugin has this version or a later one. */
  public final Predicate<String> isAtLeast;

  public ShadeOptions(
      List<Transformer> transformers,
      List<ArtifactPattern> includes,
      List<ArtifactPattern> excludes,
      @Nullable Location minimizeJar,
      Predicate<String> isAtLeast) {
    this.isAtLeast = isAtLeast;
    this.transformers = transformers;
    this.includes = includes;
    this.excludes = excludes;
    this.minimizeJar = minimizeJar;
  }

  public Optional<Transformer> transformer(String simpleName) {
    return Lists.first(transformers, each -> each.is(simpleName));
  }
}
