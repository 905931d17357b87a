package io.github.shadeoptional.leak.advice;

import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.leak.rule.Settings;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** What a module's built jars have shown, so that one cause gets one message. */
public final class JarEvidence {
  public static final JarEvidence NONE = new JarEvidence(emptyList(), false);

  /** The goal check-jar judges the main jar too, and says all that it lacks. */
  public static final JarEvidence TOLD_ELSEWHERE = new JarEvidence(emptyList(), true);

  private final List<Finding> dangling;
  private final boolean isToldElsewhere;

  private JarEvidence(List<Finding> dangling, boolean isToldElsewhere) {
    this.dangling = dangling;
    this.isToldElsewhere = isToldElsewhere;
  }

  /**
   * Keeps those of the jars' findings that a relocation has left dangling, unless ignores has their
   * libraries.
   */
  public static JarEvidence of(List<Finding> inJars, ModuleBuild build, Settings settings) {
    Set<String> ignored =
        Lists.mapToSet(
            Lists.filter(build.tree().nodes(), settings::ignores),
            each -> each.coordinates().toString());
    Predicate<Finding> isIgnored =
        each -> !each.libraries().isEmpty() && ignored.containsAll(each.libraries());
    return new JarEvidence(
        Lists.filter(inJars, each -> each.isDangling() && !isIgnored.test(each)), false);
  }

  /** The JSON of check has no field for a remedy, so that is part of the message. */
  List<Finding> dangling() {
    return Lists.map(
        dangling,
        each ->
            Finding.warning(
                FindingKind.DANGLING_RELOCATION,
                each.subject(),
                each.location(),
                each.message() + ' ' + each.remedy().advice()));
  }

  boolean explains(Resolved library) {
    return isToldElsewhere
        || dangling.stream()
            .anyMatch(each -> each.libraries().contains(library.coordinates().toString()));
  }
}
