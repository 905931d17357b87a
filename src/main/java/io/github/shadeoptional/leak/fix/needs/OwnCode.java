package io.github.shadeoptional.leak.fix.needs;

import io.github.shadeoptional.leak.usage.Code;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;

/** The code that a module adds to a class path, read when it is first asked about. */
final class OwnCode {
  /** On the class path of a plugin, the module's own code has no part. */
  static final OwnCode NONE = new OwnCode(() -> Code.NONE, () -> Code.NONE);

  final Supplier<Code> main;
  final Supplier<Code> tests;

  OwnCode(Supplier<Code> main, Supplier<Code> tests) {
    this.main = main;
    this.tests = tests;
  }

  /** Those of the names to which its main code or its tests refer. */
  Set<String> names(Set<String> sought) {
    Set<String> named = new HashSet<>(Code.common(sought, main.get().references()));
    named.addAll(Code.common(sought, tests.get().references()));
    return named;
  }
}
