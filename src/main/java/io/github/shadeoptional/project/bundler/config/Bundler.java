package io.github.shadeoptional.project.bundler.config;

import java.util.List;
import java.util.function.BiConsumer;
import org.apache.maven.model.Plugin;
import org.jspecify.annotations.Nullable;

/** One plugin that can put libraries into a jar, and how its configuration is read. */
public final class Bundler {
  /** As {@code groupId:artifactId}; a groupId of {@code *} stands for any. */
  private final String plugin;

  public final List<String> goals;

  /** Null if an execution has to name its phase to run at all. */
  public final @Nullable String defaultPhase;

  public final BiConsumer<BoundExecution, BundlingBuilder> reader;

  public Bundler(
      String plugin,
      List<String> goals,
      @Nullable String defaultPhase,
      BiConsumer<BoundExecution, BundlingBuilder> reader) {
    this.plugin = plugin;
    this.goals = goals;
    this.defaultPhase = defaultPhase;
    this.reader = reader;
  }

  public boolean matches(Plugin used) {
    return plugin.equals(used.getKey()) || plugin.equals("*:" + used.getArtifactId());
  }
}
