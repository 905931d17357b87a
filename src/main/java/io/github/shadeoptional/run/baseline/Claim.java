package io.github.shadeoptional.run.baseline;

import io.github.shadeoptional.common.ArtifactKey;
import java.util.Set;
import java.util.function.Predicate;

/** The lines of the baseline that one run of one check answers for. */
public final class Claim {
  final String module;
  final String check;

  private final Predicate<Line> owns;

  private Claim(ArtifactKey owner, String check, Predicate<Line> owns) {
    module = owner.withoutType();
    this.check = check;
    this.owns = owns;
  }

  /** For all that a goal finds from the POMs alone. */
  public static Claim of(ArtifactKey module, String goal) {
    return new Claim(module, goal, line -> line.check.equals(goal) && line.jar.isEmpty());
  }

  /** For what check-notice finds only once the jars are built. */
  public static Claim ofListsInJars(ArtifactKey module) {
    return new Claim(
        module, "check-notice", line -> line.check.equals("check-notice") && !line.jar.isEmpty());
  }

  /**
   * For one execution of check-jar. It also takes over the lines of executions that are gone.
   * {@code others} name the module's other executions as {@code check} does this one.
   */
  public static Claim ofJars(
      ArtifactKey module, String check, Set<String> others, Predicate<String> judgesJar) {
    return new Claim(
        module,
        check,
        line ->
            line.check.startsWith("check-jar")
                && !others.contains(line.check)
                && (line.jar.isEmpty() || judgesJar.test(line.jar)));
  }

  boolean covers(Line line) {
    return line.module.equals(module) && owns.test(line);
  }
}
