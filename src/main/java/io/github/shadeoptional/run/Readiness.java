package io.github.shadeoptional.run;

import static java.lang.String.format;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.jar.JarInspector;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.bundler.jar.ExecutionId;
import io.github.shadeoptional.project.bundler.jar.Phases;
import io.github.shadeoptional.project.prediction.BuiltFiles;
import io.github.shadeoptional.project.prediction.BuiltJar;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.reactor.maven.LocationReader;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;

/** Tells whether a jar on disk is the one that the module's POM describes. */
final class Readiness {
  static final String BUILD_FIRST = "Run mvn verify, or mvn package before this goal.";

  private final ModuleBuild build;
  private final BuiltFiles files;
  private final GoalCall call;
  private final MavenProject project;

  Readiness(ModuleBuild build, BuiltFiles files, GoalCall call) {
    this.build = build;
    this.files = files;
    this.call = call;
    project = call.reactor.project(build.module);
  }

  /** Why it is not, and what to do. */
  Optional<String> obstacleTo(BuiltJar jar) {
    Optional<String> late = comesLater(jar.executions);
    if (late.isPresent()) {
      return late;
    }
    Optional<Path> newerPom = isOfThisBuild(jar) ? Optional.empty() : newerPom(jar);
    if (newerPom.isPresent()) {
      return Optional.of(
          format(
              "%s is older than %s. Run mvn clean verify, or mvn clean package before this goal.",
              files.nameOf(jar.file), files.nameOf(newerPom.get())));
    }
    if (!isBoundHere()
        && !jar.executions.isEmpty()
        && JarInspector.isUnbundled(jar, build, call.scope.builds, files)) {
      ExecutionId last = jar.executions.get(jar.executions.size() - 1).id;
      return Optional.of(
          format(
              "%s has yet to write %s. Run mvn %s before this goal.",
              last,
              files.nameOf(jar.file),
              Phases.nameAt(Math.max(last.position, Phases.position("package")))));
    }
    return Optional.empty();
  }

  /**
   * The packager leaves a jar as it is if nothing in it would change, and a build cache restores an
   * old one.
   */
  private boolean isOfThisBuild(BuiltJar jar) {
    File file = jar.file.toFile();
    return file.equals(project.getArtifact().getFile())
        || project.getAttachedArtifacts().stream().anyMatch(each -> file.equals(each.getFile()));
  }

  /** A POM that claims to be from the future counts as saved when Maven started. */
  private Optional<Path> newerPom(BuiltJar jar) {
    long builtAt = jar.file.toFile().lastModified();
    long startedAt = call.session.getStartTime().toInstant().toEpochMilli();
    for (MavenProject level = project;
        level != null && level.getFile() != null;
        level = level.getParent()) {
      Path pom = LocationReader.sourcePom(level);
      if (builtAt < Math.min(pom.toFile().lastModified(), startedAt)) {
        return Optional.of(pom);
      }
    }
    return Optional.empty();
  }

  private boolean isBoundHere() {
    return !call.isOnCommandLine() && build.module.equals(call.module());
  }

  /** Names the first of these executions that runs after the running goal. */
  Optional<String> comesLater(List<Execution> executions) {
    return isBoundHere()
        ? comesAfter(call.execution.getLifecyclePhase(), executions)
        : Optional.empty();
  }

  /** The same for a goal of ours in this phase. */
  Optional<String> comesAfter(String phase, List<Execution> executions) {
    int position = Phases.position(phase);
    for (Execution each : executions) {
      boolean isInSamePhase = each.id.position == position;
      if (position >= 0
          && (each.id.position > position || (isInSamePhase && isDeclaredLater(each.id)))) {
        String cure =
            each.id.position < Phases.position("verify")
                ? "Bind this goal to the phase verify"
                : "Bind " + each.id.plugin + " to an earlier phase than this goal";
        return Optional.of(
            format(
                "%s has yet to write the jar of %s, because it runs after this goal. %s%s.",
                each.id,
                build.module.name(),
                cure,
                isInSamePhase ? ", or declare " + each.id.plugin + " before this plugin" : ""));
      }
    }
    return Optional.empty();
  }

  /**
   * In one phase, Maven runs what the packaging binds, and then the plugins in the order of the
   * POM.
   */
  private boolean isDeclaredLater(ExecutionId bundler) {
    boolean hasPassedOurs = false;
    for (Plugin plugin : project.getBuildPlugins()) {
      PluginExecution execution =
          Lists.first(plugin.getExecutions(), each -> each.getId().equals(bundler.name))
              .orElse(null);
      if (execution != null && plugin.getArtifactId().equals(bundler.plugin)) {
        return hasPassedOurs && execution.getPriority() >= 0;
      }
      hasPassedOurs |= plugin.getKey().equals(call.execution.getPlugin().getKey());
    }
    return false;
  }
}
