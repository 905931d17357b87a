package io.github.shadeoptional.project.bundler.jar;

import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;
import static java.util.Collections.unmodifiableList;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.common.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** All that a module's build bundles. */
public final class Bundling {
  /** In the order in which they run. */
  public final List<Execution> executions;

  public final List<Doubt> doubts;
  public final Fetched fetched;

  /** Broken configuration of side jars, which matters only where those are judged. */
  public final List<String> sideErrors;

  /** False where Maven publishes the author's declarations, whatever a bundler reduces. */
  private final boolean publishesReducedPom;

  public Bundling(
      List<Execution> executions,
      List<Doubt> doubts,
      List<String> sideErrors,
      Fetched fetched,
      boolean publishesReducedPom) {
    this.fetched = fetched;
    this.publishesReducedPom = publishesReducedPom;
    this.executions = unmodifiableList(new ArrayList<>(executions));
    this.doubts = unmodifiableList(new ArrayList<>(doubts));

    this.sideErrors = unmodifiableList(new ArrayList<>(sideErrors));
  }

  /** The executions whose work is in the main jar when the build ends. */
  public List<Execution> intoMainJar() {
    List<Execution> surviving = new ArrayList<>();
    for (Execution execution : executions) {
      if (execution.output.main) {
        if (!execution.output.containsMainJar) {
          surviving.clear();
        }
        surviving.add(execution);
      }
    }
    surviving.removeIf(Execution::takesNothing);
    return surviving;
  }

  /** What the executions do to the POM which the module publishes. */
  public List<Reduction> publishedReductions() {
    return publishesReducedPom ? reductions() : emptyList();
  }

  /** What they do to the dependency-reduced POM, whether Maven publishes it or not. */
  public List<Reduction> reductions() {
    return executions.stream()
        .map(each -> each.reduction)
        .filter(Objects::nonNull)
        .collect(toList());
  }

  public List<Execution> intoSideJars() {
    return Lists.filter(
        executions, execution -> !execution.output.main && !execution.takesNothing());
  }

  /** The executions whose work is in a finished jar; those of the main jar come first. */
  public List<Execution> intoAnyJar() {
    return Lists.concat(intoMainJar(), intoSideJars());
  }

  /** An execution, and the later ones that rework the jar which it has written. */
  public List<Execution> from(Execution first) {
    List<Execution> main = intoMainJar();
    return main.contains(first)
        ? main.subList(main.indexOf(first), main.size())
        : singletonList(first);
  }

  public List<Execution> judged(boolean allJars) {
    return allJars ? intoAnyJar() : intoMainJar();
  }

  /** Whether the main jar has this class under another name. */
  public boolean relocates(String className) {
    return intoMainJar().stream().anyMatch(each -> each.rewrite.relocates(className + ".class"));
  }

  /**
   * The executions whose work is in the jar with this classifier, in the order in which they run.
   */
  public List<Execution> into(String classifier) {
    if (classifier.isEmpty()) {
      return intoMainJar();
    }
    List<Execution> makers =
        Lists.filter(intoSideJars(), each -> each.output.classifier.equals(classifier));
    return makers.stream().anyMatch(each -> each.output.containsMainJar)
        ? Lists.concat(intoMainJar(), makers)
        : makers;
  }

  /** Where the last execution that writes the main jar leaves it; empty for the usual place. */
  public Optional<Path> mainJarFile() {
    Path file = null;
    for (Execution execution : executions) {
      if (execution.output.main && execution.output.file != null) {
        file = execution.output.file;
      }
    }
    return Optional.ofNullable(file);
  }

  public Optional<Path> sideJarFile(String classifier) {
    return Lists.first(
            executions, each -> !each.output.main && each.output.classifier.equals(classifier))
        .map(each -> each.output.file);
  }

  /**
   * For each side jar, the executions that write it. Also one that takes no library makes a jar.
   */
  public Collection<List<Execution>> bySideJar() {
    List<Execution> side = Lists.filter(executions, each -> !each.output.main);
    return Lists.group(side, each -> Objects.toString(each.output.file, each.output.classifier))
        .values();
  }

  /** Those that write a side jar, after those that have made the main jar from which they start. */
  public List<Execution> leadingTo(List<Execution> makers) {
    Execution last = makers.get(makers.size() - 1);
    List<Execution> ofLast = Lists.filter(makers, each -> each.id.equals(last.id));
    List<Execution> earlier =
        Lists.filter(
            intoMainJar(),
            each ->
                last.output.containsMainJar && executions.indexOf(each) < executions.indexOf(last));
    return Lists.concat(earlier, ofLast);
  }

  /** Those of the side jars that are attached. */
  public List<String> classifiers() {
    return Lists.filter(
        Lists.mapDistinct(intoSideJars(), each -> each.output.classifier), each -> !each.isEmpty());
  }

  public boolean isReducedByPackage() {
    return executions.stream()
        .allMatch(each -> each.reduction == null || each.id.position <= Phases.position("package"));
  }
}
