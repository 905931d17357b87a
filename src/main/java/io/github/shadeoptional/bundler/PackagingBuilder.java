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
  private final Set<Path> created = new HashSet<>();
  private final List<Bundling> intoClassFolder = new ArrayList<>();

  /** Notes that an execution writes a file; false if an earlier one already has. */
  boolean create(Path file) {
    return created.add(file);
  }

  /** Where shade and jarjar keep what they overwrite. */
  static Path backupOf(Path file) {
    return file.resolveSibling("original-" + file.getFileName());
  }

  /** For an execution that fills the folder from which the jar is made later. */
  void addToClassFolder(Bundling bundling) {
    intoClassFolder.add(bundling);
    add(bundling);
  }

  List<Bundling> inClassFolder() {
    return intoClassFolder;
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
