package io.github.shadeoptional.linker.program;

import io.github.shadeoptional.linker.classes.ClassFile;

/** A field or method, as the class that declares it has it. */
public final class Declared {
  public final ClassFile owner;

  /** Its position in the class. */
  public final int member;

  public Declared(ClassFile owner, int member) {
    this.owner = owner;
    this.member = member;
  }

  /** Whether it has any of these access flags. */
  public boolean is(int flags) {
    return owner.memberIs(member, flags);
  }

  public long signature() {
    return owner.signatureOf(member);
  }
}
