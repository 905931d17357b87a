package io.github.shadeoptional.linker.classes;

/** A place where the verifier checks that a value of one class may stand for another. */
public final class Assignment {
  /** The position of the method. */
  public final int member;

  public final String from;
  public final String to;

  Assignment(int member, String from, String to) {
    this.member = member;
    this.from = from;
    this.to = to;
  }
}
