package io.github.shadeoptional.bundler;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Predicts what one plugin bundles. */
interface Bundler {
  /** As {@code groupId:artifactId}. */
  String plugin();

  List<String> goals();

  /** Null if an execution has to name its phase to run at all. */
  @Nullable String defaultPhase();

  void read(BoundExecution execution, PackagingBuilder packaging);
}
