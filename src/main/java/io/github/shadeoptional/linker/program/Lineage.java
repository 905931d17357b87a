package io.github.shadeoptional.linker.program;

import static java.util.Collections.singleton;

import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.classes.ClassFile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** A class and all that it inherits from: first its superclasses, and then the interfaces. */
public final class Lineage {
  /** No real class comes near this, and the limit keeps the time in line with the jar's size. */
  private static final int MOST_ANCESTORS = 256;

  public final List<ClassFile> classes = new ArrayList<>();

  private final ClassPath path;
  private final boolean isComplete;

  Lineage(ClassPath path, ClassFile start) {
    this.path = path;
    Set<String> seen = new HashSet<>(singleton(start.name));
    Deque<String> open = new ArrayDeque<>();
    add(start, open);
    boolean areAllFound = true;
    while (!open.isEmpty() && classes.size() <= MOST_ANCESTORS) {
      String name = open.remove();
      if (seen.add(name)) {
        ClassFile ancestor = path.find(name);
        if (ancestor == null) {
          areAllFound = false;
        } else {
          add(ancestor, open);
        }
      }
    }
    isComplete = areAllFound && open.isEmpty();
  }

  private void add(ClassFile file, Deque<String> open) {
    classes.add(file);
    List<String> parents = file.parents();
    if (!parents.isEmpty()) {
      open.addFirst(parents.get(0));
      open.addAll(parents.subList(1, parents.size()));
    }
  }

  /** False if one of them is missing or unreadable, so that nothing follows from an absence. */
  public boolean isComplete() {
    return isComplete;
  }

  public List<ClassFile> ancestors() {
    return classes.subList(1, classes.size());
  }

  public boolean contains(String className) {
    for (ClassFile each : classes) {
      if (each.name.equals(className)) {
        return true;
      }
    }
    return false;
  }

  /** The first ancestor's member with this signature. Constructors are not inherited. */
  @Nullable Declared inherited(long signature) {
    for (ClassFile ancestor : ancestors()) {
      int member = ancestor.indexOf(signature);
      if (member >= 0 && !ancestor.isConstructor(member)) {
        return new Declared(ancestor, member);
      }
    }
    return null;
  }

  /** The method that runs when this one is called on an instance. Null if none has code. */
  public @Nullable Declared implementationOf(Declared method) {
    Declared found = null;
    for (ClassFile candidate : classes) {
      int member = candidate.indexOf(method.signature());
      if (member < 0 || !candidate.isVirtual(member) || !mayOverride(candidate, method)) {
        continue;
      }
      if (!candidate.is(Opcodes.ACC_INTERFACE)) {
        found = new Declared(candidate, member);
        break;
      }
      // Of two default methods, that of the subinterface counts.
      boolean hasCode = !candidate.memberIs(member, Opcodes.ACC_ABSTRACT);
      if (hasCode && (found == null || path.lineageOf(candidate).contains(found.owner.name))) {
        found = new Declared(candidate, member);
      }
    }
    return found == null || found.is(Opcodes.ACC_ABSTRACT) ? null : found;
  }

  /** Only its own package can override a method that is neither public nor protected. */
  private static boolean mayOverride(ClassFile subclass, Declared method) {
    return method.is(Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)
        || ClassNames.inOnePackage(subclass.name, method.owner.name);
  }
}
