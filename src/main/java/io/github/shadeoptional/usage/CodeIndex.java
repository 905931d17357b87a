package io.github.shadeoptional.usage;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.reactor.ReactorModule;
import java.util.Optional;

/** Finds the code of libraries and modules. */
public interface CodeIndex {
  /** Empty if a library's jar is not available. A module's jar is read from its sources. */
  Optional<Code> of(Coordinates artifact, ReactorModule user);

  /** The same index, but one that downloads nothing. */
  CodeIndex atHand();

  Code main(ReactorModule module);

  Code tests(ReactorModule module);

  /** Whether it has a {@code module-info.java}, which needs libraries as jars of their own. */
  boolean isJavaModule(ReactorModule module);
}
