package io.github.shadeoptional.model;

/** What Maven's scopes mean for a consumer. */
public final class Scopes {
  public static final String COMPILE = "compile";
  public static final String RUNTIME = "runtime";
  public static final String PROVIDED = "provided";
  public static final String SYSTEM = "system";
  public static final String TEST = "test";

  private Scopes() {}

  public static boolean isCompileOrRuntime(String scope) {
    return scope.equals(COMPILE) || scope.equals(RUNTIME);
  }

  public static boolean isPassedOn(String scope) {
    return isCompileOrRuntime(scope) || scope.equals(SYSTEM);
  }
}
