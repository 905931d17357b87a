package io.github.shadeoptional.linker.classes;

import static java.util.Arrays.asList;
import static java.util.Collections.unmodifiableList;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/**
 * A parsed class. A large jar has millions of members and references, so each is kept as one
 * number, and a member's name and descriptor as a hash. Messages read the names from the bytes
 * again.
 */
public final class ClassFile {
  public static final long CONSTRUCTOR = signature("<init>", "()V");
  public static final long INITIALIZER = signature("<clinit>", "()V");

  /** Among a member's access flags, marks a field. The JVM uses this bit for no member. */
  static final int FIELD = 1 << 16;

  /** Marks a constructor or a static initializer. */
  static final int SPECIAL = 1 << 17;

  /** The access flags on which it depends whether a reference links. */
  private static final int LINKED_FLAGS =
      Opcodes.ACC_PUBLIC
          | Opcodes.ACC_PROTECTED
          | Opcodes.ACC_PRIVATE
          | Opcodes.ACC_STATIC
          | Opcodes.ACC_INTERFACE;

  private static final long FNV_OFFSET = 0xCBF29CE484222325L;
  private static final long FNV_PRIME = 0x100000001B3L;
  private static final int SIGNATURE_SHIFT = 26;
  private static final int FLAGS = (1 << SIGNATURE_SHIFT) - 1;
  private static final List<Reference.Kind> KINDS =
      unmodifiableList(asList(Reference.Kind.values()));

  public final String name;
  public final int access;
  public final boolean isSealed;
  public final ClassUses.Loading loading;

  private final String[] parents;
  private final String[] links;
  private final String[] texts;
  private final long[] members;

  /** For each member, where its references end. */
  private final int[] ends;

  private final long[] references;

  ClassFile(ClassParser parsed) {
    name = parsed.name;
    access = parsed.access;
    isSealed = parsed.isSealed;
    loading = parsed.loading;
    parents = parsed.parents;
    links = parsed.links.toArray();
    texts = parsed.texts.toArray();
    members = new long[parsed.members.size()];
    ends = new int[members.length];
    references = new long[parsed.references.stream().mapToInt(Set::size).sum()];
    int count = 0;
    for (int member = 0; member < members.length; member++) {
      members[member] = parsed.members.get(member);
      for (long reference : parsed.references.get(member)) {
        references[count++] = reference;
      }
      ends[member] = count;
    }
  }

  /** Empty if the file is damaged. */
  public static Optional<ClassFile> read(byte[] bytes) {
    return ClassParser.parse(bytes, 0).map(ClassFile::new);
  }

  public static Optional<ClassFile> withoutCode(byte[] bytes) {
    return ClassParser.parse(bytes, ClassReader.SKIP_CODE).map(ClassFile::new);
  }

  /** A hash of 38 bits. Two members of one class practically never share it. */
  public static long signature(String name, String descriptor) {
    return (hash(descriptor, hash(name, FNV_OFFSET)) * 0x9E3779B97F4A7C15L) >>> SIGNATURE_SHIFT;
  }

  /** FNV-1a, since names as short as Aa and BB share the hash of a String. */
  private static long hash(String text, long start) {
    long hash = start;
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * FNV_PRIME;
    }
    return hash;
  }

  static long signatureIn(long packed) {
    return packed >>> SIGNATURE_SHIFT;
  }

  static long packMember(long signature, int flags) {
    return signature << SIGNATURE_SHIFT | flags;
  }

  /** {@code target} is the position among the links, or among the texts. */
  @SuppressWarnings("EnumOrdinal") // The number never leaves this JVM.
  static long packReference(Reference.Kind kind, int target, long signature) {
    return signature << SIGNATURE_SHIFT | (long) target << 10 | kind.ordinal() << 6;
  }

  /** Whether all that links against another copy of the class links against this one. */
  public boolean offersAllOf(ClassFile other) {
    for (int member = 0; member < other.members.length; member++) {
      int same = indexOf(other.signatureOf(member));
      if (!other.memberIs(member, Opcodes.ACC_PRIVATE)
          && (same < 0 || ((members[same] ^ other.members[member]) & LINKED_FLAGS) != 0)) {
        return false;
      }
    }
    return ((access ^ other.access) & LINKED_FLAGS) == 0 && parents().containsAll(other.parents());
  }

  public boolean is(int flag) {
    return (access & flag) != 0;
  }

  /** The superclass, if there is one, and then the interfaces. */
  public List<String> parents() {
    return asList(parents);
  }

  /**
   * The classes that it names, in the order of the bytecode, which a relocation keeps. Annotations
   * are left out, since the JVM ignores missing ones, and so are the JDK's most common packages.
   */
  public List<String> links() {
    return asList(links);
  }

  /** Its strings that may be names. */
  public List<String> texts() {
    return asList(texts);
  }

  /** Members are known by their position: the fields, and then the methods. */
  public int memberCount() {
    return members.length;
  }

  /** The position of the member that it declares with this signature, or -1. */
  public int indexOf(long signature) {
    for (int member = 0; member < members.length; member++) {
      if (signatureOf(member) == signature) {
        return member;
      }
    }
    return -1;
  }

  public long signatureOf(int member) {
    return signatureIn(members[member]);
  }

  /** Whether the member has any of these access flags. */
  public boolean memberIs(int member, int flags) {
    return (members[member] & FLAGS & flags) != 0;
  }

  public boolean isMethod(int member) {
    return !memberIs(member, FIELD);
  }

  public boolean isConstructor(int member) {
    return memberIs(member, SPECIAL);
  }

  /** Whether a call of it is dispatched by the class of the object. */
  public boolean isVirtual(int member) {
    return !memberIs(member, FIELD | SPECIAL | Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE);
  }

  public boolean hasNativeMethods() {
    for (int member = 0; member < members.length; member++) {
      if (memberIs(member, Opcodes.ACC_NATIVE)) {
        return true;
      }
    }
    return false;
  }

  public boolean hasReferences(int member) {
    return ends[member] > (member == 0 ? 0 : ends[member - 1]);
  }

  /** Those of a field are the lambdas that it is initialized with. */
  public List<Reference> referencesOf(int member) {
    int start = member == 0 ? 0 : ends[member - 1];
    List<Reference> all = new ArrayList<>(ends[member] - start);
    for (int at = start; at < ends[member]; at++) {
      long packed = references[at];
      Reference.Kind kind = kindOf(packed);
      String[] targets = kind == Reference.Kind.TEXT ? texts : links;
      all.add(
          new Reference(
              kind,
              targets[(int) packed >> 10 & 0xFFFF],
              signatureIn(packed),
              (int) packed & 0x3F));
    }
    return all;
  }

  public boolean hasReference(Reference.Kind kind) {
    for (long packed : references) {
      if (kindOf(packed) == kind) {
        return true;
      }
    }
    return false;
  }

  private static Reference.Kind kindOf(long packed) {
    return KINDS.get((int) packed >> 6 & 0xF);
  }

  /** The classes whose literals it has. */
  List<String> literals() {
    List<String> literals = new ArrayList<>(0);
    for (long packed : references) {
      if (kindOf(packed) == Reference.Kind.LITERAL) {
        literals.add(links[(int) packed >> 10 & 0xFFFF]);
      }
    }
    return literals;
  }
}
