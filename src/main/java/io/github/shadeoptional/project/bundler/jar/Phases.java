package io.github.shadeoptional.project.bundler.jar;

import static java.util.Arrays.asList;

import io.github.shadeoptional.common.Words;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The order of the default lifecycle. An execution in any other phase, like "none", never runs. */
public final class Phases {
  static final int NEVER = -1;

  private static final List<String> DEFAULT_LIFECYCLE =
      Words.in(
          "validate initialize sources generate-sources process-sources resources"
              + " generate-resources process-resources compile process-classes ready"
              + " test-sources generate-test-sources process-test-sources test-resources"
              + " generate-test-resources process-test-resources test-compile"
              + " process-test-classes test unit-test prepare-package package build"
              + " pre-integration-test integration-test post-integration-test verify install"
              + " deploy each all");

  /** Maven 4 adds a slot before and after each phase, and a priority in brackets. */
  private static final Pattern PHASE = Pattern.compile("(before:|after:)?([a-z-]+)(?:\\[-?\\d+])?");

  private static final Pattern ONLY_IN_MAVEN_4 =
      Pattern.compile("(test-)?(re)?sources|ready|unit-test|build|each|all|.*[:\\[].*");

  private Phases() {}

  public static boolean runs(@Nullable String phase, boolean onMaven3) {
    return phase != null
        && position(phase) != NEVER
        && !(onMaven3 && ONLY_IN_MAVEN_4.matcher(phase).matches());
  }

  public static int position(@Nullable String phase) {
    Matcher parts = PHASE.matcher(phase == null ? "" : phase);
    if (!parts.matches() || !DEFAULT_LIFECYCLE.contains(parts.group(2))) {
      return NEVER;
    }
    int slot = asList("before:", null, "after:").indexOf(parts.group(1));
    return 3 * DEFAULT_LIFECYCLE.indexOf(parts.group(2)) + slot;
  }

  /** The phase that has this position. */
  public static String nameAt(int position) {
    return DEFAULT_LIFECYCLE.get(position / 3);
  }
}
