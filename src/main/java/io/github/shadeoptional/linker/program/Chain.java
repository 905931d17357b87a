package io.github.shadeoptional.linker.program;

import io.github.shadeoptional.linker.classes.Failure;
import io.github.shadeoptional.linker.classes.Reference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The classes by which a root leads to some code. Chains share their beginnings. */
public final class Chain {
  /**
   * Among the failures, says that the last method is no hook. A class that a hook needs only under
   * a condition may well never be loaded.
   */
  static final int NO_HOOK = Reference.CONDITIONAL;

  /** Among the failures, says that no condition in a library stands on the way. */
  private static final int NO_CONDITION = NO_HOOK << 1;

  /** For what is not reached, and for what needs no reach. */
  public static final Chain EMPTY = new Chain("", null, Failure.ALL | NO_HOOK | NO_CONDITION);

  public final int length;

  /** The set of {@link Failure}s that nothing on the way would catch. */
  final int uncaught;

  final String className;
  private final @Nullable Chain previous;

  private Chain(String className, @Nullable Chain previous, int uncaught) {
    this.className = className;
    this.previous = previous;
    this.uncaught = uncaught;
    length = previous == null ? 0 : previous.length + 1;
  }

  Chain to(String next) {
    return next.equals(className) ? this : new Chain(next, this, uncaught);
  }

  /** The same classes, with other failures left uncaught. */
  Chain leaving(int failures) {
    return failures == uncaught ? this : new Chain(className, previous, failures);
  }

  /** The failures that get through from a place in the last method, where this set is caught. */
  int uncaughtFrom(int caught) {
    boolean isInDoubt = (caught & Reference.CONDITIONAL) != 0 && (uncaught & NO_HOOK) == 0;
    int excused = isInDoubt ? Failure.NO_CLASS_DEF_FOUND.bit() | Failure.CLASS_NOT_FOUND.bit() : 0;
    return (uncaught & ~caught & ~excused) | NO_HOOK;
  }

  /** The chain to a place in the last method, where this set is caught. */
  Chain at(int caught, boolean isInRoot) {
    boolean isConditional = (caught & Reference.CONDITIONAL) != 0 && !isInRoot;
    return leaving(uncaughtFrom(caught) & ~(isConditional ? NO_CONDITION : 0));
  }

  /**
   * Whether a library on the way may take another branch, as for a feature that is not switched on.
   */
  public boolean hasCondition() {
    return (uncaught & NO_CONDITION) == 0;
  }

  /** From the root on. */
  public List<String> classes() {
    Deque<String> classes = new ArrayDeque<>();
    for (Chain at = this; at.previous != null; at = at.previous) {
      classes.addFirst(at.className);
    }
    return new ArrayList<>(classes);
  }

  /** The JVM wraps an exception that leaves a static initializer in a LinkageError. */
  Chain intoInitializer() {
    int exceptions = Failure.CLASS_NOT_FOUND.bit() | Failure.NO_FILE.bit();
    return leaving(
        (uncaught & Failure.NO_CLASS_DEF_FOUND.bit()) != 0
            ? uncaught | exceptions
            : uncaught & ~exceptions);
  }
}
