package io.github.shadeoptional.testing;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Tiny class files whose names tell which library, in which version, they came from. */
final class MockClasses {
  static final Pattern MARKER = Pattern.compile("(?:^|/)mock/([^/]+)/V([^/]+)\\.(?:class|marker)$");
  private static final String RUN = "(Ljava/util/Set;)V";

  private MockClasses() {}

  static String packageOf(String name) {
    return "mock." + name.replace('-', '_');
  }

  /**
   * By path. {@code Api} is in every version and calls the used libraries; the other is in this
   * one.
   */
  static Map<String, byte[]> of(String name, String version, List<String> used) {
    String folder = packageOf(name).replace('.', '/');
    String marker = folder + "/V" + version.replace('.', '_');
    ClassWriter api = start(folder + "/Api");
    addRun(api, name, used);
    return new TreeMap<>(
        Map.of(
            folder + "/Api.class",
            api.toByteArray(),
            marker + ".class",
            start(marker).toByteArray()));
  }

  private static ClassWriter start(String name) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(
        Opcodes.V1_5, Opcodes.ACC_PUBLIC | Opcodes.ACC_SUPER, name, null, "java/lang/Object", null);
    return writer;
  }

  /** Adds its name to a trace, and goes on to those libraries that are on the class path. */
  private static void addRun(ClassWriter api, String name, List<String> used) {
    MethodVisitor run =
        api.visitMethod(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, "run", RUN, null, null);
    Label end = new Label();
    run.visitVarInsn(Opcodes.ALOAD, 0);
    run.visitLdcInsn(name);
    run.visitMethodInsn(
        Opcodes.INVOKEINTERFACE, "java/util/Set", "add", "(Ljava/lang/Object;)Z", true);
    run.visitJumpInsn(Opcodes.IFEQ, end);
    for (String library : used) {
      Label call = new Label();
      Label missing = new Label();
      Label next = new Label();
      run.visitTryCatchBlock(call, missing, missing, "java/lang/NoClassDefFoundError");
      run.visitLabel(call);
      run.visitVarInsn(Opcodes.ALOAD, 0);
      run.visitMethodInsn(
          Opcodes.INVOKESTATIC, packageOf(library).replace('.', '/') + "/Api", "run", RUN, false);
      run.visitJumpInsn(Opcodes.GOTO, next);
      run.visitLabel(missing);
      run.visitInsn(Opcodes.POP);
      run.visitLabel(next);
    }
    run.visitLabel(end);
    run.visitInsn(Opcodes.RETURN);
    run.visitMaxs(0, 0);
  }
}
