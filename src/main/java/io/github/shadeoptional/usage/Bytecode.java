package io.github.shadeoptional.usage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Collections;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * The classes that a class file refers to. The JVM ignores a missing annotation, and so does this.
 */
final class Bytecode extends ClassVisitor {
  private static final Pattern CLASS_NAME = Pattern.compile("(?:[a-z_]\\w*+\\.)++[A-Z][\\w$]*+");
  private static final Pattern NAMED = Pattern.compile("[a-z][\\w$]*+(?:/[\\w$]++)++");

  /** What it extends, declares and calls. */
  private final Set<String> linked = new HashSet<>();

  /** What its strings spell, and may hand to {@code Class.forName}. */
  private final Set<String> spelt = new HashSet<>();

  /** The same few descriptors recur throughout a class. */
  private final Set<String> seen = new HashSet<>();

  private final MethodVisitor instructions = new Instructions();

  private Bytecode() {
    super(Opcodes.ASM9);
  }

  private static Bytecode read(byte[] classFile) {
    Bytecode bytecode = new Bytecode();
    try {
      new ClassReader(classFile).accept(bytecode, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    } catch (RuntimeException unreadable) {
      // Too new for ASM, or damaged: it counts as using whatever it names.
      bytecode.spelt.addAll(namedIn(classFile));
    }
    return bytecode;
  }

  static Set<String> neededToRun(byte[] classFile) {
    Bytecode bytecode = read(classFile);
    bytecode.linked.addAll(bytecode.spelt);
    return bytecode.linked;
  }

  /** Without the names in strings. */
  static Set<String> links(byte[] classFile) {
    return read(classFile).linked;
  }

  /** Also annotations, and the types in generic signatures, which the compiler needs. */
  static Set<String> namedIn(byte[] classFile) {
    Set<String> named = new HashSet<>();
    for (Matcher name = NAMED.matcher(new String(classFile, ISO_8859_1)); name.find(); ) {
      named.add(name.group());
      // The length before a name may read as a letter.
      named.add(name.group().substring(1));
    }
    return named;
  }

  static boolean isAnnotation(byte[] classFile) {
    try {
      return (new ClassReader(classFile).getAccess() & Opcodes.ACC_ANNOTATION) != 0;
    } catch (RuntimeException unreadable) {
      return false;
    }
  }

  @Override
  public void visit(
      int version,
      int access,
      String name,
      @Nullable String signature,
      @Nullable String parent,
      String[] interfaces) {
    addClass(parent);
    Collections.addAll(linked, interfaces);
  }

  @Override
  public @Nullable FieldVisitor visitField(
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      @Nullable Object value) {
    addDescriptor(descriptor);
    addConstant(value);
    return null;
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, @Nullable String signature, String[] thrown) {
    addDescriptor(descriptor);
    Optional.ofNullable(thrown).ifPresent(all -> Collections.addAll(linked, all));
    return instructions;
  }

  private void addClass(@Nullable String nameOrArray) {
    if (nameOrArray != null && nameOrArray.startsWith("[")) {
      addDescriptor(nameOrArray);
    } else if (nameOrArray != null) {
      linked.add(nameOrArray);
    }
  }

  private void addDescriptor(String descriptor) {
    if (seen.add(descriptor)) {
      add(Type.getType(descriptor));
    }
  }

  private void add(Type type) {
    if (type.getSort() == Type.OBJECT) {
      linked.add(type.getInternalName());
    } else if (type.getSort() == Type.ARRAY) {
      add(type.getElementType());
    } else if (type.getSort() == Type.METHOD) {
      add(type.getReturnType());
      for (Type argument : type.getArgumentTypes()) {
        add(argument);
      }
    }
  }

  private void addMember(String owner, String descriptor) {
    addClass(owner);
    addDescriptor(descriptor);
  }

  private void addConstant(@Nullable Object value) {
    if (value instanceof Type) {
      add((Type) value);
    } else if (value instanceof Handle) {
      addMember(((Handle) value).getOwner(), ((Handle) value).getDesc());
    } else if (value instanceof ConstantDynamic) {
      ConstantDynamic dynamic = (ConstantDynamic) value;
      addConstant(dynamic.getBootstrapMethod());
      IntStream.range(0, dynamic.getBootstrapMethodArgumentCount())
          .forEach(i -> addConstant(dynamic.getBootstrapMethodArgument(i)));
    } else if (value instanceof String
        && ((String) value).indexOf('.') > 0
        && CLASS_NAME.matcher((String) value).matches()) {
      spelt.add(((String) value).replace('.', '/'));
    }
  }

  private final class Instructions extends MethodVisitor {
    Instructions() {
      super(Opcodes.ASM9);
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
      addClass(type);
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
      addMember(owner, descriptor);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      addMember(owner, descriptor);
    }

    @Override
    public void visitInvokeDynamicInsn(
        String name, String descriptor, Handle bootstrap, Object... arguments) {
      addDescriptor(descriptor);
      addConstant(bootstrap);
      Stream.of(arguments).forEach(Bytecode.this::addConstant);
    }

    @Override
    public void visitLdcInsn(Object value) {
      addConstant(value);
    }

    @Override
    public void visitMultiANewArrayInsn(String descriptor, int dimensions) {
      addDescriptor(descriptor);
    }

    @Override
    public void visitTryCatchBlock(Label start, Label end, Label handler, @Nullable String type) {
      addClass(type);
    }
  }
}
