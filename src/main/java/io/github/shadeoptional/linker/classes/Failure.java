package io.github.shadeoptional.linker.classes;

/** What the JVM throws where a need is not met. A set of them is the sum of their bits. */
public enum Failure {
  NO_CLASS_DEF_FOUND,
  CLASS_NOT_FOUND,
  /** NoSuchMethodError and its kin. */
  NO_MEMBER,
  /** NullPointerException or MissingResourceException, once a file is gone. */
  NO_FILE,
  /** Nothing that a handler could mend: the program goes on, and does the wrong thing. */
  WRONG_RESULT;

  public static final int ALL = (1 << values().length) - 1;

  @SuppressWarnings("EnumOrdinal") // The number never leaves this JVM.
  public int bit() {
    return 1 << ordinal();
  }

  /** The set that a handler for this type catches. */
  public static int caughtBy(String type) {
    switch (type) {
      case "java/lang/Throwable":
        return ALL & ~WRONG_RESULT.bit();
      case "java/lang/Error":
      case "java/lang/LinkageError":
        return NO_CLASS_DEF_FOUND.bit() | NO_MEMBER.bit();
      case "java/lang/NoClassDefFoundError":
        return NO_CLASS_DEF_FOUND.bit();
      case "java/lang/IncompatibleClassChangeError":
      case "java/lang/NoSuchMethodError":
      case "java/lang/NoSuchFieldError":
      case "java/lang/AbstractMethodError":
      case "java/lang/IllegalAccessError":
        return NO_MEMBER.bit();
      case "java/lang/Exception":
        return CLASS_NOT_FOUND.bit() | NO_FILE.bit();
      case "java/lang/ReflectiveOperationException":
      case "java/lang/ClassNotFoundException":
        return CLASS_NOT_FOUND.bit();
      case "java/lang/RuntimeException":
      case "java/lang/NullPointerException":
      case "java/util/MissingResourceException":
        return NO_FILE.bit();
      default:
        return 0;
    }
  }
}
