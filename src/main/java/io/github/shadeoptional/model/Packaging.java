package io.github.shadeoptional.model;

import static java.util.Collections.unmodifiableList;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;

/** All that a module's build bundles. */
public final class Packaging {
  /** In the order in which they run. */
  public final List<Bundling> bundlings;

  /** Configuration that may bundle into the main jar, but cannot be interpreted. */
  public final List<Warning> doubts;

  /** The same for side jars. */
  public final List<Warning> sideDoubts;

  /** Broken configuration of side jars, which matters only where those are judged. */
  public final List<String> sideErrors;

  /** False where Maven publishes the author's declarations, whatever a bundler reduces. */
  private final boolean publishesReducedPom;

  public Packaging(
      List<Bundling> bundlings,
      List<Warning> doubts,
      List<Warning> sideDoubts,
      List<String> sideErrors,
      boolean publishesReducedPom) {
    this.publishesReducedPom = publishesReducedPom;
    this.bundlings = unmodifiableList(new ArrayList<>(bundlings));
    this.doubts = unmodifiableList(new ArrayList<>(doubts));
    this.sideDoubts = unmodifiableList(new ArrayList<>(sideDoubts));
    this.sideErrors = unmodifiableList(new ArrayList<>(sideErrors));
  }

  /** The executions whose work is in the main jar when the build ends. */
  public List<Bundling> intoMainJar() {
    List<Bundling> surviving = new ArrayList<>();
    for (Bundling bundling : bundlings) {
      if (bundling.output.main) {
        if (!bundling.output.containsMainJar) {
          surviving.clear();
        }
        surviving.add(bundling);
      }
    }
    surviving.removeIf(Bundling::takesNothing);
    return surviving;
  }

  /** What the executions do to the POM which the module publishes. */
  public List<Reduction> reductions() {
    return bundlings.stream()
        .map(each -> each.reduction)
        .filter(each -> publishesReducedPom && each != null)
        .collect(toList());
  }

  public List<Bundling> intoSideJars() {
    return bundlings.stream()
        .filter(bundling -> !bundling.output.main && !bundling.takesNothing())
        .collect(toList());
  }

  /** The executions whose work is in a finished jar; those of the main jar come first. */
  public List<Bundling> intoAnyJar() {
    List<Bundling> all = intoMainJar();
    all.addAll(intoSideJars());
    return all;
  }

  public List<Bundling> judgedUnder(Settings settings) {
    return settings.allJars ? intoAnyJar() : intoMainJar();
  }

  /** Whether the main jar has this class under another name. */
  public boolean relocates(String className) {
    return intoMainJar().stream().anyMatch(each -> each.rewrite.relocates(className + ".class"));
  }
}
