package io.github.shadeoptional.fix;

import static java.util.Collections.emptyList;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.model.ArtifactKey;
import io.github.shadeoptional.model.Bundling;
import io.github.shadeoptional.model.Coordinates;
import io.github.shadeoptional.model.JarIndex;
import io.github.shadeoptional.model.Resolved;
import io.github.shadeoptional.model.Rewrite;
import io.github.shadeoptional.rule.Build;
import io.github.shadeoptional.rule.Bundled;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Tells whether a jar gets a library, class for class, through a sibling's jar that it bundles. */
final class Copies {
  private final Function<Coordinates, Optional<Build>> mendedSiblings;
  private final JarIndex jars;

  Copies(Function<Coordinates, Optional<Build>> mendedSiblings, JarIndex jars) {
    this.mendedSiblings = mendedSiblings;
    this.jars = jars;
  }

  boolean arrivesThroughSibling(Coordinates library, Build build, Bundling bundling) {
    for (Resolved taken : build.contents(bundling)) {
      // A filter that the library met as well has never let those classes in.
      List<Rewrite.Trim> onSiblingOnly =
          bundling.rewrite.trims.stream()
              .filter(trim -> !trim.appliesTo.test(library.key))
              .collect(toList());
      if (isUnchangedIn(taken, library)
          && leavesAlone(new Rewrite(emptyList(), onSiblingOnly), taken.key(), library, build)) {
        return true;
      }
    }
    return false;
  }

  /** Another version of the library inside a sibling's jar that this build bundles. */
  Optional<String> otherVersion(Coordinates library, Build build) {
    for (Bundled taken : build.bundledBy(build.packaging.intoAnyJar()).values()) {
      Optional<Build> holder = mainJarOf(taken.dependency);
      Bundled held = holder.map(sibling -> sibling.mainJar().get(library.key)).orElse(null);
      if (held != null && !held.dependency.coordinates().equals(library)) {
        return Optional.of(held.dependency.coordinates().version + " in " + taken.key().artifactId);
      }
    }
    return Optional.empty();
  }

  private Optional<Build> mainJarOf(Resolved dependency) {
    return dependency.key().classifier.isEmpty()
        ? mendedSiblings.apply(dependency.coordinates())
        : Optional.empty();
  }

  private boolean isUnchangedIn(Resolved dependency, Coordinates library) {
    Build sibling = mainJarOf(dependency).orElse(null);
    if (sibling == null) {
      return false;
    }
    boolean inJar = false;
    for (Bundling bundling : sibling.packaging.intoMainJar()) {
      inJar =
          inJar && leavesAlone(bundling.rewrite, sibling.module.coordinates.key, library, sibling);
      for (Resolved taken : sibling.contents(bundling)) {
        boolean brings = taken.coordinates().equals(library) || isUnchangedIn(taken, library);
        inJar = inJar || (brings && leavesAlone(bundling.rewrite, taken.key(), library, sibling));
      }
    }
    return inJar;
  }

  /** {@code container} is the artifact in which the execution meets the library's classes. */
  private boolean leavesAlone(
      Rewrite rewrite, ArtifactKey container, Coordinates library, Build build) {
    List<Rewrite.Trim> trims =
        rewrite.trims.stream().filter(trim -> trim.appliesTo.test(container)).collect(toList());
    if (trims.isEmpty() && rewrite.relocations.isEmpty()) {
      return true;
    }
    Predicate<String> changes =
        path -> rewrite.relocates(path) || trims.stream().anyMatch(trim -> trim.drops.test(path));
    return jars.classesOf(library, build.module)
        .map(classes -> classes.stream().noneMatch(changes))
        .orElse(false);
  }
}
