package io.github.shadeoptional.project.graph;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.util.Map;
import java.util.function.Function;

/** Maven's dependency resolution, for modules as they are or as they could be. */
public interface Resolver {
  /** How much a POM relies on a dependency. */
  enum Reliance {
    REQUIRED,
    PROVIDED,
    OPTIONAL
  }

  /** What the module's build resolves, in all scopes. */
  Tree tree(ReactorModule module);

  /** What a project resolves that has the module as its only dependency, without the module. */
  Tree consumerView(ReactorModule module);

  /** Gives the first step for each declaration of the module. All steps lead into one graph. */
  Function<Declaration, Step> paths(ReactorModule module);

  /** What a library's POM names outside test scope. */
  Map<ArtifactKey, Reliance> namedBy(Coordinates library, ReactorModule user);

  /** In Maven's order of versions. */
  boolean isOlder(String version, String other);

  /** A resolver whose idea of the reactor's modules can be changed without affecting this one. */
  Resolver fork();

  /** Puts this state of a module before its dependents. Call it before resolving any of them. */
  void serve(ReactorModule module);
}
