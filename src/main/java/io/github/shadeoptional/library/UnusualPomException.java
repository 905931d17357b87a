package io.github.shadeoptional.library;

/** Leaves a POM to Maven's model builder, which also finds the words for what is wrong with it. */
final class UnusualPomException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UnusualPomException(String why) {
    super(why, null, false, false);
  }

  static void unless(boolean usual, String why) {
    if (!usual) {
      throw new UnusualPomException(why);
    }
  }
}
