package io.github.shadeoptional.model;

/** What Maven's scopes mean for a consumer. */
public final class Scopes {
  public static final String COMPILE = "compile";
  public static final String RUNTIME = "runtime";
  public static final String PROVIDED = "provided";
  public static final String SYSTEM = "system";
  public static final String TEST = "test";

  private Scopes() {}

  /** Maven bundles and passes on a scope that it does not know, such as a misspelt one, too. */
  public static boolean isCompileOrRuntime(String scope) {
    return isPassedOn(scope) && !scope.equals(SYSTEM);
  }

  public static boolean isPassedOn(String scope) {
    return !scope.equals(TEST) && !scope.equals(PROVIDED);
  }
}
