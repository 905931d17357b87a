package io.github.shadeoptional.linker.classes;

import static java.util.Collections.singleton;

import io.github.shadeoptional.common.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Tells which handlers of a method really recover. One that always throws again, as that of
 * try-with-resources does, guards nothing. A block is the code from one label to the next.
 */
public final class ControlFlow extends MethodVisitor {
  private final List<Block> blocks = new ArrayList<>(singleton(new Block()));
  private final Map<Label, Integer> positions = new HashMap<>();
  private final List<Handler> handlers = new ArrayList<>();
  private final Map<Label, Boolean> recovers = new HashMap<>();

  private static final class Block {
    final List<Label> jumps = new ArrayList<>(0);
    boolean fallsThrough = true;
    boolean returns;
  }

  private static final class Handler {
    final Label start;
    final Label end;
    final Label code;
    final int catches;

    Handler(Label start, Label end, Label code, int catches) {
      this.start = start;
      this.end = end;
      this.code = code;
      this.catches = catches;
    }
  }

  public ControlFlow() {
    super(Opcodes.ASM9);
  }

  int currentBlock() {
    return blocks.size() - 1;
  }

  @Override
  public void visitTryCatchBlock(Label start, Label end, Label handler, @Nullable String type) {
    if (type != null) {
      handlers.add(new Handler(start, end, handler, Failure.caughtBy(type)));
    }
  }

  @Override
  public void visitLabel(Label label) {
    positions.put(label, blocks.size());
    blocks.add(new Block());
  }

  @Override
  public void visitInsn(int opcode) {
    boolean returns = opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN;
    if (returns || opcode == Opcodes.ATHROW) {
      Block block = blocks.get(currentBlock());
      block.returns |= returns;
      block.fallsThrough = false;
    }
  }

  @Override
  public void visitJumpInsn(int opcode, Label target) {
    Block block = blocks.get(currentBlock());
    block.jumps.add(target);
    block.fallsThrough &= opcode != Opcodes.GOTO;
  }

  @Override
  public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... cases) {
    visitLookupSwitchInsn(otherwise, new int[0], cases);
  }

  @Override
  public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] cases) {
    Collections.addAll(blocks.get(currentBlock()).jumps, cases);
    visitJumpInsn(Opcodes.GOTO, otherwise);
  }

  /** The set of failures from which the method recovers in this block. */
  int caughtIn(int block) {
    int caught = 0;
    for (Handler handler : handlers) {
      if (blockAt(handler.start) <= block
          && block < blockAt(handler.end)
          && goesOnFrom(handler.code)) {
        caught |= handler.catches;
      }
    }
    return caught;
  }

  public int caughtAt(Label label) {
    return caughtIn(blockAt(label));
  }

  private int blockAt(Label label) {
    return positions.getOrDefault(label, 0);
  }

  /** Whether some path from the label returns, or goes back into a loop, and so need not throw. */
  public boolean goesOnFrom(Label label) {
    return recovers.computeIfAbsent(label, unused -> searchFrom(blockAt(label)));
  }

  private boolean searchFrom(int start) {
    for (int reached : Lists.closure(singleton(start), this::successorsOf)) {
      if (reached < start || blocks.get(reached).returns) {
        return true;
      }
    }
    return false;
  }

  private List<Integer> successorsOf(int block) {
    List<Integer> next = Lists.map(blocks.get(block).jumps, this::blockAt);
    if (blocks.get(block).fallsThrough && block < currentBlock()) {
      next.add(block + 1);
    }
    return next;
  }
}
