package io.github.shadeoptional.linker.classes;

import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;
import static java.util.Collections.emptySet;
import static java.util.Collections.singletonList;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** For one method: which instructions take the value that an instruction or a parameter gives. */
public final class DataFlow {
  /** An instruction that takes a value, and as which of its operands. */
  public static final class Use {
    public final AbstractInsnNode instruction;
    public final int operand;

    Use(AbstractInsnNode instruction, int operand) {
      this.instruction = instruction;
      this.operand = operand;
    }
  }

  public final MethodNode method;

  /** Stand-ins for the instructions that give the parameters, with {@code this} first. */
  private final List<AbstractInsnNode> parameters = new ArrayList<>();

  private final Map<AbstractInsnNode, List<SourceValue>> operands = new HashMap<>();
  private final Map<AbstractInsnNode, List<Use>> uses = new HashMap<>();
  private final ControlFlow control = new ControlFlow();

  public DataFlow(ClassNode owner, MethodNode method) {
    this.method = method;
    labelEachBranch();
    method.accept(control);
    try {
      new Analyzer<>(new Recorder()).analyze(owner.name, method);
    } catch (AnalyzerException damaged) {
      operands.clear();
    }
    for (AbstractInsnNode instruction : method.instructions) {
      List<SourceValue> taken = operands.getOrDefault(instruction, emptyList());
      for (int operand = 0; operand < taken.size(); operand++) {
        for (AbstractInsnNode source : taken.get(operand).insns) {
          uses.computeIfAbsent(source, unused -> new ArrayList<>())
              .add(new Use(instruction, operand));
        }
      }
    }
  }

  /** The path on which a test for null falls through needs a label to start from. */
  private void labelEachBranch() {
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (instruction.getOpcode() == Opcodes.IFNONNULL) {
        method.instructions.insert(instruction, new LabelNode());
      }
    }
  }

  /** In the order of the code. Variables and copies on the stack are looked through. */
  public List<Use> usesOf(AbstractInsnNode source) {
    return uses.getOrDefault(source, emptyList());
  }

  public Set<AbstractInsnNode> sourcesOf(AbstractInsnNode instruction, int operand) {
    List<SourceValue> taken = operands.getOrDefault(instruction, emptyList());
    return operand < taken.size() ? taken.get(operand).insns : emptySet();
  }

  /** Empty for a method without code. */
  public Optional<AbstractInsnNode> parameter(int operand) {
    return operand < parameters.size() ? Optional.of(parameters.get(operand)) : Optional.empty();
  }

  /** The set of failures from which the method recovers at this instruction. */
  public int caughtAt(AbstractInsnNode instruction) {
    for (AbstractInsnNode at = instruction; at != null; at = at.getPrevious()) {
      if (at instanceof LabelNode) {
        return control.caughtAt(((LabelNode) at).getLabel());
      }
    }
    return 0;
  }

  /** Whether the method need not throw once this test has found a null. */
  public boolean goesOnWithNull(JumpInsnNode test) {
    LabelNode ifNull = test.getOpcode() == Opcodes.IFNULL ? test.label : (LabelNode) test.getNext();
    return control.goesOnFrom(ifNull.getLabel());
  }

  private final class Recorder extends SourceInterpreter {
    Recorder() {
      super(Opcodes.ASM9);
    }

    @Override
    public SourceValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
      AbstractInsnNode standIn = new InsnNode(Opcodes.NOP);
      parameters.add(standIn);
      return new SourceValue(type.getSize(), standIn);
    }

    @Override
    public SourceValue copyOperation(AbstractInsnNode instruction, SourceValue value) {
      return value;
    }

    @Override
    public SourceValue unaryOperation(AbstractInsnNode instruction, SourceValue value) {
      if (instruction.getOpcode() == Opcodes.CHECKCAST) {
        return value;
      }
      operands.put(instruction, singletonList(value));
      return super.unaryOperation(instruction, value);
    }

    @Override
    public SourceValue binaryOperation(
        AbstractInsnNode instruction, SourceValue first, SourceValue second) {
      operands.put(instruction, asList(first, second));
      return super.binaryOperation(instruction, first, second);
    }

    @Override
    public SourceValue ternaryOperation(
        AbstractInsnNode instruction, SourceValue first, SourceValue second, SourceValue third) {
      operands.put(instruction, asList(first, second, third));
      return super.ternaryOperation(instruction, first, second, third);
    }

    @Override
    public SourceValue naryOperation(
        AbstractInsnNode instruction, List<? extends SourceValue> values) {
      operands.put(instruction, new ArrayList<>(values));
      return super.naryOperation(instruction, values);
    }
  }
}
