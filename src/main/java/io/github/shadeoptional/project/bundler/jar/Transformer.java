package io.github.shadeoptional.project.bundler.jar;

import io.github.shadeoptional.common.Location;

/** One of shade's resource transformers, as someone wrote it. */
public final class Transformer {
  public final String implementation;

  /** The file that it is for; empty if it names none. */
  public final String resource;

  public final Location location;

  /** Whether it gives the manifest a Main-Class. */
  public final boolean namesMainClass;

  public Transformer(
      String implementation, String resource, Location location, boolean namesMainClass) {
    this.namesMainClass = namesMainClass;
    this.implementation = implementation;
    this.resource = resource;
    this.location = location;
  }

  public boolean is(String simpleName) {
    return implementation.endsWith('.' + simpleName);
  }
}
