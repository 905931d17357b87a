package io.github.shadeoptional.project.bundler.jar;

import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What an execution does to classes on their way into the jar. */
public final class Rewrite {
  public static final Rewrite NONE = new Rewrite(emptyList(), emptyList(), false, null);

  /** One relocation. As a predicate, it tests the path of a class file. */
  public static final class Relocation implements Predicate<String> {
    public final String pattern;
    public final String shadedPattern;
    public final Location location;

    private final Predicate<String> matches;

    /** Null where the new names are not worked out. */
    private final @Nullable UnaryOperator<String> newName;

    public Relocation(
        String pattern,
        String shadedPattern,
        Location location,
        Predicate<String> matches,
        @Nullable UnaryOperator<String> newName) {
      this.pattern = pattern;
      this.shadedPattern = shadedPattern;
      this.location = location;
      this.matches = matches;
      this.newName = newName;
    }

    /** What shade makes of a string or a path that it matches, also with a regular expression. */
    public String applyTo(String text) {
      return newName != null ? newName.apply(text) : text.replaceAll(pattern, shadedPattern);
    }

    /** False for a regular expression, which may match any string in any class. */
    public boolean isPlain() {
      return newName != null;
    }

    @Override
    public boolean test(String path) {
      return matches.test(path);
    }
  }

  public final List<Relocation> relocations;

  public final List<Filter> filters;

  /** Whether it also leaves out classes that only a build can name, as minimizeJar does. */
  public final boolean minimizes;

  /** Null for any other bundler. */
  public final @Nullable ShadeOptions shade;

  public Rewrite(
      List<Relocation> relocations,
      List<Filter> filters,
      boolean minimizes,
      @Nullable ShadeOptions shade) {
    this.relocations = relocations;
    this.minimizes = minimizes;
    this.filters = filters;
    this.shade = shade;
  }

  /** Whether service files of one name are merged, and follow their classes. */
  public boolean mergesServices() {
    return shade != null && shade.transformer("ServicesResourceTransformer").isPresent();
  }

  /** Whether a filter leaves an entry of an artifact out. */
  public boolean drops(ArtifactKey artifact, String entry) {
    return filters.stream().anyMatch(filter -> filter.drops(artifact, entry));
  }

  public boolean relocates(String path) {
    return relocationOf(path) != null;
  }

  /** The first that matches is the one that counts. */
  public @Nullable Relocation relocationOf(String path) {
    for (Relocation relocation : relocations) {
      if (relocation.test(path)) {
        return relocation;
      }
    }
    return null;
  }

  /** The name that a class, and every reference to it, has afterwards. */
  public String rename(String className) {
    Relocation relocation = relocations.isEmpty() ? null : relocationOf(className + ".class");
    return relocation == null || relocation.newName == null
        ? className
        : relocation.newName.apply(className);
  }

  /** The filters that may leave out a class. */
  public List<Filter> classFilters() {
    return Lists.filter(filters, filter -> filter.mayDropClasses);
  }

  public boolean keepsAllClasses() {
    return !minimizes && classFilters().isEmpty();
  }
}
