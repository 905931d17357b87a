package io.github.shadeoptional.project.bundler.jar;

import io.github.shadeoptional.common.Location;

/** Names an execution of a bundling plugin. */
public final class ExecutionId {
  public final String plugin;
  public final String name;
  public final Location location;

  /** Grows with the phase in which it runs. */
  public final int position;

  public ExecutionId(String plugin, String name, Location location, int position) {
    this.position = position;
    this.plugin = plugin;
    this.name = name;
    this.location = location;
  }

  @Override
  public String toString() {
    return plugin + " (" + name + ")";
  }
}
