package io.github.shadeoptional.linker.classes;

import static java.util.Arrays.asList;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Collects what a class declares and names. {@link MethodParser} reads its instructions. */
final class ClassParser extends ClassVisitor {
  private static final int LONGEST_NAME = 255;

  final String name;
  final int access;
  final String[] parents;
  final NameTable links = new NameTable();
  final NameTable texts = new NameTable();
  final List<Long> members = new ArrayList<>();

  /** By the position of each member. */
  final List<Set<Long>> references = new ArrayList<>();

  final BiConsumer<String, String> memberNames;
  ClassUses.Loading loading = ClassUses.Loading.NONE;
  boolean isSealed;

  private final Set<String> descriptors = new HashSet<>();

  private ClassParser(ClassReader reader, BiConsumer<String, String> memberNames) {
    super(Opcodes.ASM9);
    this.memberNames = memberNames;
    name = reader.getClassName().intern();
    access = reader.getAccess();
    List<String> all = new ArrayList<>(asList(reader.getInterfaces()));
    if (reader.getSuperName() != null) {
      all.add(0, reader.getSuperName());
    }
    all.replaceAll(String::intern);
    all.forEach(this::addClass);
    parents = all.toArray(new String[0]);
  }

  static Optional<ClassParser> parse(byte[] bytes, int options) {
    return parse(bytes, options, (name, descriptor) -> {});
  }

  /** Tells {@code memberNames} the name and the descriptor of each member that it meets. */
  static Optional<ClassParser> parse(
      byte[] bytes, int options, BiConsumer<String, String> memberNames) {
    try {
      ClassReader reader = Bytecode.reader(bytes);
      ClassParser parser = new ClassParser(reader, memberNames);
      reader.accept(parser, options | ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
      return Optional.of(parser);
    } catch (RuntimeException | AssertionError damaged) {
      return Optional.empty();
    }
  }

  @Override
  public void visitPermittedSubclass(String subclass) {
    isSealed = true;
  }

  @Override
  public @Nullable FieldVisitor visitField(
      int flags,
      String field,
      String descriptor,
      @Nullable String generics,
      @Nullable Object value) {
    declare((flags & 0xFFFF) | ClassFile.FIELD, field, descriptor);
    if (value instanceof String && mayBeName((String) value) && isQualified((String) value)) {
      addText((String) value);
    }
    return null;
  }

  @Override
  public MethodVisitor visitMethod(
      int flags, String method, String descriptor, @Nullable String generics, String[] thrown) {
    declare(
        (flags & 0xFFFF) | (method.startsWith("<") ? ClassFile.SPECIAL : 0), method, descriptor);
    if (thrown != null) {
      asList(thrown).forEach(this::addClass);
    }
    return new MethodParser(this, references.get(references.size() - 1), method.startsWith("<"));
  }

  private void declare(int flags, String member, String descriptor) {
    members.add(ClassFile.packMember(ClassFile.signature(member, descriptor), flags));
    references.add(new LinkedHashSet<>());
    memberNames.accept(member, descriptor);
    addDescriptor(descriptor);
  }

  /** Null if the class does not declare the field. */
  @Nullable Set<Long> referencesOfField(String field, String descriptor) {
    long signature = ClassFile.signature(field, descriptor);
    for (int member = 0; member < members.size(); member++) {
      if (ClassFile.signatureIn(members.get(member)) == signature) {
        return references.get(member);
      }
    }
    return null;
  }

  /** Most references go to these packages, and no bundler touches them. */
  static boolean isCommon(String className) {
    return className.startsWith("java/")
        && (className.startsWith("java/lang/")
            || className.startsWith("java/util/")
            || className.startsWith("java/io/"));
  }

  private void addClass(String className) {
    if (!isCommon(className)) {
      links.add(className);
    }
  }

  void addDescriptor(String descriptor) {
    if (descriptor.indexOf('L') >= 0 && descriptors.add(descriptor)) {
      Member.typesIn(descriptor).forEach(this::addClass);
    }
  }

  /** Sentences are not kept. */
  static boolean mayBeName(String text) {
    return text.contains(ClassUses.SERVICES)
        || (text.length() > 1 && text.length() <= LONGEST_NAME && text.indexOf(' ') < 0);
  }

  static boolean isQualified(String text) {
    return text.indexOf('.') >= 0 || text.indexOf('/') >= 0;
  }

  int addText(String text) {
    if (text.contains(ClassUses.SERVICES) && ClassUses.serviceNamedIn(text).length() < 2) {
      loading = ClassUses.Loading.ANY;
    }
    return texts.add(text);
  }
}
