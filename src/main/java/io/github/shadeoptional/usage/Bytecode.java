package io.github.shadeoptional.usage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Collections;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Lists the classes that a class file refers to, from its constant pool and its members. */
final class Bytecode extends ClassVisitor {
  private static final Pattern CLASS_NAME = Pattern.compile("(?:[a-z_]\\w*+\\.)++[A-Z][\\w$]*+");
  private static final Pattern NAMED = Pattern.compile("[a-z][\\w$]*+(?:/[\\w$]++)++");
  private static final int CLASS = 7;
  private static final int STRING = 8;
  private static final int FIELD_REFERENCE = 9;
  private static final int METHOD_REFERENCE = 10;
  private static final int INTERFACE_METHOD_REFERENCE = 11;
  private static final int NAME_AND_TYPE = 12;
  private static final int METHOD_TYPE = 16;

  private final Set<String> referred = new HashSet<>();

  /** The pool also lists these for nested annotations, which no instruction touches. */
  private final Set<String> listed = new HashSet<>();

  private Bytecode() {
    super(Opcodes.ASM9);
  }

  /** The JVM ignores an annotation whose class is missing, and so does this. */
  static Set<String> neededToRun(byte[] classFile) {
    Bytecode collector = new Bytecode();
    try {
      ClassReader reader = new ClassReader(classFile);
      collector.readPool(reader);
      reader.accept(collector, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
      collector.referred.addAll(collector.listed);
      return collector.referred;
    } catch (RuntimeException unreadable) {
      // Too new for ASM, or damaged: it counts as using whatever it names.
      return namedIn(classFile);
    }
  }

  /** The compiler also needs annotations, and the types in generic signatures. */
  static Set<String> neededToCompile(byte[] classFile) {
    Set<String> needed = neededToRun(classFile);
    needed.addAll(namedIn(classFile));
    return needed;
  }

  private static Set<String> namedIn(byte[] classFile) {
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

  private void readPool(ClassReader reader) {
    char[] buffer = new char[reader.getMaxStringLength()];
    for (int index = 1; index < reader.getItemCount(); index++) {
      int at = reader.getItem(index);
      int tag = at == 0 ? 0 : reader.readByte(at - 1);
      if (tag == CLASS) {
        add(reader.readUTF8(at, buffer), listed);
      } else if (tag == FIELD_REFERENCE
          || tag == METHOD_REFERENCE
          || tag == INTERFACE_METHOD_REFERENCE) {
        add(reader.readClass(at, buffer), referred);
      } else if (tag == NAME_AND_TYPE || tag == METHOD_TYPE) {
        addDescriptor(reader.readUTF8(tag == METHOD_TYPE ? at : at + 2, buffer));
      } else if (tag == STRING) {
        // A string that spells a class may be handed to Class.forName.
        String text = reader.readUTF8(at, buffer);
        if (text.indexOf('.') > 0 && CLASS_NAME.matcher(text).matches()) {
          referred.add(text.replace('.', '/'));
        }
      }
    }
    referred.add(Objects.toString(reader.getSuperName(), "java/lang/Object"));
    Collections.addAll(referred, reader.getInterfaces());
  }

  private void add(String classOrArray, Set<String> target) {
    if (classOrArray.startsWith("[")) {
      addDescriptor(classOrArray);
    } else {
      target.add(classOrArray);
    }
  }

  private void addDescriptor(String descriptor) {
    for (int start = descriptor.indexOf('L'); start >= 0; ) {
      int end = descriptor.indexOf(';', start);
      referred.add(descriptor.substring(start + 1, end));
      start = descriptor.indexOf('L', end);
    }
  }

  @Override
  public void visitInnerClass(
      String name, @Nullable String outer, @Nullable String inner, int access) {
    if ((access & (Opcodes.ACC_ANNOTATION | Opcodes.ACC_ENUM)) != 0) {
      listed.remove(name);
      listed.remove(Objects.toString(outer, name));
    }
  }

  @Override
  public @Nullable FieldVisitor visitField(
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      @Nullable Object value) {
    addDescriptor(descriptor);
    return null;
  }

  @Override
  public @Nullable MethodVisitor visitMethod(
      int access, String name, String descriptor, @Nullable String signature, String[] thrown) {
    addDescriptor(descriptor);
    return null;
  }
}
