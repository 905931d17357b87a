package io.github.shadeoptional.project.bundler.jar;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Which of the module's jars an execution writes. */
public final class Output {
  public final boolean main;

  /** Whether the main jar, with all that earlier executions put into it, is among the inputs. */
  public final boolean containsMainJar;

  /** What siblings name to depend on this side jar; empty if it is not attached. */
  public final String classifier;

  /** Null where it has the usual name for its classifier, or takes the place of the main jar. */
  public final @Nullable Path file;

  private Output(boolean main, boolean containsMainJar, String classifier, @Nullable Path file) {
    this.file = file;
    this.main = main;
    this.containsMainJar = containsMainJar;
    this.classifier = classifier;
  }

  public static Output mainJar(boolean keepsContents) {
    return new Output(true, keepsContents, "", null);
  }

  public static Output sideJar(String classifier, boolean containsMainJar) {
    return new Output(false, containsMainJar, classifier, null);
  }

  public Output at(@Nullable Path written) {
    return new Output(main, containsMainJar, classifier, written);
  }
}
