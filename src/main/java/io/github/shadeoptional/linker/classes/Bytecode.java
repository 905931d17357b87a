package io.github.shadeoptional.linker.classes;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Hands class files to ASM. */
public final class Bytecode {
  private static final int MAJOR_VERSION_AT = 6;
  private static final int CLASS_TAG = 7;
  private static final int STRING_TAG = 8;
  private static final int NEWEST_READ = Opcodes.V21;

  private Bytecode() {}

  /**
   * ASM refuses a version that it does not know, although a new Java release hardly ever changes
   * the format. So a newer class is read as an older one, and fails only if it is really
   * unreadable.
   */
  static ClassReader reader(byte[] bytes) {
    ByteBuffer head = ByteBuffer.wrap(bytes);
    if (head.getInt(0) != 0xCAFEBABE) {
      throw new IllegalArgumentException("no class file");
    }
    if (head.getShort(MAJOR_VERSION_AT) > NEWEST_READ) {
      head.putShort(MAJOR_VERSION_AT, (short) NEWEST_READ);
    }
    return new ClassReader(bytes);
  }

  /** All instructions and frames, for the few classes that need a closer look. */
  public static Optional<ClassNode> tree(byte[] bytes) {
    return tree(bytes, ClassReader.EXPAND_FRAMES);
  }

  /** What a class declares, without its code. */
  public static Optional<ClassNode> outline(byte[] bytes) {
    return tree(bytes, ClassReader.SKIP_CODE);
  }

  private static Optional<ClassNode> tree(byte[] bytes, int options) {
    try {
      ClassNode tree = new ClassNode();
      reader(bytes).accept(tree, ClassReader.SKIP_DEBUG | options);
      return Optional.of(tree);
    } catch (RuntimeException | AssertionError damaged) {
      return Optional.empty();
    }
  }

  /** By their signatures, the members that a class declares or uses. Their owner is left empty. */
  public static Map<Long, Member> memberNames(byte[] bytes) {
    Map<Long, Member> names = new HashMap<>();
    ClassParser.parse(
        bytes,
        0,
        (name, descriptor) ->
            names.put(ClassFile.signature(name, descriptor), Member.of("", name, descriptor)));
    return names;
  }

  /** The position that {@link ClassFile} gives a method. */
  public static int indexOf(MethodNode method, ClassNode owner) {
    return owner.fields.size() + owner.methods.indexOf(method);
  }

  public static MethodNode methodAt(int member, ClassNode owner) {
    return owner.methods.get(member - owner.fields.size());
  }

  /**
   * The classes in a constant pool, and those that its strings spell. That is far cheaper than
   * parsing the code.
   */
  public static List<String> namesIn(byte[] bytes) {
    List<String> names = new ArrayList<>();
    try {
      ClassReader reader = reader(bytes);
      char[] buffer = new char[reader.getMaxStringLength()];
      for (int item = 1; item < reader.getItemCount(); item++) {
        int offset = reader.getItem(item);
        int tag = offset == 0 ? 0 : reader.readByte(offset - 1);
        if (tag == CLASS_TAG || tag == STRING_TAG) {
          names.add(reader.readUTF8(offset, buffer).replace('.', '/'));
        }
      }
      return names;
    } catch (RuntimeException damaged) {
      return names;
    }
  }
}
