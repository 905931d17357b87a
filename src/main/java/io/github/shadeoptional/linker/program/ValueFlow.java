package io.github.shadeoptional.linker.program;

import static java.util.Arrays.asList;
import static java.util.Collections.singleton;

import io.github.shadeoptional.linker.classes.ClassFile;
import io.github.shadeoptional.linker.classes.DataFlow;
import io.github.shadeoptional.linker.classes.Reference;
import io.github.shadeoptional.linker.classes.Sink;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Follows a string or a class literal to the calls that look something up by it: through variables,
 * arrays, concatenation, helper methods, and the fields of its class.
 */
public final class ValueFlow {
  /** Where a string that javac joins at run time has a variable part. */
  public static final char HOLE = '\u0001';

  private static final int MOST_STEPS = 500;

  /** The JDK's methods that give back what they are given, or its name. */
  private static final Pattern PASSES_ON =
      Pattern.compile(
          "get(Canonical|Type)?Name|toString|valueOf|intern|trim|replace|requireNonNull");

  private static final Pattern JOINS = Pattern.compile("append|concat|format|formatted");

  private final MethodTrees trees;

  ValueFlow(MethodTrees trees) {
    this.trees = trees;
  }

  /** {@code constant} is a text or a literal among the method's references. */
  public List<Lookup> lookupsOf(Declared method, Reference constant) {
    Object value =
        constant.kind == Reference.Kind.TEXT
            ? constant.target
            : Type.getObjectType(constant.target);
    Search search = new Search();
    synchronized (trees) {
      Invocation.of(method, trees).ifPresent(start -> search.startAt(start, value));
    }
    return search.found;
  }

  /** The classes into whose methods a class literal is handed. */
  Set<ClassFile> receiversOf(Declared method, Reference literal) {
    Search search = new Search();
    synchronized (trees) {
      Invocation.of(method, trees)
          .ifPresent(start -> search.startAt(start, Type.getObjectType(literal.target)));
    }
    return search.receivers;
  }

  /**
   * The constant ends of the strings that a method puts together from this start; empty where the
   * end varies.
   */
  public Set<String> endingsOf(Declared method, String start) {
    Set<String> endings = new HashSet<>();
    if (start.indexOf(HOLE) >= 0) {
      return singleton(start.substring(start.lastIndexOf(HOLE) + 1));
    }
    synchronized (trees) {
      for (AbstractInsnNode at :
          trees.flowOf(method).map(flow -> flow.method.instructions).orElse(new InsnList())) {
        if (at instanceof LdcInsnNode && start.equals(((LdcInsnNode) at).cst)) {
          endings.add(lastAppended(at));
        }
      }
    }
    return endings;
  }

  private static String lastAppended(AbstractInsnNode start) {
    for (AbstractInsnNode at = start; at != null; at = at.getNext()) {
      if (at instanceof MethodInsnNode && ((MethodInsnNode) at).name.equals("toString")) {
        AbstractInsnNode last = at.getPrevious().getPrevious();
        return last instanceof LdcInsnNode && !last.equals(start)
            ? String.valueOf(((LdcInsnNode) last).cst)
            : "";
      }
    }
    return "";
  }

  private final class Search {
    final Set<ClassFile> receivers = new HashSet<>();
    final List<Lookup> found = new ArrayList<>();
    private final Set<AbstractInsnNode> seen = new HashSet<>();

    void startAt(Invocation start, Object constant) {
      for (AbstractInsnNode instruction : start.flow.method.instructions) {
        if (instruction instanceof LdcInsnNode
            && constant.equals(((LdcInsnNode) instruction).cst)) {
          follow(start, instruction, true);
        } else if (instruction instanceof InvokeDynamicInsnNode
            && asList(((InvokeDynamicInsnNode) instruction).bsmArgs).contains(constant)) {
          follow(start, instruction, false);
        }
      }
    }

    private void follow(Invocation in, AbstractInsnNode source, boolean isWhole) {
      if (seen.size() > MOST_STEPS || !seen.add(source)) {
        return;
      }
      for (DataFlow.Use use : in.flow.usesOf(source)) {
        AbstractInsnNode instruction = use.instruction;
        int opcode = instruction.getOpcode();
        if (instruction instanceof MethodInsnNode) {
          followCall(in, use, isWhole);
        } else if (opcode == Opcodes.INVOKEDYNAMIC
            && ((InvokeDynamicInsnNode) instruction).name.startsWith("makeConcat")) {
          follow(in, instruction, false);
        } else if (opcode == Opcodes.AASTORE && use.operand == 2) {
          in.flow.sourcesOf(instruction, 0).forEach(array -> follow(in, array, isWhole));
        } else if (opcode == Opcodes.AALOAD) {
          follow(in, instruction, isWhole);
        } else if (opcode == Opcodes.PUTSTATIC
            || (opcode == Opcodes.PUTFIELD && use.operand == 1)) {
          followField(in.method.owner, (FieldInsnNode) instruction, isWhole);
        } else if (opcode == Opcodes.ARETURN) {
          in.leave((caller, result) -> follow(caller, result, isWhole));
        }
      }
    }

    private void followCall(Invocation in, DataFlow.Use use, boolean isWhole) {
      MethodInsnNode call = (MethodInsnNode) use.instruction;
      Sink sink = Sink.of(call.owner, call.name, call.desc);
      boolean isReceiver = call.getOpcode() != Opcodes.INVOKESTATIC && use.operand == 0;
      if (sink != null) {
        if (!isReceiver) {
          found.add(
              new Lookup(
                  sink,
                  in.method,
                  isWhole,
                  in.caught | in.flow.caughtAt(call),
                  in.toleratesNull(call)));
        }
      } else if (!call.owner.startsWith("java/")) {
        in.enter(
            use,
            (callee, parameter) -> {
              receivers.add(callee.method.owner);
              follow(callee, parameter, isWhole);
            });
      } else if (PASSES_ON.matcher(call.name).matches()) {
        follow(in, call, isWhole);
      } else if (call.owner.startsWith("java/lang/StringBu")
          || JOINS.matcher(call.name).matches()) {
        follow(in, call, false);
        // A builder holds what it is given, whether the result of the call is used or not.
        in.flow.sourcesOf(call, 0).forEach(builder -> follow(in, builder, false));
      }
    }

    private void followField(ClassFile owner, FieldInsnNode field, boolean isWhole) {
      long signature = ClassFile.signature(field.name, field.desc);
      for (int member = 0; member < owner.memberCount(); member++) {
        if (owner.referencesOf(member).stream().anyMatch(each -> each.signature == signature)) {
          Invocation.of(new Declared(owner, member), trees)
              .ifPresent(reader -> followReads(reader, field, isWhole));
        }
      }
    }

    private void followReads(Invocation reader, FieldInsnNode field, boolean isWhole) {
      for (AbstractInsnNode instruction : reader.flow.method.instructions) {
        boolean reads =
            instruction.getOpcode() == Opcodes.GETSTATIC
                || instruction.getOpcode() == Opcodes.GETFIELD;
        if (reads
            && ((FieldInsnNode) instruction).name.equals(field.name)
            && ((FieldInsnNode) instruction).owner.equals(field.owner)) {
          follow(reader, instruction, isWhole);
        }
      }
    }
  }
}
