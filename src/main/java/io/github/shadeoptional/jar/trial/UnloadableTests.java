package io.github.shadeoptional.jar.trial;

import static java.util.Arrays.asList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.classes.Bytecode;
import io.github.shadeoptional.linker.classes.ClassFile;
import io.github.shadeoptional.linker.classes.Member;
import io.github.shadeoptional.linker.classes.Verification;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds the test classes that a JVM cannot load or link without some classes. One such would end
 * the whole run.
 */
public final class UnloadableTests {
  private UnloadableTests() {}

  public static Set<String> among(ClassPathEntry tests, Predicate<String> isLacking) {
    Set<String> unloadable = new TreeSet<>();
    Predicate<String> isGone = isLacking.or(unloadable::contains);
    int known = -1;
    while (known < unloadable.size()) {
      known = unloadable.size();
      for (String name : Lists.filter(tests.classes(), each -> !unloadable.contains(each))) {
        ClassFile file = tests.classFile(name);
        if (file != null
            && file.links().stream().anyMatch(isGone)
            && neededToLink(tests.read(name)).stream().anyMatch(isGone)) {
          unloadable.add(name);
          // JUnit lists the member classes of each test class, and so loads them.
          if (!name.matches(".*\\$\\d.*") && file.parents().stream().anyMatch(isGone)) {
            unloadable.add(ClassNames.outermost(name));
          }
        }
      }
    }
    return unloadable;
  }

  /** What reflection on its members loads, and what the verifier does. */
  private static Set<String> neededToLink(byte[] classFile) {
    Set<String> needed = new HashSet<>();
    Bytecode.tree(classFile)
        .ifPresent(
            tree -> {
              needed.add(String.valueOf(tree.superName));
              needed.addAll(tree.interfaces);
              tree.fields.forEach(field -> needed.addAll(Member.typesIn(field.desc)));
              for (MethodNode method : tree.methods) {
                needed.addAll(Member.typesIn(method.desc));
                needed.addAll(method.exceptions);
                method.tryCatchBlocks.forEach(handler -> needed.add(String.valueOf(handler.type)));
              }
              Verification.of(tree).forEach(check -> needed.addAll(asList(check.from, check.to)));
            });
    return needed;
  }
}
