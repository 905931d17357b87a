package io.github.shadeoptional.linker.classes;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.AnalyzerAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Lists what the JVM's verifier checks when it links a class. For each check it may load both
 * classes, also in a method that is never called. A class without stack map frames, from before
 * Java 6, is followed up to each method's first unconditional jump only.
 */
public final class Verification {
  private final List<Assignment> found;
  private final MethodNode method;
  private final int member;
  private final AnalyzerAdapter state;

  private Verification(ClassNode owner, MethodNode method, int member, List<Assignment> found) {
    this.found = found;
    this.method = method;
    this.member = member;
    state = new AnalyzerAdapter(owner.name, method.access, method.name, method.desc, null);
  }

  public static List<Assignment> of(ClassNode owner) {
    List<Assignment> found = new ArrayList<>();
    int member = owner.fields.size();
    for (MethodNode method : owner.methods) {
      new Verification(owner, method, member++, found).run();
    }
    return found;
  }

  private void run() {
    try {
      for (AbstractInsnNode instruction : method.instructions) {
        if (state.stack != null) {
          check(instruction);
        }
        instruction.accept(state);
      }
    } catch (IllegalArgumentException | IndexOutOfBoundsException cannotBeFollowed) {
      // Subroutines or damaged code end the method. What was found up to there holds.
    }
  }

  private void check(AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode) {
      checkCall((MethodInsnNode) instruction);
    } else if (instruction instanceof FieldInsnNode) {
      checkField((FieldInsnNode) instruction);
    } else if (instruction instanceof JumpInsnNode) {
      checkFrame(((JumpInsnNode) instruction).label);
    } else if (instruction instanceof FrameNode) {
      checkFrame(instruction);
    } else if (instruction.getOpcode() == Opcodes.ARETURN) {
      checkStack(0, Type.getReturnType(method.desc));
    } else if (instruction.getOpcode() == Opcodes.ATHROW) {
      checkStack(0, Type.getType(Throwable.class));
    }
  }

  private void checkCall(MethodInsnNode call) {
    Type[] parameters = Type.getArgumentTypes(call.desc);
    int depth = 0;
    for (int i = parameters.length - 1; i >= 0; i--) {
      checkStack(depth, parameters[i]);
      depth += parameters[i].getSize();
    }
    if (call.getOpcode() != Opcodes.INVOKESTATIC) {
      checkStack(depth, Type.getObjectType(call.owner));
    }
  }

  private void checkField(FieldInsnNode field) {
    Type type = Type.getType(field.desc);
    int opcode = field.getOpcode();
    if (opcode == Opcodes.PUTFIELD || opcode == Opcodes.PUTSTATIC) {
      checkStack(0, type);
    }
    if (opcode == Opcodes.PUTFIELD || opcode == Opcodes.GETFIELD) {
      checkStack(opcode == Opcodes.PUTFIELD ? type.getSize() : 0, Type.getObjectType(field.owner));
    }
  }

  /** Where paths meet, each value has to fit the type that the frame declares. */
  private void checkFrame(AbstractInsnNode target) {
    AbstractInsnNode next = target;
    while (next instanceof LabelNode) {
      next = next.getNext();
    }
    if (next instanceof FrameNode) {
      checkSlots(state.locals, ((FrameNode) next).local);
      checkSlots(state.stack, ((FrameNode) next).stack);
    }
  }

  private void checkSlots(List<Object> actual, List<Object> declared) {
    int slot = 0;
    for (Object type : declared) {
      if (type instanceof String && slot < actual.size()) {
        add(actual.get(slot), Type.getObjectType((String) type));
      }
      slot += Opcodes.LONG.equals(type) || Opcodes.DOUBLE.equals(type) ? 2 : 1;
    }
  }

  private void checkStack(int depth, Type expected) {
    add(state.stack.get(state.stack.size() - 1 - depth), expected);
  }

  private void add(Object actual, Type expected) {
    if (!(actual instanceof String)) {
      return;
    }
    Type from = Type.getObjectType((String) actual);
    Type to = expected;
    if (from.getSort() == Type.ARRAY
        && to.getSort() == Type.ARRAY
        && from.getDimensions() == to.getDimensions()) {
      from = from.getElementType();
      to = to.getElementType();
    }
    boolean areClasses = from.getSort() == Type.OBJECT && to.getSort() == Type.OBJECT;
    if (areClasses && !from.equals(to) && !to.equals(Type.getType(Object.class))) {
      found.add(new Assignment(member, from.getInternalName(), to.getInternalName()));
    }
  }
}
