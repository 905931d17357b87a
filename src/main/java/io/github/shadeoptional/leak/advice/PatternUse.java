package io.github.shadeoptional.leak.advice;

import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.leak.rule.Settings;
import io.github.shadeoptional.project.bundler.jar.ArtifactPattern;
import io.github.shadeoptional.project.bundler.jar.Bundling;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which of the includes and ignores that were tried have matched something. */
public final class PatternUse {
  private final Map<String, Finding> tried = new LinkedHashMap<>();
  private final Set<String> matched = new HashSet<>();

  void tryIncludes(List<Execution> executions, ModuleBuild build) {
    for (Execution execution : executions) {
      for (ArtifactPattern include : execution.selection.includes) {
        include(include, build.contents(execution).stream().anyMatch(include::matches));
      }
    }
  }

  /** Side jars are not judged by default, but an include that serves one is in use. */
  public void tryAll(ModuleBuild build, Settings settings) {
    boolean isJudged = !build.jars.judged(settings.allJars).isEmpty();
    tryIncludes(build.jars.intoAnyJar(), build);
    for (ArtifactPattern ignore : settings.ignores) {
      ignore(ignore, isJudged && build.tree().nodes().stream().anyMatch(ignore::matches));
    }
  }

  /** For a module that was not judged, where any of its patterns may match. */
  public void excuse(Bundling jars, Settings settings) {
    jars.executions.forEach(
        execution -> execution.selection.includes.forEach(include -> include(include, true)));
    settings.ignores.forEach(ignore -> ignore(ignore, true));
  }

  private void include(ArtifactPattern pattern, boolean matches) {
    record(
        FindingKind.UNUSED_INCLUDE,
        "the include '"
            + pattern.text
            + (pattern.text.contains("${")
                ? "' names a property that is not set, and so selects nothing"
                : "' selects nothing"),
        pattern,
        matches);
  }

  private void ignore(ArtifactPattern pattern, boolean matches) {
    record(
        FindingKind.UNUSED_IGNORE,
        "the ignores pattern '" + pattern.text + "' matches nothing",
        pattern,
        matches);
  }

  private void record(FindingKind kind, String ifUnused, ArtifactPattern pattern, boolean matches) {
    // An ignore from a property has no place of its own: it stands in every module.
    String identity = kind == FindingKind.UNUSED_IGNORE ? ifUnused : pattern.location + ifUnused;
    tried.putIfAbsent(identity, Finding.warning(kind, pattern.text, pattern.location, ifUnused));
    if (matches) {
      matched.add(identity);
    }
  }

  public List<Finding> unused() {
    return tried.entrySet().stream()
        .filter(entry -> !matched.contains(entry.getKey()))
        .map(Map.Entry::getValue)
        .collect(toList());
  }
}
