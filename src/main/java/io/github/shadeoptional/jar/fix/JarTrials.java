package io.github.shadeoptional.jar.fix;

import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.jar.TriedJar;
import java.util.List;
import java.util.Optional;

/**
 * Builds and judges the modules' jars, always as the edits that are made at the moment configure
 * them.
 */
public interface JarTrials {
  /** One state of a module's jars. Each answer is worked out when it is first asked for. */
  interface State {
    /** Why the jars cannot be built in this state, as a clause. */
    Optional<String> failure();

    /** What check-jar finds. */
    List<Finding> read();

    /** What try-jar finds. */
    List<TriedJar> tried();

    /**
     * A merged file that differs from build to build, if the project asks for reproducible builds.
     */
    Optional<String> unreproducibleFile();
  }

  /** The same object for as long as no edit bears on the module's jars. */
  State of(ShadeUser user);
}
