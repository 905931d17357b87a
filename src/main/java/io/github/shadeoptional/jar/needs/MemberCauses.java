package io.github.shadeoptional.jar.needs;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.classes.ClassFile;
import io.github.shadeoptional.linker.classes.Member;
import io.github.shadeoptional.linker.program.ClassPath;
import io.github.shadeoptional.linker.program.Declared;
import java.util.HashSet;
import java.util.Optional;

/** Looks for what has made a member go missing. It names a cause only where it sees one. */
final class MemberCauses {
  private final Comparison comparison;
  private final ClassPath after;

  MemberCauses(Comparison comparison) {
    this.comparison = comparison;
    after = comparison.after.path;
  }

  Unmet.Builder ofAccess(User user, ClassFile owner, String oldOwner) {
    String oldUser = user.was().get().name;
    for (ClassFile each : after.lineageOf(owner).classes) {
      String old = comparison.oldNameOf(each);
      if (ClassNames.inOnePackage(old, oldUser)
          && !ClassNames.inOnePackage(each.name, user.now.name)) {
        return need(Unmet.Kind.SPLIT_PACKAGE, each.name, old);
      }
    }
    return otherVersionAmong(owner)
        .orElseGet(() -> need(Unmet.Kind.MISSING_MEMBER, owner.name, oldOwner));
  }

  /** {@code old} is the member as the user has named it before. */
  Unmet.Builder ofAbsence(User user, ClassFile owner, Member old) {
    Optional<String> renamedType = renamedTypeIn(old.descriptor());
    if (renamedType.isPresent()) {
      // The member is there, under the descriptor that the other side has.
      String descriptor = user.isInJar() ? old.descriptor() : renamed(old.descriptor());
      Declared twin = after.resolve(owner, ClassFile.signature(old.name(), descriptor));
      if (twin != null) {
        return oneSided(renamedType.get(), user.isInJar() ? twin.owner : user.now);
      }
    }
    return otherVersionAmong(owner)
        .orElseGet(() -> need(Unmet.Kind.MISSING_MEMBER, owner.name, old.owner()));
  }

  /** The first type in an old descriptor that the jar's code knows by another name. */
  Optional<String> renamedTypeIn(String descriptor) {
    return Lists.first(
        Member.typesIn(descriptor), type -> !comparison.origins.newName(type).equals(type));
  }

  /** An old descriptor, as the jar's code has it. */
  String renamed(String descriptor) {
    String result = descriptor;
    for (String type : new HashSet<>(Member.typesIn(descriptor))) {
      result = result.replace('L' + type + ';', 'L' + comparison.origins.newName(type) + ';');
    }
    return result;
  }

  /** {@code outside} is the class that still has the type under its old name. */
  Unmet.Builder oneSided(String oldType, ClassFile outside) {
    return need(Unmet.Kind.ONE_SIDED, comparison.origins.newName(oldType), oldType)
        .other(after.entryWith(outside.name));
  }

  Optional<Unmet.Builder> otherVersionAmong(ClassFile file) {
    return Lists.first(after.lineageOf(file).classes, comparison::isOtherCopy)
        .map(
            copy ->
                need(Unmet.Kind.OTHER_VERSION, copy.name, comparison.oldNameOf(copy))
                    .other(comparison.sourceOf(copy)));
  }

  Unmet.Builder need(Unmet.Kind kind, String name, String oldName) {
    return Unmet.ofClass(kind, name, oldName).source(comparison.before.entryWith(oldName));
  }
}
