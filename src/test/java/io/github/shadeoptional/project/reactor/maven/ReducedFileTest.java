package io.github.shadeoptional.project.reactor.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Test;

class ReducedFileTest {
  @Test
  void aFlattenedPomIsNotTakenForAReducedOne() {
    MavenProject project = new MavenProject();
    project.getModel().setPomFile(new File("pom.xml"));
    project.setFile(new File(".flattened-pom.xml"));
    assertThat(ReducedFile.of(project)).contains(project.getFile());

    ReducedFile.record(project, null);
    assertThat(ReducedFile.of(project)).isEmpty();

    File reduced = new File("dependency-reduced-pom.xml");
    ReducedFile.record(project, reduced);
    assertThat(ReducedFile.of(project)).contains(reduced);
  }
}
