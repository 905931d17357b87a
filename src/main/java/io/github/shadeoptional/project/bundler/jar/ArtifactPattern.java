package io.github.shadeoptional.project.bundler.jar;

import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.project.graph.Resolved;
import java.util.function.Predicate;

/** A pattern that someone wrote to select artifacts, with its place. */
public final class ArtifactPattern {
  public final String text;
  public final Location location;
  private final Predicate<Resolved> matcher;

  public ArtifactPattern(String text, Location location, Predicate<Resolved> matcher) {
    this.text = text;
    this.location = location;
    this.matcher = matcher;
  }

  public boolean matches(Resolved dependency) {
    return matcher.test(dependency);
  }
}
