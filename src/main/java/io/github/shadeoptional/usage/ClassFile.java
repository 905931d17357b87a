package io.github.shadeoptional.usage;

import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.ModuleVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The one reader of bytecode. The JVM ignores a missing annotation, and so does this. */
public final class ClassFile {
  private static final Pattern CLASS_NAME = Pattern.compile("(?:[a-z_]\\w*+\\.)++[A-Z][\\w$]*+");
  private static final String SERVICES = "META-INF/services";

  /** In the order of the bytecode, which a relocation keeps. */
  public final Set<String> links = new LinkedHashSet<>();

  /** The fields and methods that it uses, in the same order. */
  public final Set<Member> used = new LinkedHashSet<>();

  public final List<Member> declared = new ArrayList<>();

  private final Set<String> spelt = new LinkedHashSet<>();
  private final Set<String> literals = new HashSet<>();
  private final Set<String> serviceFiles = new HashSet<>();
  private final Set<String> descriptors = new HashSet<>();
  private final LongStream.Builder members = LongStream.builder();
  private final ClassShape shape;
  private ClassUses.Loading loading = ClassUses.Loading.NONE;
  private String moduleName = "";

  /** For a module descriptor: from each service to its providers. */
  final Map<String, List<String>> provides = new HashMap<>();

  private ClassFile(ClassReader reader, int options) {
    List<String> parents = new ArrayList<>();
    Optional.ofNullable(reader.getSuperName()).ifPresent(parents::add);
    Collections.addAll(parents, reader.getInterfaces());
    parents.replaceAll(String::intern);
    links.addAll(parents);
    reader.accept(new Declarations(), options | ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    shape =
        new ClassShape(
            reader.getClassName(), reader.getAccess(), parents, members.build().toArray());
  }

  /** Empty if the file is damaged, or too new for ASM. */
  public static Optional<ClassFile> read(byte[] bytes) {
    return read(bytes, 0);
  }

  public static Optional<ClassFile> withoutCode(byte[] bytes) {
    return read(bytes, ClassReader.SKIP_CODE);
  }

  private static Optional<ClassFile> read(byte[] bytes, int options) {
    try {
      ClassReader reader = new ClassReader(bytes);
      return reader.readInt(0) == 0xCAFEBABE
          ? Optional.of(new ClassFile(reader, options))
          : Optional.empty();
    } catch (RuntimeException | AssertionError unreadable) {
      return Optional.empty();
    }
  }

  public ClassShape shape() {
    return shape;
  }

  /** Empty unless this is a module descriptor. */
  public String moduleName() {
    return moduleName;
  }

  public List<String> spelt() {
    return new ArrayList<>(spelt);
  }

  public ClassUses uses() {
    return new ClassUses(
        compact(links),
        compact(spelt),
        compact(literals),
        compact(serviceFiles),
        loading,
        shape.parents);
  }

  private static List<String> compact(Set<String> names) {
    String[] kept =
        names.stream()
            .filter(name -> !name.startsWith("java/lang/"))
            .map(String::intern)
            .toArray(String[]::new);
    return kept.length == 0 ? emptyList() : asList(kept);
  }

  private void addClass(@Nullable String nameOrArray) {
    if (nameOrArray != null && nameOrArray.startsWith("[")) {
      addDescriptor(nameOrArray);
    } else if (nameOrArray != null) {
      links.add(nameOrArray);
    }
  }

  /** Outside a class name, an L can only start one. */
  private void addDescriptor(String descriptor) {
    int start = descriptor.indexOf('L');
    if (start < 0 || !descriptors.add(descriptor)) {
      return;
    }
    while (start >= 0) {
      int end = descriptor.indexOf(';', start);
      links.add(descriptor.substring(start + 1, end));
      start = descriptor.indexOf('L', end);
    }
  }

  private void addMember(String owner, String name, String descriptor) {
    if (used.add(Member.of(owner, name, descriptor))) {
      addClass(owner);
      addDescriptor(descriptor);
    }
  }

  private void addConstant(@Nullable Object value) {
    if (value instanceof Type) {
      addDescriptor(((Type) value).getDescriptor());
    } else if (value instanceof Handle) {
      Handle handle = (Handle) value;
      addMember(handle.getOwner(), handle.getName(), handle.getDesc());
    } else if (value instanceof ConstantDynamic) {
      ConstantDynamic dynamic = (ConstantDynamic) value;
      addConstant(dynamic.getBootstrapMethod());
      IntStream.range(0, dynamic.getBootstrapMethodArgumentCount())
          .forEach(i -> addConstant(dynamic.getBootstrapMethodArgument(i)));
    } else if (value instanceof String) {
      addText((String) value);
    }
  }

  private void addText(String text) {
    int folder = text.indexOf(SERVICES);
    if (folder >= 0) {
      String service =
          text.substring(folder + SERVICES.length()).replace("/", "").replace('.', '/');
      if (service.length() < 2) {
        loading = ClassUses.Loading.ANY;
      } else {
        serviceFiles.add(service);
      }
    } else if (text.indexOf('.') > 0 && CLASS_NAME.matcher(text).matches()) {
      spelt.add(text.replace('.', '/'));
    }
  }

  private final class Declarations extends ClassVisitor {
    Declarations() {
      super(Opcodes.ASM9);
    }

    private void declare(int access, String name, String descriptor) {
      members.add(ClassShape.member(access, name, descriptor));
      declared.add(Member.of("", name, descriptor));
      addDescriptor(descriptor);
    }

    @Override
    public @Nullable FieldVisitor visitField(
        int access,
        String name,
        String descriptor,
        @Nullable String signature,
        @Nullable Object value) {
      declare(access, name, descriptor);
      addConstant(value);
      return null;
    }

    @Override
    public MethodVisitor visitMethod(
        int access, String name, String descriptor, @Nullable String signature, String[] thrown) {
      declare(access, name, descriptor);
      Optional.ofNullable(thrown).ifPresent(all -> Collections.addAll(links, all));
      return new Instructions();
    }

    @Override
    public ModuleVisitor visitModule(String name, int access, @Nullable String version) {
      moduleName = name;
      return new ModuleVisitor(Opcodes.ASM9) {
        @Override
        public void visitProvide(String service, String... providers) {
          provides.put(service, asList(providers));
        }
      };
    }
  }

  private final class Instructions extends MethodVisitor {
    private int literalsOpen;

    /** The last constant that was pushed, until a call takes it. */
    private @Nullable Object pushed;

    Instructions() {
      super(Opcodes.ASM9);
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
      addClass(type);
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
      addMember(owner, name, descriptor);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      addMember(owner, name, descriptor);
      if (owner.equals("java/util/ServiceLoader") && name.startsWith("load")) {
        loading =
            Collections.max(
                asList(loading, literalsOpen > 0 ? ClassUses.Loading.OWN : ClassUses.Loading.ANY));
      } else if (owner.equals("java/lang/Class")
          && name.equals("forName")
          && pushed instanceof String
          && CLASS_NAME.matcher((String) pushed).matches()) {
        links.add(((String) pushed).replace('.', '/'));
      }
      // A literal that only supplies its class loader names no service.
      literalsOpen -= pushed instanceof Type && owner.equals("java/lang/Class") ? 1 : 0;
      pushed = null;
    }

    @Override
    public void visitInvokeDynamicInsn(
        String name, String descriptor, Handle bootstrap, Object... arguments) {
      addDescriptor(descriptor);
      addConstant(bootstrap);
      Stream.of(arguments).forEach(ClassFile.this::addConstant);
    }

    @Override
    public void visitLdcInsn(Object value) {
      addConstant(value);
      pushed = value;
      if (value instanceof Type && ((Type) value).getSort() == Type.OBJECT) {
        literals.add(((Type) value).getInternalName());
        literalsOpen++;
        // Log4j calls it through a method handle.
        loading =
            ((Type) value).getInternalName().equals("java/util/ServiceLoader")
                ? ClassUses.Loading.ANY
                : loading;
      }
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
