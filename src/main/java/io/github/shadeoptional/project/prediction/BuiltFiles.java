package io.github.shadeoptional.project.prediction;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Where the files lie that a build has made and used. */
public interface BuiltFiles {
  /** The jars that the module's build has left, the main jar first. */
  List<BuiltJar> jarsOf(ReactorModule module);

  /** The folder with its compiled classes, or with those of its tests, if there is one. */
  Optional<Path> classFolder(ReactorModule module, boolean ofTests);

  /** Whether the module has a source file for the class. */
  boolean hasSource(ReactorModule module, String className);

  /** Gives a predicted dependency as the build has really had it; empty if it has not had it. */
  Function<Coordinates, Optional<Coordinates>> asInBuild(ReactorModule module);

  /** Empty if the dependency's jar is not available. */
  Optional<Path> jarOf(Coordinates dependency, ReactorModule user);

  /** The file as messages name it. */
  String nameOf(Path file);
}
