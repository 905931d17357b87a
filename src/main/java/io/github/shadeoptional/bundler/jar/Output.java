package io.github.shadeoptional.bundler.jar;

/** Which of the module's jars an execution writes. */
public final class Output {
  public final boolean main;

  /** Whether the main jar, with all that earlier executions put into it, is among the inputs. */
  public final boolean containsMainJar;

  /** What siblings name to depend on this side jar; empty if it is not attached. */
  public final String classifier;

  private Output(boolean main, boolean containsMainJar, String classifier) {
    this.main = main;
    this.containsMainJar = containsMainJar;
    this.classifier = classifier;
  }

  public static Output mainJar(boolean keepsContents) {
    return new Output(true, keepsContents, "");
  }

  public static Output sideJar(String classifier, boolean containsMainJar) {
    return new Output(false, containsMainJar, classifier);
  }
}
