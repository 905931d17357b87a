package io.github.shadeoptional.jar.needs;

import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.linker.classes.ClassFile;
import io.github.shadeoptional.linker.classes.Failure;
import io.github.shadeoptional.linker.classes.Member;
import io.github.shadeoptional.linker.classes.Reference;
import io.github.shadeoptional.linker.program.Program;
import io.github.shadeoptional.linker.program.Reached;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the calls, fields and lambdas that linked before bundling, and no longer do. */
final class MemberNeeds {
  private final Comparison comparison;
  private final Program program;
  private final MemberCauses causes;

  MemberNeeds(Comparison comparison) {
    this.comparison = comparison;
    program = comparison.after;
    causes = new MemberCauses(comparison);
  }

  List<Unmet> of(User user) {
    List<Unmet> found = new ArrayList<>(0);
    for (String parent : user.now.parents()) {
      tryParent(user, parent).ifPresent(found::add);
    }
    for (int member = 0; member < user.now.memberCount(); member++) {
      for (Reference reference : user.now.referencesOf(member)) {
        if (!isChecked(reference)
            || (reference.target.equals(user.now.name)
                && user.now.indexOf(reference.signature) >= 0)) {
          continue;
        }
        Linkage linkage = Linkage.of(reference, user.now, program.path);
        if (linkage == Linkage.MISSING || linkage == Linkage.INACCESSIBLE) {
          compare(user, member, reference, linkage).ifPresent(found::add);
        }
      }
    }
    return found;
  }

  /** The JVM checks no access to a class that is loaded by its name. */
  private static boolean isChecked(Reference reference) {
    return reference.kind.isOfMember()
        || reference.kind == Reference.Kind.TYPE
        || reference.kind == Reference.Kind.LITERAL
        || reference.kind == Reference.Kind.CATCHES;
  }

  private Optional<Unmet> tryParent(User user, String name) {
    ClassFile parent = program.path.find(name);
    if (parent == null || Linkage.mayExtend(parent, user.now)) {
      return Optional.empty();
    }
    ClassFile oldParent = user.oldLink(name).map(comparison.before::find).orElse(null);
    if (oldParent == null || !Linkage.mayExtend(oldParent, user.was().get())) {
      return Optional.empty();
    }
    return Optional.of(
        user.lacking(
            causes.ofAccess(user, parent, oldParent.name),
            "may no longer extend " + Words.javaName(name),
            program.ofLoading(user.now)));
  }

  private Optional<Unmet> compare(User user, int member, Reference reference, Linkage linkage) {
    Reference old = user.oldReference(member, reference).orElse(null);
    if (old == null || Linkage.of(old, user.was().get(), comparison.before) != Linkage.HOLDS) {
      return Optional.empty();
    }
    ClassFile owner = requireNonNull(program.path.find(reference.target));
    Reached reached = program.ofMethod(user.method(member), reference.caught, Failure.NO_MEMBER);
    if (!reference.kind.isOfMember()) {
      return Optional.of(
          user.lacking(
              causes.ofAccess(user, owner, old.target),
              "may no longer use " + Words.javaName(owner.name),
              reached));
    }
    Member used = user.named(reference.target, reference.signature);
    Unmet.Builder need =
        linkage == Linkage.INACCESSIBLE
            ? causes.ofAccess(user, owner, old.target)
            : causes.ofAbsence(user, owner, user.named(old.target, old.signature));
    String verb = reference.kind == Reference.Kind.IMPLEMENTS ? "has a lambda for " : "uses ";
    return Optional.of(
        user.lacking(
            need.member(user.named(old.target, old.signature).withDescriptor()),
            verb + used,
            reached));
  }
}
