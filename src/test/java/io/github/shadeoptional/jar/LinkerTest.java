package io.github.shadeoptional.jar;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** What the JVM checks when it links, in the cases that are easy to overlook. */
class LinkerTest extends InMemory {
  @Test
  void aProbeExcusesItsOwnClassOnly() throws Exception {
    compile(
        "lib.Api.run();",
        "package lib; public class Api { public static void run() { try {"
            + " Class.forName(\"lib.Extra\"); } catch (ClassNotFoundException absent) { } new"
            + " Gone(); } }",
        "package lib; public class Extra {}",
        "package lib; public class Gone {}");
    Shading shading =
        shading()
            .needs("lib")
            .bundles("lib")
            .filtersOut("lib/Extra.class")
            .filtersOut("lib/Gone.class");
    assertThat(shading.inspect().findings())
        .map(each -> each.severity() + each.names())
        .containsExactly("error[lib/Gone.class]", "warning[lib/Extra.class]");
    assertThat(runs(shading)).isFalse();
  }

  @Test
  void methodsWhoseNamesShareAHashAreTwo() throws Exception {
    compile(
        "lib.Api.BB();",
        "package lib; public class Api { public static void Aa() {} public static void BB() { new"
            + " Gone(); } }",
        "package lib; public class Gone {}");
    breaks(
        shading().needs("lib").bundles("lib").filtersOut("lib/Gone.class"),
        "missing-class error g:lib:1",
        "lib.Gone");
  }

  @Test
  void aCaughtTypeNeedsAccessToo() throws Exception {
    compile(
        "lib.Api.run();",
        "package lib; public class Api { public static void run() { try { Thrower.fail(); } catch"
            + " (Hidden expected) { } } }",
        "package lib; public class Thrower { public static void fail() { throw new Hidden(); } }"
            + " class Hidden extends RuntimeException {}");
    breaks(
        shading().needs("lib").bundles("lib").relocates("lib", "lib.Api"),
        "missing-member error g:lib:1",
        "splits a package");
  }

  @Test
  void aSealedTypeAdmitsOnlyItsOwnPackage() throws Exception {
    compile(
        "lib.Circles.make();",
        "package lib; public interface Shape {}",
        "package lib; public class Circles { public static Object make() { return new Circle(); } }"
            + " final class Circle implements Shape {}");
    ClassWriter sealed = new ClassWriter(0);
    sealed.visit(
        Opcodes.V17,
        Opcodes.ACC_PUBLIC | Opcodes.ACC_INTERFACE | Opcodes.ACC_ABSTRACT,
        "lib/Shape",
        null,
        "java/lang/Object",
        null);
    sealed.visitPermittedSubclass("lib/Circle");
    code.put("lib", "lib/Shape.class", sealed.toByteArray());
    none(shading().needs("lib").bundles("lib").relocates("lib"));
    breaks(
        shading().needs("lib").bundles("lib").relocates("lib", "lib.Shape"),
        "missing-member error g:lib:1",
        "may no longer extend");
  }
}
