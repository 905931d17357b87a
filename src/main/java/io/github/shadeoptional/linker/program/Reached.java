package io.github.shadeoptional.linker.program;

/** How surely a program comes to some code, and by which chain. */
public final class Reached {
  /** From the weakest to the strongest. */
  public enum Grade {
    NONE,
    /** Some method of a reached class refers to it, a string names it, or its use is guarded. */
    POSSIBLE,
    /** A chain of calls leads there from a root, and nothing on it recovers from the failure. */
    CERTAIN
  }

  public static final Reached NOT = new Reached(Grade.NONE, Chain.EMPTY);

  /** For what breaks a jar whatever runs. */
  public static final Reached ALWAYS = new Reached(Grade.CERTAIN, Chain.EMPTY);

  public final Grade grade;
  public final Chain chain;

  Reached(Grade grade, Chain chain) {
    this.grade = grade;
    this.chain = chain;
  }

  public boolean isCertain() {
    return grade == Grade.CERTAIN;
  }

  public boolean isAtAll() {
    return grade != Grade.NONE;
  }

  public Reached inDoubt() {
    return isCertain() ? new Reached(Grade.POSSIBLE, chain) : this;
  }

  /** For a fault that needs both. */
  public Reached and(Reached other) {
    return other.grade.compareTo(grade) < 0 ? new Reached(other.grade, chain) : this;
  }

  /** For a fault that needs either. */
  public Reached or(Reached other) {
    boolean isStraighter =
        other.grade == grade && chain.hasCondition() && !other.chain.hasCondition();
    return other.grade.compareTo(grade) > 0 || isStraighter ? other : this;
  }

  /** For a need that a convention makes sure of, wherever the code is reached at all. */
  public Reached asCertain() {
    return isAtAll() ? new Reached(Grade.CERTAIN, chain) : this;
  }
}
