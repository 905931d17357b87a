package io.github.shadeoptional.run.baseline;

import static java.util.Collections.singleton;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Versions;
import java.util.HashSet;
import java.util.Set;

/** The lines of the baseline that one execution of one check answers for in one module. */
public final class Claim {
  final Coordinates module;

  /** The goal, and after an @ the execution if the module has several. */
  final String check;

  private final Set<String> others;

  /** By their labels. The empty one stands for the findings that are about no jar. */
  private final Set<String> jars;

  private Claim(Coordinates module, String check, Set<String> others, Set<String> jars) {
    this.module = module;
    this.check = check;
    this.others = others;
    this.jars = jars;
  }

  /**
   * For what is about no jar. It takes over the lines of executions that are gone, which are not
   * among the {@code others}.
   */
  public static Claim of(Coordinates module, String check, Set<String> others) {
    return new Claim(module, check, others, singleton(""));
  }

  public Claim withJars(Set<String> labels) {
    return onlyJars(new HashSet<>(Lists.concat(jars, labels)));
  }

  public Claim onlyJars(Set<String> labels) {
    return new Claim(module, check, others, labels);
  }

  boolean covers(Line line) {
    return line.module.equals(module.key().withoutType())
        && goalOf(line.check).equals(goalOf(check))
        && !others.contains(line.check)
        && jars.contains(jarOf(line));
  }

  /** A line may be older than the rule that takes the version out of a jar's label. */
  String jarOf(Line line) {
    return line.jar.endsWith(".jar") ? Versions.removedFrom(line.jar, module.version()) : line.jar;
  }

  private static String goalOf(String check) {
    return check.replaceFirst("@.*", "");
  }
}
