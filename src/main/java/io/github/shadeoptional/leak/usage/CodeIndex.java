package io.github.shadeoptional.leak.usage;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.project.graph.Tree;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.util.Optional;
import java.util.Set;

/** Finds the code of libraries and modules. */
public interface CodeIndex {
  /** Empty if a library's jar is not available. A module's jar is read from its sources. */
  Optional<Code> of(Coordinates artifact, ReactorModule user);

  /** Says that the jars of all these libraries are about to be read. */
  default void expect(Tree libraries, ReactorModule user) {}

  /**
   * The names of an artifact's classes. Those of a module come from its jar, once that is built.
   */
  Optional<Set<String>> classNames(Coordinates artifact, ReactorModule user);

  /** False where no library's jar is opened, so that all count as not available. */
  boolean readsJars();

  Code main(ReactorModule module);

  Code tests(ReactorModule module);
}
