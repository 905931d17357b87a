package io.github.shadeoptional.run;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.jar.InspectedJar;
import io.github.shadeoptional.project.bundler.jar.EntryPattern;
import io.github.shadeoptional.project.prediction.BuiltJar;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.run.baseline.Claim;
import io.github.shadeoptional.run.workspace.JarParameters;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What one execution of check-jar finds in one module. */
public final class JarCheck {
  public final JarParameters parameters;
  public final List<InspectedJar> jars;

  /** Those that are about no jar that was judged. */
  public final List<Finding> others = new ArrayList<>();

  private final BuiltJars built;
  private final Set<String> usedOnClassPath = new HashSet<>();

  JarCheck(
      BuiltJars built,
      JarParameters parameters,
      List<InspectedJar> jars,
      List<Finding> onClassPath,
      boolean sharesIgnores) {
    this.built = built;
    this.parameters = parameters;
    this.jars = jars;
    built.requireEachPatternToMatch(parameters);
    if (parameters.jars.isEmpty()) {
      others.addAll(built.unjudged());
    }
    onClassPath.forEach(this::addUnlessIgnored);
    if (!sharesIgnores) {
      addUnusedIgnores();
    }
  }

  private void addUnlessIgnored(Finding finding) {
    List<EntryPattern> accepting =
        Lists.filter(
            parameters.settings.ignoredEntries(),
            pattern -> finding.names().stream().anyMatch(pattern::matches));
    accepting.forEach(pattern -> usedOnClassPath.add(pattern.text));
    if (accepting.isEmpty()
        || !finding.names().stream()
            .allMatch(name -> accepting.stream().anyMatch(pattern -> pattern.matches(name)))) {
      others.add(finding);
    }
  }

  private void addUnusedIgnores() {
    ReactorModule module = built.build.module;
    for (EntryPattern pattern : parameters.ownIgnoresIn(module.pom)) {
      if (!usedOnClassPath.contains(pattern.text)
          && jars.stream().noneMatch(jar -> jar.usedIgnores().contains(pattern.text))) {
        others.add(
            Finding.warning(
                    FindingKind.UNUSED_IGNORE,
                    pattern.text,
                    pattern.location,
                    "the pattern '" + pattern.text + "' of ignoreEntries accepts nothing")
                .in(module.coordinates.key()));
      }
    }
  }

  public List<Finding> findings() {
    return Lists.concat(Lists.flatMap(jars, InspectedJar::findings), others);
  }

  /** Puts changed findings in their places. They come in the order of {@link #findings}. */
  void replaceFindings(List<Finding> changed) {
    int start = 0;
    for (int i = 0; i < jars.size(); i++) {
      int end = start + jars.get(i).findings().size();
      jars.set(i, jars.get(i).with(changed.subList(start, end)));
      start = end;
    }
    others.clear();
    others.addAll(changed.subList(start, changed.size()));
  }

  /**
   * The lines of a jar that this build does not bundle, or that this execution passes over, are not
   * its own.
   */
  Claim claim() {
    Coordinates module = built.build.module.coordinates;
    List<BuiltJar> judged =
        Lists.filter(
            built.all,
            jar -> parameters.chooses(jar) && (!jar.executions.isEmpty() || hasResultFor(jar)));
    return Claim.of(module, parameters.execution.name, parameters.execution.others.keySet())
        .withJars(Lists.mapToSet(judged, jar -> jar.label(module.version())));
  }

  private boolean hasResultFor(BuiltJar jar) {
    return jars.stream().anyMatch(result -> result.file().equals(built.files.nameOf(jar.file)));
  }
}
