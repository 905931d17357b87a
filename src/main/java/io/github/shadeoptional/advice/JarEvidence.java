package io.github.shadeoptional.advice;

import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.graph.Resolved;
import io.github.shadeoptional.inspection.BuiltFiles;
import io.github.shadeoptional.inspection.InspectedJar;
import io.github.shadeoptional.inspection.JarFinding;
import io.github.shadeoptional.inspection.JarInspector;
import io.github.shadeoptional.inspection.JarSettings;
import io.github.shadeoptional.prediction.ModuleBuild;
import io.github.shadeoptional.prediction.ReactorBuild;
import io.github.shadeoptional.rule.WarningKind;
import java.util.List;
import java.util.Set;

/** What a module's built jars have shown, so that one cause gets one message. */
public final class JarEvidence {
  public static final JarEvidence NONE = new JarEvidence(emptyList(), false);

  /** The goal check-jar runs too, and says all that the jar lacks. */
  public static final JarEvidence TOLD_ELSEWHERE = new JarEvidence(emptyList(), true);

  private final List<JarFinding> dangling;
  private final boolean isToldElsewhere;

  private JarEvidence(List<JarFinding> dangling, boolean isToldElsewhere) {
    this.dangling = dangling;
    this.isToldElsewhere = isToldElsewhere;
  }

  /** Reads the jars only if they have relocations. */
  public static JarEvidence of(
      ModuleBuild build, ReactorBuild builds, BuiltFiles files, JarSettings settings) {
    boolean allJars = settings.leaks().allJars;
    if (build.jars.judged(allJars).stream().allMatch(each -> each.rewrite.relocations.isEmpty())) {
      return NONE;
    }
    List<InspectedJar> jars =
        JarInspector.inspect(
            build, builds, files, settings, classifier -> allJars || classifier.isEmpty());
    Set<String> ignored =
        Lists.mapToSet(
            Lists.filter(build.tree().nodes(), settings.leaks()::ignores),
            each -> each.coordinates().toString());
    return new JarEvidence(
        Lists.filter(
            Lists.flatMap(jars, InspectedJar::findings),
            each -> each.isDangling() && !ignored.contains(each.library())),
        false);
  }

  List<Warning> dangling() {
    return Lists.map(
        dangling,
        each ->
            Warning.of(
                WarningKind.DANGLING_RELOCATION,
                each.location(),
                each.message() + ' ' + each.advice()));
  }

  boolean explains(Resolved library) {
    return isToldElsewhere
        || dangling.stream()
            .anyMatch(each -> each.library().equals(library.coordinates().toString()));
  }
}
