package io.github.shadeoptional.bundler;

import org.jspecify.annotations.Nullable;

/** Predicts what one goal of one plugin bundles. */
interface Bundler {
  /** As {@code groupId:artifactId}. */
  String plugin();

  String goal();

  /** Null if an execution has to name its phase to run at all. */
  @Nullable String defaultPhase();

  void read(BoundExecution execution, PackagingBuilder packaging);
}
