package io.github.shadeoptional.leak.siblings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.project.bundler.jar.ExecutionId;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the events of a build say about a module's jar and its reduced POM. */
class ObservedBuildTest {
  @TempDir Path folder;
  private final MavenProject project = new MavenProject();
  private final ObservedBuild observed = new ObservedBuild(project);

  @BeforeEach
  void startFromSources() throws IOException {
    project.setArtifact(new DefaultArtifact("g", "m", "1", null, "jar", "", null));
    project.setFile(file("pom.xml", "author's"));
  }

  private File file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content).toFile();
  }

  /** {@code pom} is the file at which the goal points the project, if it writes one. */
  private void run(String goal, File pom) {
    MojoDescriptor descriptor = new MojoDescriptor();
    descriptor.setGoal(goal);
    descriptor.setPluginDescriptor(new PluginDescriptor());
    descriptor.getPluginDescriptor().setArtifactId("maven-" + goal + "-plugin");
    observed.started();
    if (goal.equals("jar")) {
      project.getArtifact().setFile(project.getFile());
    }
    Optional.ofNullable(pom).ifPresent(project::setFile);
    observed.succeeded(new MojoExecution(descriptor, "default"));
  }

  private String reducedPom() throws IOException {
    return new String(observed.reducedPom().orElseThrow().getInputStream().readAllBytes(), UTF_8);
  }

  @Test
  void onlyThePomThatABundlerHasWrittenCounts() throws IOException {
    run("flatten", file("flattened.xml", "flat"));
    run("shade", null);
    assertThat(observed.reducedPom()).isEmpty();

    run("shade", file("reduced.xml", "reduced"));
    run("flatten", file("flattened.xml", "flat"));
    assertThat(reducedPom()).isEqualTo("reduced");
  }

  @Test
  void aLaterExecutionMayWriteTheSameFileAgain() throws IOException {
    run("shade", file("reduced.xml", "first"));
    run("shade", file("reduced.xml", "second"));

    assertThat(reducedPom()).isEqualTo("second");
  }

  @Test
  void aJarThatNoGoalHasMadeIsOfUnknownOrigin() {
    project.getArtifact().setFile(project.getFile());
    run("resources", null);
    assertThat(observed.hasJarOfUnknownOrigin()).isTrue();

    project.getArtifact().setFile(null);
    run("jar", null);
    assertThat(observed.hasJar()).isTrue();
    assertThat(observed.hasJarOfUnknownOrigin()).isFalse();
  }

  @Test
  void anExecutionIsKnownByItsPluginAndItsId() {
    run("shade", null);
    run("install", null);
    run("publish", null);

    assertThat(observed.ran(new ExecutionId("maven-shade-plugin", "default", null, 0))).isTrue();
    assertThat(observed.ran(new ExecutionId("maven-shade-plugin", "other", null, 0))).isFalse();
    assertThat(observed.publishers()).map(MojoExecution::getGoal).containsExactly("install");
  }
}
