package io.github.shadeoptional.jar;

import io.github.shadeoptional.jar.needs.Comparison;

/** One way in which a jar is run: where it starts, and what lies beside it. */
final class Run {
  /** Who starts it. */
  enum Start {
    /** Any method of the module's own classes. */
    OWN_CLASSES,
    /** The public classes of the libraries, in a jar without classes of its own. */
    LIBRARIES,
    /** The public methods of the entry points. */
    ENTRY_POINTS,
    /** The JVM, at a class that the manifest names, with no POM to supply dependencies. */
    MANIFEST
  }

  final Start start;
  final Comparison comparison;

  /** Whether it also answers for the classes of the jar that nothing reaches. */
  final boolean coversWholeJar;

  Run(Start start, Comparison comparison, boolean coversWholeJar) {
    this.start = start;
    this.comparison = comparison;
    this.coversWholeJar = coversWholeJar;
  }
}
