package io.github.shadeoptional.mojo;

import static java.lang.String.format;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.UserMistakeException;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.jar.InspectedJar;
import io.github.shadeoptional.jar.JarInspector;
import io.github.shadeoptional.jar.JarSettings;
import io.github.shadeoptional.project.bundler.jar.EntryPattern;
import io.github.shadeoptional.project.prediction.BuiltJar;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.run.baseline.Claim;
import io.github.shadeoptional.run.workspace.JarParameters;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What one execution of check-jar finds in one module. */
final class JarCheck {
  final JarParameters parameters;
  final List<InspectedJar> jars;

  /** Those that are about no jar that was judged. */
  final List<Finding> others = new ArrayList<>();

  private final BuiltJars built;

  JarCheck(BuiltJars built, JarParameters parameters, ReactorBuild builds) {
    this.built = built;
    this.parameters = parameters;
    JarSettings settings = parameters.settings();
    requireEachPatternToMatch();
    jars =
        Lists.map(
            JarInspector.inspect(built.build, builds, built.files, settings, parameters::chooses),
            jar -> jar.toBuilder().judgedBy(parameters.name).build());
    if (parameters.jars().isEmpty()) {
      others.addAll(built.unjudged());
    }
    if (!builds.reactor.isParent(built.build.module)) {
      addUnusedIgnores();
    }
  }

  private void requireEachPatternToMatch() {
    List<String> names = Lists.map(built.all, BuiltJar::fileName);
    for (EntryPattern pattern : parameters.jars()) {
      if (names.stream().noneMatch(pattern::matches) && built.bundles()) {
        throw new UserMistakeException(
            format(
                "%s  jars: '%s' matches none of the jars of %s: %s.",
                pattern.location,
                pattern.text,
                built.build.module.name(),
                String.join(", ", names)));
      }
    }
  }

  private void addUnusedIgnores() {
    ReactorModule module = built.build.module;
    for (EntryPattern pattern : parameters.ownIgnoresIn(module.pom)) {
      if (jars.stream().noneMatch(jar -> jar.usedIgnores().contains(pattern.text))) {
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

  List<Finding> findings() {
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

  /** With a choice of jars, the lines of the module's other jars are not its own. */
  Claim claim() {
    ReactorModule module = built.build.module;
    Set<String> passedOver =
        Lists.mapToSet(
            Lists.filter(built.all, jar -> !parameters.chooses(jar)),
            jar -> jar.label(module.coordinates.version()));
    return Claim.ofJars(
        module.coordinates.key(),
        parameters.name,
        new HashSet<>(Lists.filter(parameters.allNames, each -> !each.equals(parameters.name))),
        jar -> !passedOver.contains(jar));
  }
}
