package io.github.shadeoptional.linker.program;

import io.github.shadeoptional.linker.classes.DataFlow;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** A method through which a value is followed, with the call that has led into it. */
final class Invocation {
  private static final int DEEPEST = 6;

  final Declared method;
  final DataFlow flow;

  /** The set of failures that are caught around the calls that have led here. */
  final int caught;

  private final MethodTrees trees;
  private final @Nullable Invocation caller;
  private final @Nullable AbstractInsnNode call;
  private final int depth;

  private Invocation(
      MethodTrees trees,
      Declared method,
      DataFlow flow,
      @Nullable Invocation caller,
      @Nullable AbstractInsnNode call) {
    this.trees = trees;
    this.method = method;
    this.flow = flow;
    this.caller = caller;
    this.call = call;
    depth = caller == null ? 0 : caller.depth + 1;
    caught = caller == null || call == null ? 0 : caller.caught | caller.flow.caughtAt(call);
  }

  static Optional<Invocation> of(Declared method, MethodTrees trees) {
    return trees.flowOf(method).map(flow -> new Invocation(trees, method, flow, null, null));
  }

  /** Follows an operand of a call into the method that is called, if that has code. */
  void enter(DataFlow.Use use, BiConsumer<Invocation, AbstractInsnNode> withParameter) {
    Declared callee = depth < DEEPEST ? trees.calleeOf((MethodInsnNode) use.instruction) : null;
    DataFlow code = callee == null ? null : trees.flowOf(callee).orElse(null);
    if (callee != null && code != null) {
      Invocation inner = new Invocation(trees, callee, code, this, use.instruction);
      code.parameter(use.operand).ifPresent(parameter -> withParameter.accept(inner, parameter));
    }
  }

  /** Follows a returned value to the call that has led here, if there is one. */
  void leave(BiConsumer<Invocation, AbstractInsnNode> withResult) {
    if (caller != null && call != null) {
      withResult.accept(caller, call);
    }
  }

  /** Whether the first thing that is done with the value is not sure to fail on null. */
  boolean toleratesNull(AbstractInsnNode value) {
    List<DataFlow.Use> uses = flow.usesOf(value);
    if (uses.isEmpty()) {
      return true;
    }
    DataFlow.Use first = uses.get(0);
    int opcode = first.instruction.getOpcode();
    if (opcode == Opcodes.IFNULL || opcode == Opcodes.IFNONNULL) {
      return flow.goesOnWithNull((JumpInsnNode) first.instruction);
    }
    if (opcode == Opcodes.ARETURN) {
      return caller == null || call == null || caller.toleratesNull(call);
    }
    return !(first.instruction instanceof MethodInsnNode) || calleeToleratesNull(first);
  }

  private boolean calleeToleratesNull(DataFlow.Use use) {
    MethodInsnNode callee = (MethodInsnNode) use.instruction;
    if (callee.getOpcode() != Opcodes.INVOKESTATIC && use.operand == 0) {
      return false;
    }
    if (callee.owner.startsWith("java/") || callee.owner.startsWith("javax/")) {
      return callee.name.matches(
          "ofNullable|isNull|nonNull|requireNonNullElse.*|add|put|append|valueOf|println");
    }
    List<Boolean> answers = new ArrayList<>();
    enter(use, (inner, parameter) -> answers.add(inner.toleratesNull(parameter)));
    return !answers.contains(false);
  }
}
