package io.github.shadeoptional.jar.trial;

import io.github.shadeoptional.common.Coordinates;
import java.nio.file.Path;
import java.util.Map;

/** The class path of one run of the tests, in its order. */
public final class TestPath {
  public final Path tests;
  public final Path jar;
  public final Map<Coordinates, Path> libraries;

  public TestPath(Path tests, Path jar, Map<Coordinates, Path> libraries) {
    this.tests = tests;
    this.jar = jar;
    this.libraries = libraries;
  }
}
