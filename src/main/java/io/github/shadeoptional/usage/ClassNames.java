package io.github.shadeoptional.usage;

/** The parts of a name as bytecode has it, such as {@code a/b/C$D}. */
public final class ClassNames {
  private ClassNames() {}

  /** With its final slash. */
  public static String packageOf(String name) {
    return name.substring(0, name.lastIndexOf('/') + 1);
  }

  public static String simpleName(String name) {
    return name.substring(name.lastIndexOf('/') + 1);
  }

  public static String outermost(String name) {
    return name.indexOf('$') < 0 ? name : name.substring(0, name.indexOf('$'));
  }
}
