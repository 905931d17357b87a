package io.github.shadeoptional.bundler;

import io.github.shadeoptional.model.Bundling;
import io.github.shadeoptional.model.Execution;
import io.github.shadeoptional.model.Location;
import io.github.shadeoptional.model.Packaging;
import io.github.shadeoptional.model.Warning;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Collects what the bundlers find in one module. */
final class PackagingBuilder {
  private final List<Bundling> bundlings = new ArrayList<>();
  private final List<Warning> doubts = new ArrayList<>();
  private final List<Warning> sideDoubts = new ArrayList<>();
  private final List<String> sideErrors = new ArrayList<>();
  private final Set<Path> backups = new HashSet<>();

  /** Notes that an execution keeps "original-" of a file; false if an earlier one already has. */
  boolean backUp(Path file) {
    return backups.add(file);
  }

  void add(Bundling bundling) {
    bundlings.add(bundling);
  }

  void cannotInterpret(Execution execution, boolean mayBeMainJar, Location where, String what) {
    (mayBeMainJar ? doubts : sideDoubts)
        .add(
            new Warning(
                Warning.Kind.NOT_INTERPRETED,
                where,
                execution + " " + what + ", so what it bundles that way is not judged"));
  }

  void brokenSideJar(String error) {
    sideErrors.add(error);
  }

  Packaging build(boolean publishesReducedPom) {
    return new Packaging(bundlings, doubts, sideDoubts, sideErrors, publishesReducedPom);
  }
}
