package io.github.shadeoptional.usage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.TypePath;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/** Lists the classes that a class file refers to. */
final class Bytecode extends Remapper {
  private static final Pattern CLASS_NAME = Pattern.compile("(?:[a-z_]\\w*+\\.)++[A-Z][\\w$]*+");

  private final Set<String> referred = new HashSet<>();

  private Bytecode() {
    super(Opcodes.ASM9);
  }

  /** The JVM ignores an annotation whose class is missing, and the compiler does not. */
  static Set<String> referencesOf(byte[] classFile, boolean toCompile) {
    Bytecode collector = new Bytecode();
    try {
      new ClassReader(classFile)
          .accept(
              new Members(collector, toCompile), ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
      return collector.referred;
    } catch (RuntimeException unreadable) {
      // Too new for ASM, or damaged: it counts as using whatever it names.
      return namedIn(new String(classFile, ISO_8859_1));
    }
  }

  private static Set<String> namedIn(String bytes) {
    Set<String> named = new HashSet<>();
    Matcher name = Pattern.compile("[a-z][\\w$]*+(?:/[\\w$]++)++").matcher(bytes);
    while (name.find()) {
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
  public String map(String internalName) {
    referred.add(internalName);
    return internalName;
  }

  /** A string that spells a class may be handed to {@code Class.forName}. */
  @Override
  public @Nullable Object mapValue(@Nullable Object value) {
    if (value instanceof String && CLASS_NAME.matcher((String) value).matches()) {
      referred.add(((String) value).replace('.', '/'));
    }
    return super.mapValue(value);
  }

  /** Shows a class to the collector, without what only describes it. */
  private static final class Members extends ClassRemapper {
    private final boolean withAnnotations;

    Members(Bytecode collector, boolean withAnnotations) {
      super(Opcodes.ASM9, new Everything(), collector);
      this.withAnnotations = withAnnotations;
    }

    @Override
    public void visitInnerClass(
        String name, @Nullable String outer, @Nullable String inner, int access) {
      if (withAnnotations) {
        super.visitInnerClass(name, outer, inner, access);
      }
    }

    @Override
    public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
      return withAnnotations ? super.visitAnnotation(descriptor, visible) : null;
    }

    @Override
    public @Nullable AnnotationVisitor visitTypeAnnotation(
        int type, @Nullable TypePath path, String descriptor, boolean visible) {
      return null;
    }

    @Override
    protected FieldVisitor createFieldRemapper(FieldVisitor target) {
      return withAnnotations ? super.createFieldRemapper(target) : target;
    }

    @Override
    protected MethodVisitor createMethodRemapper(MethodVisitor target) {
      MethodVisitor all = super.createMethodRemapper(target);
      return withAnnotations ? all : new Instructions(all);
    }
  }

  /** ASM skips the members for which no visitor is returned. */
  private static final class Everything extends ClassVisitor {
    Everything() {
      super(Opcodes.ASM9);
    }

    @Override
    public FieldVisitor visitField(
        int access,
        String name,
        String descriptor,
        @Nullable String signature,
        @Nullable Object value) {
      return new FieldVisitor(Opcodes.ASM9) {};
    }

    @Override
    public MethodVisitor visitMethod(
        int access, String name, String descriptor, @Nullable String signature, String[] thrown) {
      return new MethodVisitor(Opcodes.ASM9) {};
    }
  }

  /** A method without its annotations. */
  private static final class Instructions extends MethodVisitor {
    Instructions(MethodVisitor target) {
      super(Opcodes.ASM9, target);
    }

    @Override
    public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
      return null;
    }

    @Override
    public @Nullable AnnotationVisitor visitParameterAnnotation(
        int parameter, String descriptor, boolean visible) {
      return null;
    }

    @Override
    public @Nullable AnnotationVisitor visitTypeAnnotation(
        int type, @Nullable TypePath path, String descriptor, boolean visible) {
      return null;
    }

    @Override
    public @Nullable AnnotationVisitor visitInsnAnnotation(
        int type, @Nullable TypePath path, String descriptor, boolean visible) {
      return null;
    }
  }
}
