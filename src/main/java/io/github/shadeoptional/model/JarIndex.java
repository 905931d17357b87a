package io.github.shadeoptional.model;

import java.util.List;
import java.util.Optional;

/** Looks into libraries' jars, to see how a second copy differs. The check never does. */
public interface JarIndex {
  /** The paths of a dependency's class files; empty if its jar cannot be had. */
  Optional<List<String>> classesOf(Coordinates dependency, ReactorModule user);
}
