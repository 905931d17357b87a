package io.github.shadeoptional.usage;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.objectweb.asm.Opcodes;

/** What others can link to in a class. Members are kept as hashes, since a jar has millions. */
public final class ClassShape {
  private static final long FLAGS = 0xFF;
  private static final int ABSTRACT = 0x80;

  public final String name;
  public final int access;

  /** The superclass, if there is one, and then the interfaces. */
  public final List<String> parents;

  private final long[] members;

  ClassShape(String name, int access, List<String> parents, long[] members) {
    this.name = name;
    this.access = access;
    this.parents = parents;
    this.members = members;
    Arrays.sort(members);
  }

  public static long signature(String name, String descriptor) {
    return (long) name.hashCode() << 40 | (descriptor.hashCode() & 0xFFFFFFFFL) << 8;
  }

  static long member(int access, String name, String descriptor) {
    return signature(name, descriptor)
        | (access & 0xF)
        | ((access & Opcodes.ACC_ABSTRACT) != 0 ? ABSTRACT : 0);
  }

  /** The member's visibility, and whether it is static or abstract. Empty if it is not declared. */
  public OptionalInt accessOf(long signature) {
    int found = Arrays.binarySearch(members, signature);
    int at = found >= 0 ? found : -found - 1;
    if (at == members.length || (members[at] & ~FLAGS) != signature) {
      return OptionalInt.empty();
    }
    return OptionalInt.of(
        (int) (members[at] & 0xF) | ((members[at] & ABSTRACT) != 0 ? Opcodes.ACC_ABSTRACT : 0));
  }

  /** The signatures of its abstract methods. */
  public long[] abstractMethods() {
    return Arrays.stream(members)
        .filter(each -> (each & ABSTRACT) != 0)
        .map(each -> each & ~FLAGS)
        .toArray();
  }

  public boolean is(int flag) {
    return (access & flag) != 0;
  }
}
