package io.github.shadeoptional.jar.needs;

import static java.lang.String.format;

import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.linker.classes.Assignment;
import io.github.shadeoptional.linker.classes.ClassFile;
import io.github.shadeoptional.linker.classes.Failure;
import io.github.shadeoptional.linker.program.Declared;
import io.github.shadeoptional.linker.program.Lineage;
import io.github.shadeoptional.linker.program.Program;
import io.github.shadeoptional.linker.program.Reached;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.Opcodes;

/**
 * Finds the values that no longer fit the type that they stand for, because a class outside the jar
 * extends the old name of a relocated one, or the other way round.
 */
final class SubtypeNeeds {
  private final Comparison comparison;
  private final Program program;
  private final MemberCauses causes;
  private final Map<String, Boolean> hasRelocatedAncestor = new ConcurrentHashMap<>();

  SubtypeNeeds(Comparison comparison) {
    this.comparison = comparison;
    program = comparison.after;
    causes = new MemberCauses(comparison);
  }

  List<Unmet> of(User user) {
    List<Unmet> found = new ArrayList<>(0);
    if (comparison.origins.renamesAny() && namesClassOfOtherSide(user) && user.was().isPresent()) {
      for (Assignment check : user.assignments()) {
        compare(user, check).ifPresent(found::add);
      }
    }
    return found;
  }

  /** Following the verifier is slow, so it is done only where it can disagree. */
  private boolean namesClassOfOtherSide(User user) {
    for (String link : user.now.links()) {
      boolean isAcross = comparison.jar.has(link) != user.isInJar();
      if (isAcross && Lazy.in(hasRelocatedAncestor, link, () -> findRelocatedAncestor(link))) {
        return true;
      }
    }
    return false;
  }

  private boolean findRelocatedAncestor(String className) {
    ClassFile file = program.path.find(className);
    if (file == null) {
      return false;
    }
    for (ClassFile ancestor : program.path.lineageOf(file).ancestors()) {
      if (comparison.origins.isRenamed(comparison.oldNameOf(ancestor))) {
        return true;
      }
    }
    return false;
  }

  private Optional<Unmet> compare(User user, Assignment check) {
    ClassFile value = program.path.find(check.from);
    ClassFile expected = program.path.find(check.to);
    if (value == null || expected == null) {
      return Optional.empty();
    }
    Lineage lineage = program.path.lineageOf(value);
    String oldType = comparison.oldNameOf(expected);
    boolean extendsItsTwin =
        lineage.classes.stream().anyMatch(each -> comparison.oldNameOf(each).equals(oldType));
    if (!lineage.isComplete() || lineage.contains(check.to) || !extendsItsTwin) {
      return Optional.empty();
    }
    // The verifier lets any value pass for an interface. That fails only once a method is called.
    Reached reached =
        expected.is(Opcodes.ACC_INTERFACE)
            ? ofCalling(user.method(check.member), expected)
            : program.ofLinking(user.now);
    return Optional.of(
        user.lacking(
            causes.oneSided(oldType, user.isInJar() ? value : user.now),
            format(
                "uses %s as a %s, which it no longer is",
                Words.javaName(check.from), Words.javaName(check.to)),
            reached));
  }

  private Reached ofCalling(Declared method, ClassFile type) {
    Reached reached = program.ofMethod(method, 0, Failure.NO_MEMBER);
    for (int member = 0; member < type.memberCount(); member++) {
      if (type.isVirtual(member) && program.isCalledOn(type, new Declared(type, member))) {
        return reached;
      }
    }
    return reached.inDoubt();
  }
}
