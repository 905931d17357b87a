package io.github.shadeoptional.project.prediction;

import io.github.shadeoptional.common.Versions;
import io.github.shadeoptional.project.bundler.jar.Execution;
import java.nio.file.Path;
import java.util.List;

/** One jar that a module's build has left, and the executions whose work is in it. */
public final class BuiltJar {
  public final Path file;
  public final boolean isMain;

  /** Empty for the main jar, and for a side jar that is not attached. */
  public final String classifier;

  /** In the order in which they have run. There are none if no known bundler has made it. */
  public final List<Execution> executions;

  private BuiltJar(Path file, boolean isMain, String classifier, List<Execution> executions) {
    this.file = file;
    this.isMain = isMain;
    this.classifier = classifier;
    this.executions = executions;
  }

  public static BuiltJar main(Path file, List<Execution> executions) {
    return new BuiltJar(file, true, "", executions);
  }

  public static BuiltJar side(Path file, String classifier, List<Execution> executions) {
    return new BuiltJar(file, false, classifier, executions);
  }

  public String fileName() {
    return String.valueOf(file.getFileName());
  }

  /** A name that tells it from the module's other jars, and stays when the version changes. */
  public String label(String version) {
    if (isMain) {
      return "main";
    }
    return classifier.isEmpty() ? Versions.removedFrom(fileName(), version) : classifier;
  }

  public boolean relocates() {
    return executions.stream().anyMatch(each -> !each.rewrite.relocations.isEmpty());
  }

  public boolean keepsAllClasses() {
    return executions.stream().allMatch(each -> each.rewrite.keepsAllClasses());
  }

  public BuiltJar at(Path other) {
    return new BuiltJar(other, isMain, classifier, executions);
  }
}
