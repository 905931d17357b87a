package io.github.shadeoptional.jar;

import static java.lang.String.format;
import static java.util.Collections.singleton;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.linker.classes.Bytecode;
import io.github.shadeoptional.linker.classes.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds the relocated types of libraries in what a class of the jar declares. */
final class RelocatedTypes {
  private static final Pattern TYPE = Pattern.compile("L([^;<]+)[;<]");

  /** A supertype or a member that has one. */
  static final class Use {

    final String oldType;
    final String sentence;

    Use(String oldType, String sentence) {

      this.oldType = oldType;
      this.sentence = sentence;
    }
  }

  private final OpenJar jar;
  private final String owner;
  private final List<Use> uses = new ArrayList<>();

  private RelocatedTypes(OpenJar jar, String className) {
    this.jar = jar;
    owner = Words.javaName(className);
  }

  /** Among the types that the JVM links by, in all members but the private ones. */
  static Optional<Use> firstLinkedIn(String className, OpenJar jar) {
    RelocatedTypes types = new RelocatedTypes(jar, className);
    Bytecode.outline(jar.content.read(className))
        .ifPresent(
            outline -> types.add(outline, access -> (access & Opcodes.ACC_PRIVATE) == 0, false));
    return types.uses.stream().findFirst();
  }

  /** Among the types that a caller's compiler sees, also as arguments of generic types. */
  static List<Use> inApiOf(String className, OpenJar jar) {
    IntPredicate isPublished =
        access -> (access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0;
    RelocatedTypes types = new RelocatedTypes(jar, className);
    Bytecode.outline(jar.content.read(className))
        .filter(
            outline ->
                isPublished.test(outline.access)
                    && outline.innerClasses.stream()
                        .allMatch(
                            inner ->
                                !className.startsWith(inner.name)
                                    || isPublished.test(inner.access)))
        .ifPresent(outline -> types.add(outline, isPublished, true));
    return types.uses;
  }

  private void add(ClassNode outline, IntPredicate counts, boolean withGenerics) {
    IntPredicate isSeen = counts.and(access -> (access & Opcodes.ACC_SYNTHETIC) == 0);
    addFirst(
        "",
        "extends",
        Lists.concat(singleton(String.valueOf(outline.superName)), outline.interfaces));
    for (FieldNode field : Lists.filter(outline.fields, each -> isSeen.test(each.access))) {
      addFirst(
          '.' + field.name,
          "has the type",
          typesIn(field.desc, withGenerics ? field.signature : null));
    }
    for (MethodNode method : Lists.filter(outline.methods, each -> isSeen.test(each.access))) {
      List<String> types = typesIn(method.desc, withGenerics ? method.signature : null);
      addFirst(
          method.name.equals("<init>") ? "(...)" : '.' + method.name,
          "has the type",
          withGenerics ? Lists.concat(types, method.exceptions) : types);
    }
  }

  private static List<String> typesIn(String descriptor, @Nullable String generics) {
    List<String> types = Member.typesIn(descriptor);
    for (Matcher type = TYPE.matcher(Objects.toString(generics, "")); type.find(); ) {
      types.add(type.group(1));
    }
    return types;
  }

  private void addFirst(String member, String verb, List<String> types) {
    Lists.first(types, type -> !jar.oldNameOf(type).equals(type) && !jar.origins.isOwn(type))
        .ifPresent(
            type ->
                uses.add(
                    new Use(
                        jar.oldNameOf(type),
                        format("%s%s %s %s", owner, member, verb, Words.javaName(type)))));
  }
}
