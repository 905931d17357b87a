package io.github.shadeoptional.project.bundler.config;

import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.project.bundler.jar.Bundling;
import io.github.shadeoptional.project.bundler.jar.Doubt;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.bundler.jar.ExecutionId;
import io.github.shadeoptional.project.bundler.jar.Fetched;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Collects what the bundlers find in one module. */
public final class BundlingBuilder {
  public final Fetched fetched = new Fetched();
  private final List<Execution> executions = new ArrayList<>();
  private final List<Doubt> doubts = new ArrayList<>();
  private final List<String> sideErrors = new ArrayList<>();
  private final Set<Path> created = new HashSet<>();
  private final List<Execution> intoClassFolder = new ArrayList<>();

  /** Notes that an execution writes a file; false if an earlier one already has. */
  public boolean create(Path file) {
    return created.add(file);
  }

  /** Where shade and jarjar keep what they overwrite. */
  public static Path backupOf(Path file) {
    return file.resolveSibling("original-" + file.getFileName());
  }

  /** For an execution that fills the folder from which the jar is made later. */
  public void addToClassFolder(Execution execution) {
    intoClassFolder.add(execution);
    add(execution);
  }

  public List<Execution> inClassFolder() {
    return intoClassFolder;
  }

  public void add(Execution execution) {
    executions.add(execution);
  }

  public void cannotInterpret(
      ExecutionId execution, boolean mayBeMainJar, Location where, String what) {
    doubts.add(
        new Doubt(
            where,
            execution + " " + what + ", so what it bundles that way is not judged",
            mayBeMainJar));
  }

  public void brokenSideJar(String error) {
    sideErrors.add(error);
  }

  public Bundling build(boolean publishesReducedPom) {
    return new Bundling(executions, doubts, sideErrors, fetched, publishesReducedPom);
  }
}
