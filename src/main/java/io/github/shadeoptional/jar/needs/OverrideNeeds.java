package io.github.shadeoptional.jar.needs;

import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.classes.Bytecode;
import io.github.shadeoptional.linker.classes.ClassFile;
import io.github.shadeoptional.linker.classes.Member;
import io.github.shadeoptional.linker.program.ClassPath;
import io.github.shadeoptional.linker.program.Declared;
import io.github.shadeoptional.linker.program.Lineage;
import io.github.shadeoptional.linker.program.Program;
import io.github.shadeoptional.linker.program.Reached;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * Finds the methods that overrode another before bundling, and no longer do. The JVM throws only if
 * the other is abstract; otherwise it runs that one, in silence.
 */
final class OverrideNeeds {
  private final Comparison comparison;
  private final Program program;
  private final MemberCauses causes;
  private final Map<ClassFile, Map<Long, Member>> names = new ConcurrentHashMap<>();

  OverrideNeeds(Comparison comparison) {
    this.comparison = comparison;
    program = comparison.after;
    causes = new MemberCauses(comparison);
  }

  List<Unmet> of(User user) {
    List<Unmet> found = new ArrayList<>(0);
    Lineage now = program.path.lineageOf(user.now);
    for (ClassFile ancestor : now.ancestors()) {
      if (!now.isComplete() || !mayDisagree(user, ancestor) || !user.was().isPresent()) {
        continue;
      }
      Lineage was = comparison.before.lineageOf(user.was().get());
      for (int member = 0; was.isComplete() && member < ancestor.memberCount(); member++) {
        if (ancestor.isVirtual(member)) {
          compare(user, new Declared(ancestor, member), now, was).ifPresent(found::add);
        }
      }
    }
    return found;
  }

  /** Classes that were renamed together still agree, and need not be read as they were. */
  private boolean mayDisagree(User user, ClassFile ancestor) {
    boolean areOfOneOtherVersion =
        comparison.isOtherCopy(user.now)
            && Objects.equals(comparison.sourceOf(user.now), comparison.sourceOf(ancestor));
    if (ancestor.name.startsWith("java/") || areOfOneOtherVersion) {
      return false;
    }
    boolean wereInOnePackage =
        ClassNames.inOnePackage(comparison.oldNameOf(user.now), comparison.oldNameOf(ancestor));
    return comparison.isInJar(ancestor) != user.isInJar()
        || wereInOnePackage != ClassNames.inOnePackage(user.now.name, ancestor.name)
        || comparison.isOtherCopy(ancestor);
  }

  private Optional<Unmet> compare(User user, Declared method, Lineage now, Lineage was) {
    Declared runs = now.implementationOf(method);
    if (runs != null && runs.owner.equals(user.now)) {
      return Optional.empty();
    }
    Declared old = oldMethod(method);
    Declared ran = old == null ? null : was.implementationOf(old);
    // Another version of the class may never have had the override, and is none the worse for it.
    boolean hasLostOverride =
        !comparison.isOtherCopy(user.now) && ran != null && ran.owner.equals(user.was().get());
    boolean hasLostCode =
        runs == null && !user.now.is(Opcodes.ACC_ABSTRACT) && (ran != null || old == null);
    if (!hasLostOverride && !hasLostCode) {
      return Optional.empty();
    }
    Member named = nameOf(method, program.path);
    Reached reached = program.ofCreating(user.now);
    return Optional.of(
        user.lacking(
            causeOf(user, method, old)
                .member((old == null ? named : nameOf(old, comparison.before)).withDescriptor()),
            (runs == null ? "no longer implements " : "no longer overrides ") + named,
            program.isCalledOn(user.now, method) ? reached : reached.inDoubt()));
  }

  /** Null if the ancestor had no such method. */
  private @Nullable Declared oldMethod(Declared method) {
    ClassFile old = comparison.before.find(comparison.oldNameOf(method.owner));
    if (old == null) {
      return null;
    }
    boolean isSameCopy =
        !comparison.isOtherCopy(method.owner) && old.memberCount() == method.owner.memberCount();
    int member = isSameCopy ? method.member : old.indexOf(method.signature());
    for (int i = 0; member < 0 && i < old.memberCount(); i++) {
      Member candidate = nameOf(new Declared(old, i), comparison.before);
      if (ClassFile.signature(candidate.name(), causes.renamed(candidate.descriptor()))
          == method.signature()) {
        member = i;
      }
    }
    return member < 0 ? null : new Declared(old, member);
  }

  private Unmet.Builder causeOf(User user, Declared method, @Nullable Declared old) {
    if (old != null && comparison.isInJar(method.owner) != user.isInJar()) {
      Optional<String> renamedType =
          causes.renamedTypeIn(nameOf(old, comparison.before).descriptor());
      if (renamedType.isPresent()) {
        return causes.oneSided(renamedType.get(), user.isInJar() ? method.owner : user.now);
      }
    }
    return causes.ofAccess(user, method.owner, comparison.oldNameOf(method.owner));
  }

  private Member nameOf(Declared method, ClassPath path) {
    Map<Long, Member> all =
        names.computeIfAbsent(method.owner, file -> Bytecode.memberNames(path.read(file)));
    Member member = requireNonNull(all.get(method.signature()));
    return Member.of(method.owner.name, member.name(), member.descriptor());
  }
}
