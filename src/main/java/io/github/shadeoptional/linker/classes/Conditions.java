package io.github.shadeoptional.linker.classes;

import static java.util.Collections.emptyList;
import static java.util.Collections.singleton;

import io.github.shadeoptional.common.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Tells, while a method is read from top to bottom, whether a place is under a condition. A loop is
 * none.
 */
final class Conditions {
  /**
   * The labels further down to which a jump leads past this place. Places share the list until it
   * changes.
   */
  private List<Label> ahead = emptyList();

  private final Set<Label> passed = new HashSet<>();
  private final Set<Label> endsOfLoops = new HashSet<>();
  private boolean hasJumpedBack;
  private boolean mayHaveReturned;

  /** The answer for this place, which can be asked once the whole method is read. */
  BooleanSupplier here() {
    List<Label> jumps = ahead;
    boolean isAfterReturn = mayHaveReturned;
    return () -> isAfterReturn || (!jumps.isEmpty() && !endsOfLoops.containsAll(jumps));
  }

  void jump(Label target) {
    hasJumpedBack = passed.contains(target);
    if (!hasJumpedBack) {
      ahead = Lists.concat(ahead, singleton(target));
    }
  }

  void label(Label label) {
    passed.add(label);
    if (hasJumpedBack) {
      endsOfLoops.add(label);
      hasJumpedBack = false;
    }
    if (ahead.contains(label)) {
      ahead = new ArrayList<>(ahead);
      ahead.removeIf(label::equals);
    }
  }

  void instruction(int opcode) {
    mayHaveReturned |= opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN;
  }
}
