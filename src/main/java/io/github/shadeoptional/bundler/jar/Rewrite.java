package io.github.shadeoptional.bundler.jar;

import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.ArtifactKey;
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

    /** False if {@link #drops} only says what may go. */
    public final boolean predictable;

    public Trim(Predicate<ArtifactKey> appliesTo, Predicate<String> drops) {
      this(appliesTo, drops, true);
    }

    private Trim(Predicate<ArtifactKey> appliesTo, Predicate<String> drops, boolean predictable) {
      this.appliesTo = appliesTo;
      this.drops = drops;
      this.predictable = predictable;
    }

    /** For trimming whose outcome only a build shows. */
    public static Trim unpredictable() {
      return new Trim(artifact -> true, path -> true, false);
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

  /** Whether a class of this artifact is sure to be left out. */
  public boolean drops(ArtifactKey artifact, String path) {
    return trims.stream()
        .anyMatch(
            trim -> trim.predictable && trim.appliesTo.test(artifact) && trim.drops.test(path));
  }
}
