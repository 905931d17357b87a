package io.github.shadeoptional.jar.needs;

import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.classes.ClassFile;
import io.github.shadeoptional.linker.classes.Reference;
import io.github.shadeoptional.linker.program.ClassPath;
import io.github.shadeoptional.linker.program.Declared;
import io.github.shadeoptional.linker.program.Lineage;
import org.objectweb.asm.Opcodes;

/** What becomes of a reference to a class that is there. */
public enum Linkage {
  HOLDS,
  MISSING,
  INACCESSIBLE,
  /** A class on the way is missing or unreadable. */
  UNKNOWN;

  public static Linkage of(Reference reference, ClassFile user, ClassPath path) {
    ClassFile owner = path.find(reference.target);
    if (owner == null) {
      return UNKNOWN;
    }
    if (isHidden(owner, user)) {
      return INACCESSIBLE;
    }
    if (!reference.kind.isOfMember()) {
      return HOLDS;
    }
    Declared member = path.resolve(owner, reference.signature);
    if (member == null) {
      return path.lineageOf(owner).isComplete() ? MISSING : UNKNOWN;
    }
    return mayUse(member, user, path) ? HOLDS : INACCESSIBLE;
  }

  /** A class that is not public serves its own package only. */
  static boolean isHidden(ClassFile file, ClassFile user) {
    return !file.is(Opcodes.ACC_PUBLIC) && !ClassNames.inOnePackage(file.name, user.name);
  }

  private static boolean mayUse(Declared member, ClassFile user, ClassPath path) {
    if (member.is(Opcodes.ACC_PUBLIC) || ClassNames.inOnePackage(member.owner.name, user.name)) {
      return true;
    }
    if (!member.is(Opcodes.ACC_PROTECTED)) {
      return false;
    }
    Lineage lineage = path.lineageOf(user);
    return !lineage.isComplete() || lineage.contains(member.owner.name);
  }

  /**
   * Outside a named module, a sealed type admits a subtype of another package only if that is
   * public.
   */
  static boolean mayExtend(ClassFile parent, ClassFile child) {
    return !isHidden(parent, child)
        && (!parent.isSealed
            || child.is(Opcodes.ACC_PUBLIC)
            || ClassNames.inOnePackage(parent.name, child.name));
  }
}
