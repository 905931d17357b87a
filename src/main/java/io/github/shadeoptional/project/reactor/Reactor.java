package io.github.shadeoptional.project.reactor;

import io.github.shadeoptional.common.Coordinates;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** All modules of the build, also those that {@code -pl} leaves out. */
public interface Reactor {
  /** Each after those that it depends on. */
  List<ReactorModule> modules();

  /** The module that builds the artifact, in this very version. */
  Optional<ReactorModule> find(Coordinates artifact);

  /** The modules that the given one declares; a version range stands for any version. */
  List<ReactorModule> declaredSiblings(ReactorModule module);

  /** The active modules that declare the given one. */
  List<ReactorModule> dependents(ReactorModule module);

  /** False for a module that only an inactive profile lists. */
  boolean isActive(ReactorModule module);

  /** Whether other modules inherit from it. */
  boolean isParent(ReactorModule module);

  /**
   * The module with the POM that has taken the place of its own, once this build has packaged it.
   */
  Optional<ReactorModule> asPackaged(ReactorModule module);

  Set<String> groups();
}
