package io.github.shadeoptional.linker.classes;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Collects the references of one method, each with the failures that are caught around it. */
final class MethodParser extends MethodVisitor {
  private final ClassParser owner;
  private final Set<Long> references;
  private final boolean isInitializer;
  private final List<Found> found = new ArrayList<>();

  /** What the lambdas refer to that an initializer has made, and has neither stored nor used up. */
  private final List<Found> unstored = new ArrayList<>();

  /** Null in a method that catches none of the failures. */
  private @Nullable ControlFlow flow;

  /** The last string that was pushed, until a call can have taken it. */
  private @Nullable String pendingText;

  /** Whether the last constant was a class literal, and no call has followed. */
  private boolean isAfterLiteral;

  /** The class literals that have not merely supplied their class loader. */
  private int literalsOpen;

  /** The field that was read last, until a call can have taken its value. */
  private @Nullable Found justRead;

  private final Conditions conditions = new Conditions();

  private boolean readsFiles;
  private boolean makesInstances;

  /** A reference, with the block of instructions in which it stands. */
  private static final class Found {
    Reference.Kind kind;
    final String target;
    final long signature;
    final int block;

    /** The same for all that name one member, or one class as such. */
    long key = -1;

    /** The references of the method, or of the field to which it belongs. */
    Set<Long> among;

    Found(Reference.Kind kind, String target, long signature, int block, Set<Long> among) {
      this.among = among;
      this.kind = kind;
      this.target = target;
      this.signature = signature;
      this.block = block;
    }
  }

  MethodParser(ClassParser owner, Set<Long> references, boolean isInitializer) {
    super(Opcodes.ASM9);
    this.references = references;
    this.isInitializer = isInitializer;
    this.owner = owner;
  }

  private void add(Reference.Kind kind, String target, long signature) {
    Found reference =
        new Found(kind, target, signature, flow == null ? 0 : flow.currentBlock(), references);
    found.add(reference);
    if (kind != Reference.Kind.TEXT) {
      reference.key =
          ClassFile.packReference(Reference.Kind.TYPE, owner.links.add(target), signature);
      conditions.reference(reference.key);
    }
  }

  private void addType(Reference.Kind kind, Type type) {
    Type element = type.getSort() == Type.ARRAY ? type.getElementType() : type;
    if (type.getSort() == Type.METHOD) {
      addType(kind, type.getReturnType());
      for (Type argument : type.getArgumentTypes()) {
        addType(kind, argument);
      }
    } else if (element.getSort() == Type.OBJECT
        && !ClassParser.isCommon(element.getInternalName())) {
      add(kind, element.getInternalName(), 0);
    }
  }

  private void addMember(Reference.Kind kind, String type, String name, String descriptor) {
    if (type.startsWith("[")) {
      addType(Reference.Kind.TYPE, Type.getObjectType(type));
    } else if (!ClassParser.isCommon(type)) {
      add(kind, type, ClassFile.signature(name, descriptor));
      owner.memberNames.accept(name, descriptor);
    }
    owner.addDescriptor(descriptor);
  }

  @Override
  public void visitTryCatchBlock(Label start, Label end, Label handler, @Nullable String type) {
    if (type == null) {
      return;
    }
    addType(Reference.Kind.CATCHES, Type.getObjectType(type));
    if (Failure.caughtBy(type) != 0) {
      if (flow == null) {
        // Handlers come before the instructions, which this visitor then passes on.
        flow = new ControlFlow();
        mv = flow;
      }
      flow.visitTryCatchBlock(start, end, handler, type);
    }
  }

  @Override
  public void visitTypeInsn(int opcode, String type) {
    addType(
        opcode == Opcodes.NEW ? Reference.Kind.CREATES : Reference.Kind.TYPE,
        Type.getObjectType(type));
  }

  @Override
  public void visitMultiANewArrayInsn(String descriptor, int dimensions) {
    addType(Reference.Kind.TYPE, Type.getType(descriptor));
  }

  @Override
  public void visitFieldInsn(int opcode, String type, String name, String descriptor) {
    boolean stores = opcode == Opcodes.PUTSTATIC || opcode == Opcodes.PUTFIELD;
    Set<Long> ofField =
        isInitializer && stores && type.equals(owner.name)
            ? owner.referencesOfField(name, descriptor)
            : null;
    if (ofField != null) {
      // A lambda in a field runs only for code that reads the field.
      unstored.forEach(each -> each.among = ofField);
      unstored.clear();
      return;
    }
    int count = found.size();
    boolean isStatic = opcode == Opcodes.GETSTATIC || opcode == Opcodes.PUTSTATIC;
    addMember(
        isStatic ? Reference.Kind.STATIC_FIELD : Reference.Kind.FIELD, type, name, descriptor);
    justRead = opcode == Opcodes.GETFIELD && found.size() > count ? found.get(count) : null;
  }

  @Override
  public void visitInsn(int opcode) {
    if (opcode == Opcodes.ARETURN && justRead != null) {
      justRead.kind = Reference.Kind.RETURNS_FIELD;
    } else if (opcode == Opcodes.POP) {
      unstored.clear();
    }
    conditions.instruction(opcode);
    super.visitInsn(opcode);
  }

  @Override
  public void visitJumpInsn(int opcode, Label target) {
    conditions.jump(opcode, target);
    super.visitJumpInsn(opcode, target);
  }

  @Override
  public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... cases) {
    conditions.select(otherwise, cases);
    super.visitTableSwitchInsn(min, max, otherwise, cases);
  }

  @Override
  public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] cases) {
    conditions.select(otherwise, cases);
    super.visitLookupSwitchInsn(otherwise, keys, cases);
  }

  @Override
  public void visitLabel(Label label) {
    conditions.label(label);
    super.visitLabel(label);
  }

  @Override
  public void visitMethodInsn(
      int opcode, String type, String name, String descriptor, boolean isInterface) {
    addMember(kindOfCall(opcode), type, name, descriptor);
    justRead = null;
    if (descriptor.endsWith("V") && !name.equals("<init>")) {
      unstored.clear();
    }
    Sink sink = Sink.of(type, name, descriptor);
    if (sink == Sink.LOADS_CLASS) {
      addLoading();
    } else if (sink == Sink.LOADS_NATIVE_LIBRARY) {
      add(Reference.Kind.LOADS_NATIVE_LIBRARY, owner.name, 0);
    } else if (sink == Sink.LOADS_SERVICE && owner.loading != ClassUses.Loading.ANY) {
      owner.loading = literalsOpen > 0 ? ClassUses.Loading.OWN : ClassUses.Loading.ANY;
    }
    readsFiles |= sink != null && sink.readsFiles();
    makesInstances |= name.equals("newInstance") && type.startsWith("java/lang/");
    if (isAfterLiteral && type.equals("java/lang/Class")) {
      literalsOpen--;
    }
    isAfterLiteral = false;
    if (pendingText != null && mayTakeText(type, descriptor)) {
      pendingText = null;
    }
  }

  private static Reference.Kind kindOfCall(int opcode) {
    if (opcode == Opcodes.INVOKESTATIC) {
      return Reference.Kind.CALLS_STATIC;
    }
    return opcode == Opcodes.INVOKESPECIAL
        ? Reference.Kind.CALLS_DIRECTLY
        : Reference.Kind.CALLS_VIRTUALLY;
  }

  /** The calls that fetch a class loader for Class.forName take no string. */
  private static boolean mayTakeText(String type, String descriptor) {
    String parameters = descriptor.substring(0, descriptor.indexOf(')'));
    return type.equals("java/lang/String")
        || parameters.contains("java/lang/String")
        || parameters.contains("java/lang/Object")
        || parameters.contains("java/lang/CharSequence");
  }

  private void addLoading() {
    if (pendingText != null && ClassUses.looksLikeClassName(pendingText)) {
      add(Reference.Kind.LOADS_BY_NAME, pendingText.replace('.', '/'), 0);
    } else {
      add(Reference.Kind.LOADS_COMPUTED, owner.name, 0);
    }
  }

  @Override
  public void visitInvokeDynamicInsn(
      String name, String descriptor, Handle bootstrap, Object... arguments) {
    addType(Reference.Kind.TYPE, Type.getMethodType(descriptor));
    addConstant(bootstrap);
    for (Object argument : arguments) {
      int start = found.size();
      addConstant(argument);
      if (isInitializer && argument instanceof Handle) {
        unstored.addAll(found.subList(start, found.size()));
      }
    }
    if (bootstrap.getOwner().equals("java/lang/invoke/LambdaMetafactory")) {
      String implemented = Type.getReturnType(descriptor).getInternalName();
      addMember(
          Reference.Kind.IMPLEMENTS, implemented, name, ((Type) arguments[0]).getDescriptor());
    }
    pendingText = null;
  }

  @Override
  public void visitLdcInsn(Object value) {
    isAfterLiteral = value instanceof Type && ((Type) value).getSort() == Type.OBJECT;
    if (isAfterLiteral) {
      addLiteral(((Type) value).getInternalName());
    } else {
      addConstant(value);
      pendingText = value instanceof String ? (String) value : null;
    }
  }

  private void addLiteral(String className) {
    add(Reference.Kind.LITERAL, className, 0);
    literalsOpen++;
    // Log4j calls ServiceLoader through a method handle.
    if (className.equals("java/util/ServiceLoader")) {
      owner.loading = ClassUses.Loading.ANY;
    }
  }

  private void addConstant(Object value) {
    if (value instanceof Type) {
      addType(Reference.Kind.TYPE, (Type) value);
    } else if (value instanceof Handle) {
      addHandle((Handle) value);
    } else if (value instanceof ConstantDynamic) {
      ConstantDynamic dynamic = (ConstantDynamic) value;
      addHandle(dynamic.getBootstrapMethod());
      for (int i = 0; i < dynamic.getBootstrapMethodArgumentCount(); i++) {
        addConstant(dynamic.getBootstrapMethodArgument(i));
      }
    } else if (value instanceof String && ClassParser.mayBeName((String) value)) {
      add(Reference.Kind.TEXT, (String) value, 0);
    }
  }

  private void addHandle(Handle handle) {
    if (handle.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
      addType(Reference.Kind.CREATES, Type.getObjectType(handle.getOwner()));
    }
    addMember(kindOfHandle(handle.getTag()), handle.getOwner(), handle.getName(), handle.getDesc());
  }

  private static Reference.Kind kindOfHandle(int tag) {
    switch (tag) {
      case Opcodes.H_GETFIELD:
      case Opcodes.H_PUTFIELD:
        return Reference.Kind.FIELD;
      case Opcodes.H_GETSTATIC:
      case Opcodes.H_PUTSTATIC:
        return Reference.Kind.STATIC_FIELD;
      case Opcodes.H_INVOKESTATIC:
        return Reference.Kind.CALLS_STATIC;
      case Opcodes.H_INVOKESPECIAL:
      case Opcodes.H_NEWINVOKESPECIAL:
        return Reference.Kind.CALLS_DIRECTLY;
      default:
        return Reference.Kind.CALLS_VIRTUALLY;
    }
  }

  @Override
  public void visitEnd() {
    for (Found each : found) {
      // A plain word counts as a name only where a file is read.
      if (each.kind != Reference.Kind.TEXT || readsFiles || ClassParser.isQualified(each.target)) {
        each.among.add(pack(each));
      }
    }
  }

  private long pack(Found reference) {
    Reference.Kind kind = reference.kind;
    if (kind == Reference.Kind.LOADS_BY_NAME && makesInstances) {
      kind = Reference.Kind.CREATES_BY_NAME;
    }
    int target =
        kind == Reference.Kind.TEXT
            ? owner.addText(reference.target)
            : owner.links.add(reference.target);
    int caught = flow == null ? 0 : flow.caughtIn(reference.block);
    return ClassFile.packReference(kind, target, reference.signature)
        | caught
        | (conditions.canReturnWithout(reference.key) ? Reference.CONDITIONAL : 0);
  }
}
