package io.github.shadeoptional.linker.program;

import static java.util.Collections.emptyMap;

import io.github.shadeoptional.linker.classes.ClassFile;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How far the chains of calls have come in one class. Each chain is null until one arrives. */
final class ClassState {
  final ClassFile file;

  /** By the position of each member. */
  final @Nullable Chain[] methods;

  @Nullable Chain loaded;
  @Nullable Chain initialized;
  @Nullable Chain created;

  /** Whether users may call any of its public methods, on any instance. */
  boolean isOpenToUsers;

  /** The methods whose references are still to be followed; null if there are none. */
  @Nullable BitSet pending;

  /** The classes with instances that are this class or inherit from it. */
  final List<ClassState> instantiated = new ArrayList<>(0);

  /** By their signatures, the methods that are called on whatever instance there is. */
  Map<Long, Chain> virtualCalls = emptyMap();

  ClassState(ClassFile file) {
    this.file = file;
    methods = new Chain[file.memberCount()];
  }

  /** Gives the chain to keep, or null if the new one leaves no more failures uncaught. */
  static @Nullable Chain improving(@Nullable Chain known, Chain arriving) {
    if (known == null) {
      return arriving;
    }
    int either = known.uncaught | arriving.uncaught;
    return either == known.uncaught ? null : arriving.leaving(either);
  }
}
