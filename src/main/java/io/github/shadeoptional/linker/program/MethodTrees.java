package io.github.shadeoptional.linker.program;

import io.github.shadeoptional.linker.classes.Bytecode;
import io.github.shadeoptional.linker.classes.ClassFile;
import io.github.shadeoptional.linker.classes.DataFlow;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** The instructions of single methods, read again for the few that need a closer look. */
public final class MethodTrees {
  /**
   * Instructions take far more memory than references, so only those of recent classes are kept.
   */
  private static final int CLASSES_KEPT = 200;

  private final ClassPath path;
  private final Map<ClassFile, Optional<ClassNode>> trees = new HashMap<>();
  private final Map<MethodNode, DataFlow> flows = new HashMap<>();

  MethodTrees(ClassPath path) {
    this.path = path;
  }

  /** Empty for the JDK, whose code is not followed. */
  public Optional<DataFlow> flowOf(Declared method) {
    Optional<ClassNode> tree = treeOf(method.owner);
    if (!tree.isPresent() || !method.owner.isMethod(method.member)) {
      return Optional.empty();
    }
    MethodNode code = Bytecode.methodAt(method.member, tree.get());
    return Optional.of(flows.computeIfAbsent(code, unused -> new DataFlow(tree.get(), code)));
  }

  private Optional<ClassNode> treeOf(ClassFile file) {
    if (path.isInJdk(file.name) || !file.equals(path.find(file.name))) {
      return Optional.empty();
    }
    if (trees.size() > CLASSES_KEPT) {
      trees.clear();
      flows.clear();
    }
    return trees.computeIfAbsent(file, unused -> Bytecode.tree(path.read(file)));
  }

  /** The method that a call names. Null if it is missing. */
  public @Nullable Declared calleeOf(MethodInsnNode call) {
    return path.resolve(call.owner, ClassFile.signature(call.name, call.desc));
  }
}
