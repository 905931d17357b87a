package io.github.shadeoptional.model;

import java.util.List;
import java.util.Optional;

/** Looks into libraries' jars. Only {@code fix} does, and only to see whether a copy is exact. */
public interface JarIndex {
  /** The paths of a dependency's class files; empty if its jar cannot be had. */
  Optional<List<String>> classesOf(Coordinates dependency, ReactorModule user);
}
