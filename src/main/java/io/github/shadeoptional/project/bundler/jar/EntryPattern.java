package io.github.shadeoptional.project.bundler.jar;

import io.github.shadeoptional.common.Location;
import java.util.function.Predicate;

/** A pattern that someone wrote to select entries of a jar, with its place. */
public final class EntryPattern {
  public final String text;
  public final Location location;

  private final Predicate<String> matcher;

  public EntryPattern(String text, Location location, Predicate<String> matcher) {
    this.text = text;
    this.location = location;
    this.matcher = matcher;
  }

  public boolean matches(String entry) {
    return matcher.test(entry);
  }
}
