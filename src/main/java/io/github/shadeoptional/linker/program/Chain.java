package io.github.shadeoptional.linker.program;

import io.github.shadeoptional.linker.classes.Failure;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The classes by which a root leads to some code. Chains share their beginnings. */
public final class Chain {
  /** For what is not reached, and for what needs no reach. */
  public static final Chain EMPTY = new Chain("", null, Failure.ALL);

  public final int length;

  /** The set of {@link Failure}s that nothing on the way would catch. */
  final int uncaught;

  private final String className;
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

  /** From the root on. */
  public List<String> classes() {
    Deque<String> classes = new ArrayDeque<>();
    for (Chain at = this; at.previous != null; at = at.previous) {
      classes.addFirst(at.className);
    }
    return new ArrayList<>(classes);
  }
}
