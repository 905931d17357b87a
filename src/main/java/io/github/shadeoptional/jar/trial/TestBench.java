package io.github.shadeoptional.jar.trial;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;

/** Runs one module's tests. */
public interface TestBench {
  /** An empty one beneath the build directory. */
  Path newFolder();

  /**
   * {@code classes} are top-level classes with dots in their names. Without any, it runs what the
   * module's build does.
   */
  TestRun run(TestPath path, Collection<String> classes);

  /**
   * What further runs have shown of failing tests in this build, so that the next jar need not
   * repeat them.
   */
  Map<String, Reruns.Standing> standings();
}
