package io.github.shadeoptional.model;

/** Names an execution of a bundling plugin. */
public final class Execution {
  public final String plugin;
  public final String id;
  public final Location location;

  /** Grows with the phase in which it runs. */
  public final int position;

  public Execution(String plugin, String id, Location location, int position) {
    this.position = position;
    this.plugin = plugin;
    this.id = id;
    this.location = location;
  }

  @Override
  public String toString() {
    return plugin + " (" + id + ")";
  }
}
