package io.github.shadeoptional.jar.needs;

import static java.lang.String.format;
import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.linker.classes.ClassFile;
import io.github.shadeoptional.linker.classes.DataFlow;
import io.github.shadeoptional.linker.classes.Reference;
import io.github.shadeoptional.linker.program.Declared;
import io.github.shadeoptional.linker.program.Program;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/**
 * Finds the handlers that no longer catch: the exception is relocated in the jar, and code on the
 * other side of the jar's boundary throws it under the other name.
 */
final class CatchNeeds {
  /** How many methods are searched for the one that throws. */
  private static final int MOST_METHODS = 300;

  private final Comparison comparison;
  private final Program program;

  CatchNeeds(Comparison comparison) {
    this.comparison = comparison;
    program = comparison.after;
  }

  List<Unmet> of(User user) {
    List<Unmet> found = new ArrayList<>(0);
    if (!comparison.origins.renamesAny() || !user.now.hasReference(Reference.Kind.CATCHES)) {
      return found;
    }
    for (int member = 0; member < user.now.memberCount(); member++) {
      for (Reference reference : user.now.referencesOf(member)) {
        if (reference.kind == Reference.Kind.CATCHES) {
          compare(user, user.method(member), reference.target).ifPresent(found::add);
        }
      }
    }
    return found;
  }

  private Optional<Unmet> compare(User user, Declared method, String caught) {
    Provenance.Origin origin = comparison.origins.of(caught);
    String oldName = origin == null ? caught : origin.name;
    String twin = user.isInJar() ? oldName : comparison.origins.newName(oldName);
    if (twin.equals(caught) || !program.path.has(twin) || !program.ofRunning(method).isAtAll()) {
      return Optional.empty();
    }
    return findThrower(callsGuardedBy(method, caught), twin)
        .map(
            thrower ->
                user.lacking(
                    new MemberCauses(comparison)
                        .oneSided(oldName, user.isInJar() ? thrower.owner : user.now),
                    format(
                        "catches %s, but %s throws %s",
                        Words.javaName(caught),
                        Words.javaName(thrower.owner.name),
                        Words.javaName(twin)),
                    program.ofRunning(method).and(program.ofRunning(thrower))));
  }

  private List<Declared> callsGuardedBy(Declared method, String caught) {
    List<Declared> callees = new ArrayList<>();
    synchronized (program.trees) {
      Optional<DataFlow> flow = program.trees.flowOf(method);
      for (TryCatchBlockNode block :
          flow.map(each -> each.method.tryCatchBlocks).orElse(emptyList())) {
        for (AbstractInsnNode at = block.start;
            caught.equals(block.type) && at != null && !at.equals(block.end);
            at = at.getNext()) {
          if (at instanceof MethodInsnNode) {
            MethodInsnNode call = (MethodInsnNode) at;
            callees.addAll(
                program.targetsOf(call.owner, ClassFile.signature(call.name, call.desc)));
          }
        }
      }
    }
    return callees;
  }

  /** The first method beneath these that makes such an exception, and does not catch it itself. */
  private Optional<Declared> findThrower(List<Declared> start, String exception) {
    Deque<Declared> open = new ArrayDeque<>(start);
    Set<String> seen = new HashSet<>();
    while (!open.isEmpty() && seen.size() < MOST_METHODS) {
      Declared method = open.remove();
      List<Reference> references = method.owner.referencesOf(method.member);
      boolean catchesIt =
          references.stream()
              .anyMatch(
                  each -> each.kind == Reference.Kind.CATCHES && each.target.equals(exception));
      if (!seen.add(method.owner.name + ' ' + method.member) || catchesIt) {
        continue;
      }
      for (Reference reference : references) {
        if (reference.kind == Reference.Kind.CREATES && isOrExtends(reference.target, exception)) {
          return Optional.of(method);
        }
        if (reference.kind.isOfMember()) {
          open.addAll(program.targetsOf(reference.target, reference.signature));
        }
      }
    }
    return Optional.empty();
  }

  private boolean isOrExtends(String className, String ancestor) {
    ClassFile file = program.path.find(className);
    return file != null && program.path.lineageOf(file).contains(ancestor);
  }
}
