package io.github.shadeoptional.leak.advice;

import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.jar.InspectedJar;
import io.github.shadeoptional.jar.JarInspector;
import io.github.shadeoptional.jar.JarSettings;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.prediction.BuiltFiles;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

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

  /** Reads the jars only if they have relocations. */
  public static JarEvidence of(
      ModuleBuild build, ReactorBuild builds, BuiltFiles files, JarSettings settings) {
    boolean allJars = settings.leaks().allJars;
    if (build.jars.judged(allJars).stream().allMatch(each -> each.rewrite.relocations.isEmpty())) {
      return NONE;
    }
    Set<String> ignored =
        Lists.mapToSet(
            Lists.filter(build.tree().nodes(), settings.leaks()::ignores),
            each -> each.coordinates().toString());
    List<Finding> dangling = new ArrayList<>();
    for (InspectedJar jar :
        JarInspector.inspect(build, builds, files, settings, each -> allJars || each.isMain)) {
      for (Finding finding : jar.findings()) {
        boolean isIgnored =
            !finding.libraries().isEmpty() && ignored.containsAll(finding.libraries());
        if (finding.isDangling() && !isIgnored) {
          dangling.add(finding);
        }
      }
    }
    return new JarEvidence(dangling, false);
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
