package io.github.shadeoptional.project.reactor;

import static java.util.Arrays.asList;
import static java.util.Collections.singleton;
import static java.util.stream.Collectors.toSet;

import java.util.Set;
import java.util.stream.Stream;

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

  /** The scopes that a plugin means when it is asked for this one. */
  public static Set<String> onClassPath(String scope) {
    return !asList(COMPILE, RUNTIME, TEST).contains(scope)
        ? singleton(scope)
        : Stream.of(COMPILE, RUNTIME, PROVIDED, SYSTEM, TEST)
            .filter(each -> scope.equals(COMPILE) ? covers(each, PROVIDED) : covers(each, scope))
            .collect(toSet());
  }

  /** Whether the first scope is on every class path that the second is on. */
  public static boolean covers(String wide, String narrow) {
    return (classPaths(narrow) & ~classPaths(wide)) == 0;
  }

  /** The narrowest scope that covers both. */
  public static String union(String one, String other) {
    if (covers(one, other)) {
      return one;
    }
    return covers(other, one) ? other : COMPILE;
  }

  /** The widest scope that both cover. */
  public static String intersection(String one, String other) {
    if (covers(other, one)) {
      return one;
    }
    return covers(one, other) ? other : TEST;
  }

  /** One bit for compiling and one for running; every scope serves tests. */
  private static int classPaths(String scope) {
    switch (scope) {
      case TEST:
        return 0;
      case PROVIDED:
      case SYSTEM:
        return 1;
      case RUNTIME:
        return 2;
      default:
        return 3;
    }
  }
}
