package io.github.shadeoptional.linker.classes;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Tells which references a method can return without, from its instructions in their order. A loop
 * counts as running, and a path that ends in a throw or starts in a handler does not count.
 */
final class Conditions {
  private final Map<Long, Integer> numbers = new HashMap<>();
  private final Map<Label, BitSet> ahead = new HashMap<>();
  private final Set<Label> passed = new HashSet<>();

  /** The references that all paths to this place have met; null where no path arrives. */
  private @Nullable BitSet met = new BitSet();

  private @Nullable BitSet metAtEachReturn;
  private boolean isEndOfLoop;

  /**
   * Equal references have one {@code key}, so one that stands in all branches is met on all paths.
   */
  void reference(long key) {
    int number = numbers.computeIfAbsent(key, unused -> numbers.size());
    if (met != null) {
      met.set(number);
    }
  }

  /** To be asked once the whole method is read. */
  boolean canReturnWithout(long key) {
    Integer number = numbers.get(key);
    return number != null && metAtEachReturn != null && !metAtEachReturn.get(number);
  }

  void jump(int opcode, Label target) {
    isEndOfLoop = passed.contains(target);
    if (!isEndOfLoop && met != null) {
      ahead.put(target, common(met, ahead.get(target)));
      met = opcode == Opcodes.GOTO ? null : met;
    }
  }

  void select(Label otherwise, Label[] cases) {
    for (Label each : cases) {
      jump(Opcodes.IFEQ, each);
    }
    jump(Opcodes.GOTO, otherwise);
  }

  void label(Label label) {
    passed.add(label);
    BitSet arriving = ahead.remove(label);
    if (arriving != null && !(isEndOfLoop && met != null)) {
      met = common(arriving, met);
    }
    isEndOfLoop = false;
  }

  void instruction(int opcode) {
    boolean returns = opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN;
    if (returns && met != null) {
      metAtEachReturn = common(met, metAtEachReturn);
    }
    if (returns || opcode == Opcodes.ATHROW) {
      met = null;
    }
  }

  private static BitSet common(BitSet one, @Nullable BitSet other) {
    BitSet both = (BitSet) one.clone();
    if (other != null) {
      both.and(other);
    }
    return both;
  }
}
