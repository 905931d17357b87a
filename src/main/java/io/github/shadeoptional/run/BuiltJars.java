package io.github.shadeoptional.run;

import static java.lang.String.format;
import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.common.UserMistakeException;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.project.bundler.jar.EntryPattern;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.prediction.BuiltFiles;
import io.github.shadeoptional.project.prediction.BuiltJar;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.run.workspace.JarLocator;
import io.github.shadeoptional.run.workspace.JarParameters;
import io.github.shadeoptional.run.workspace.ShadeWithoutExecution;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The jars that one module has built, for the goals that cannot do without them. */
public final class BuiltJars {
  public final ModuleBuild build;
  public final BuiltFiles files;
  public final List<BuiltJar> all;
  public final ModuleView view;
  private final Readiness readiness;
  private final boolean isWar;
  private final Optional<Location> idleShade;

  BuiltJars(ReactorModule module, GoalCall call, JarLocator.Search search) {
    view = ModuleView.of(module, call.scope, search);
    build = view.build;
    files = view.files;
    readiness = new Readiness(build, files, call);
    // Nothing depends on a jar with a name of its own, so the build may well write it after this
    // goal.
    all =
        Lists.filter(
            files.jarsOf(module),
            jar ->
                jar.isMain
                    || !jar.classifier.isEmpty()
                    || !readiness.comesLater(jar.executions).isPresent());
    idleShade = ShadeWithoutExecution.in(call.reactor.project(module), call.reactor);
    isWar = call.reactor.project(module).getPackaging().equals("war");
  }

  boolean isReady(BuiltJar jar) {
    return !readiness.obstacleTo(jar).isPresent();
  }

  /** Why no verdict may come from the jars that an execution chooses, and what to do about it. */
  public Optional<String> obstacle(JarParameters parameters, boolean evenIfPlain) {
    for (BuiltJar jar : Lists.filter(all, parameters::chooses)) {
      Optional<String> obstacle = readiness.obstacleTo(jar);
      if (obstacle.isPresent()) {
        return obstacle;
      }
    }
    return missing(evenIfPlain);
  }

  /** The same, as the execution meets them in {@code mvn verify}. */
  Optional<String> obstacleWhenBound(JarParameters parameters) {
    List<BuiltJar> published =
        Lists.filter(
            all, jar -> parameters.chooses(jar) && (jar.isMain || !jar.classifier.isEmpty()));
    return parameters.execution.bound.flatMap(
        bound ->
            readiness.comesAfter(bound.phase(), Lists.flatMap(published, jar -> jar.executions)));
  }

  /** False for a parent that only declares an execution, and for a war. */
  public boolean bundles() {
    boolean writesJar =
        build.module.coordinates.key().extension.equals("jar")
            || build.jars.intoSideJars().stream()
                .anyMatch(
                    each ->
                        !isWar
                            && each.output.file != null
                            && each.output.file.toString().endsWith(".jar"));
    return (writesJar || !all.isEmpty()) && !build.bundledBy(build.jars.intoAnyJar()).isEmpty();
  }

  /**
   * Names the first jar that is expected and is not there. A module that bundles nothing may well
   * have none.
   */
  private Optional<String> missing(boolean evenIfPlain) {
    List<String> expected = isWar ? new ArrayList<>() : build.jars.classifiers();
    if (build.module.coordinates.key().extension.equals("jar")
        && (evenIfPlain || !build.jars.intoMainJar().isEmpty())) {
      expected.add(0, "");
    }
    for (BuiltJar jar : Lists.filter(all, each -> each.isMain || !each.classifier.isEmpty())) {
      expected.remove(jar.classifier);
    }
    return expected.stream()
        .findFirst()
        .map(
            classifier ->
                readiness
                    .comesLater(build.jars.into(classifier))
                    .orElse(
                        format(
                            "The jar of %s%s has not been built. %s",
                            build.module.name(),
                            classifier.isEmpty() ? "" : " with the classifier " + classifier,
                            Readiness.BUILD_FIRST)));
  }

  /**
   * A jar with a name of its own may have been moved by a later plugin, which is no error for a
   * check.
   */
  List<Finding> unjudged() {
    List<Finding> findings = new ArrayList<>();
    idleShade.ifPresent(
        location ->
            findings.add(
                Finding.warning(
                        FindingKind.NO_EXECUTION,
                        "maven-shade-plugin",
                        location,
                        "maven-shade-plugin is configured and has no execution, so it bundles"
                            + " nothing.")
                    .in(build.module.coordinates.key())));
    for (List<Execution> makers : build.jars.bySideJar()) {
      Execution maker = makers.get(0);
      Path file = maker.output.file;
      boolean isJudged =
          all.stream()
              .anyMatch(
                  jar ->
                      jar.executions.contains(makers.get(makers.size() - 1))
                          || jar.file.equals(file));
      // A parent declares an execution for its modules, and writes nothing itself.
      boolean isOfParent = file == null && build.module.coordinates.key().isPom();
      if (!isJudged && !isOfParent && !maker.output.classifier.matches("(.*-)?(sources|javadoc)")) {
        String why = whyUnjudged(makers, file);
        findings.add(
            Finding.warning(
                    FindingKind.NOT_INSPECTED,
                    maker.id.name,
                    maker.id.location,
                    format("what %s writes is not judged, because %s.", maker.id, why))
                .in(build.module.coordinates.key()));
      }
    }
    return findings;
  }

  /** The jars of shade's that should be there under a name of their own, and are not. */
  public List<Path> missingFiles() {
    List<Execution> shading =
        Lists.filter(
            build.jars.intoSideJars(),
            each -> each.rewrite.shade != null && each.output.classifier.isEmpty());
    return Lists.filter(
        Lists.flatMap(
            shading,
            each -> each.output.file == null ? emptyList() : singletonList(each.output.file)),
        file -> !Files.exists(file));
  }

  private String whyUnjudged(List<Execution> makers, @Nullable Path file) {
    if (file != null
        && file.toString().endsWith(".jar")
        && readiness.comesLater(makers).isPresent()) {
      return "it runs after this goal";
    }
    return file == null || Files.exists(file)
        ? "it is no jar"
        : files.nameOf(file) + " is not there";
  }

  void requireEachPatternToMatch(JarParameters parameters) {
    List<String> names = Lists.map(all, BuiltJar::fileName);
    for (EntryPattern pattern : parameters.jars) {
      if (names.stream().noneMatch(pattern::matches) && bundles()) {
        throw new UserMistakeException(
            format(
                "%s  jars: '%s' matches none of the jars of %s: %s.",
                pattern.location, pattern.text, build.module.name(), String.join(", ", names)));
      }
    }
  }
}
