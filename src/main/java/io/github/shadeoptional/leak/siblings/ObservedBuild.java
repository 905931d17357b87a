package io.github.shadeoptional.leak.siblings;

import static java.util.Arrays.asList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.project.bundler.jar.ExecutionId;
import io.github.shadeoptional.project.reactor.maven.PomSnapshot;
import io.github.shadeoptional.project.reactor.maven.ReducedFile;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** What the build was seen to do with one module, or with its copy in a forked lifecycle. */
final class ObservedBuild {
  private static final List<String> REDUCING = asList("shade", "bundle");
  private static final List<String> PUBLISHING = asList("install", "deploy", "publish");

  private final MavenProject project;
  private final List<MojoExecution> finished = new ArrayList<>();
  private @Nullable File pomBefore;
  private boolean hadJarBefore = true;
  private boolean sawJarMade;
  private @Nullable File reducedFile;
  private @Nullable PomSnapshot reducedPom;

  ObservedBuild(MavenProject project) {
    this.project = project;
  }

  synchronized void started() {
    pomBefore = project.getFile();
    hadJarBefore = hasJar();
  }

  synchronized void succeeded(MojoExecution execution) {
    finished.add(execution);
    boolean mayReduce = REDUCING.contains(execution.getGoal());
    sawJarMade |= mayReduce || (!hadJarBefore && hasJar());
    // A goal that has written a reduced POM points the project at it. A later one may write it
    // again.
    if (mayReduce
        && (!project.getFile().equals(pomBefore) || project.getFile().equals(reducedFile))) {
      reducedFile = project.getFile();
      reducedPom = new PomSnapshot(reducedFile);
    }
    ReducedFile.record(project, reducedFile);
  }

  boolean hasJar() {
    File artifact = project.getArtifact().getFile();
    return artifact != null && artifact.isFile() && !project.getPackaging().equals("pom");
  }

  /** True if a build cache has restored the jar, or it was made before anyone watched. */
  synchronized boolean hasJarOfUnknownOrigin() {
    return hasJar() && !sawJarMade;
  }

  synchronized boolean ran(ExecutionId bundler) {
    return finished.stream()
        .anyMatch(
            each ->
                each.getArtifactId().equals(bundler.plugin)
                    && each.getExecutionId().equals(bundler.name));
  }

  /** The goals that install or deploy, even if they were told to skip. */
  synchronized List<MojoExecution> publishers() {
    return Lists.filter(
        finished,
        each ->
            PUBLISHING.contains(each.getGoal())
                && each.getArtifactId()
                    .matches(
                        "maven-(install|deploy)-plugin|(nexus-staging|central-publishing)-maven-plugin"));
  }

  synchronized Optional<PomSnapshot> reducedPom() {
    return Optional.ofNullable(reducedPom);
  }
}
