package io.github.shadeoptional.model;

import static java.util.Collections.emptyList;

import java.util.List;
import java.util.function.Predicate;

/** What an execution does to classes on their way into the jar. */
public final class Rewrite {
  public static final Rewrite NONE = new Rewrite(emptyList(), emptyList());

  /** A filter that may leave classes out. */
  public static final class Trim {
    public final Predicate<ArtifactKey> appliesTo;

    /** Tests the path of a class file. */
    public final Predicate<String> drops;

    public Trim(Predicate<ArtifactKey> appliesTo, Predicate<String> drops) {
      this.appliesTo = appliesTo;
      this.drops = drops;
    }

    /** For trimming whose outcome only a build shows. */
    public static Trim unpredictable() {
      return new Trim(artifact -> true, path -> true);
    }
  }

  /** Each tests the path of a class file. */
  public final List<Predicate<String>> relocations;

  public final List<Trim> trims;

  public Rewrite(List<Predicate<String>> relocations, List<Trim> trims) {
    this.relocations = relocations;
    this.trims = trims;
  }

  public boolean relocates(String path) {
    return relocations.stream().anyMatch(relocation -> relocation.test(path));
  }
}
