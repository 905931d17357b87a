package io.github.shadeoptional.linker.classes;

/** One thing that a method does with a class, a member or a string. */
public final class Reference {
  /** At most sixteen, since {@link ClassFile} keeps a kind in four bits. */
  public enum Kind {
    CREATES,
    CALLS_STATIC,
    /** A constructor, or a private or inherited method. */
    CALLS_DIRECTLY,
    CALLS_VIRTUALLY,
    STATIC_FIELD,
    FIELD,
    /** A getter, which shows no sign of running a lambda that the field holds. */
    RETURNS_FIELD,
    /** A cast, a test or an array. */
    TYPE,
    /** A class literal. */
    LITERAL,
    CATCHES,
    /** A lambda that implements this method of an interface. */
    IMPLEMENTS,
    /** A constant name that is handed to Class.forName or to a class loader. */
    LOADS_BY_NAME,
    /** The same, in a method that goes on to make an instance. */
    CREATES_BY_NAME,
    /** It loads a class whose name is no constant. The target is its own class. */
    LOADS_COMPUTED,
    /** It loads a native library. The target is its own class. */
    LOADS_NATIVE_LIBRARY,
    /** A string that may be the name of a class, a file or a key. */
    TEXT;

    public boolean isOfMember() {
      return this == CALLS_STATIC
          || this == CALLS_DIRECTLY
          || this == CALLS_VIRTUALLY
          || this == STATIC_FIELD
          || this == FIELD
          || this == RETURNS_FIELD
          || this == IMPLEMENTS;
    }

    public boolean isByName() {
      return this == LOADS_BY_NAME || this == CREATES_BY_NAME;
    }
  }

  /** Marks a reference that the method can return without. */
  public static final int CONDITIONAL = Failure.ALL + 1;

  public final Kind kind;

  /** The class as bytecode names it, or the string. */
  public final String target;

  /** Of the member, as {@link ClassFile#signature} gives it; otherwise 0. */
  public final long signature;

  /**
   * The set of {@link Failure}s that the method catches here and does not throw again, and perhaps
   * {@link #CONDITIONAL}.
   */
  public final int caught;

  public Reference(Kind kind, String target, long signature, int caught) {
    this.kind = kind;
    this.target = target;
    this.signature = signature;
    this.caught = caught;
  }

  public boolean hasTargetOf(Reference other) {
    return signature == other.signature && target.equals(other.target);
  }
}
