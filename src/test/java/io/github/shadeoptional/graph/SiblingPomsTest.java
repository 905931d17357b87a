package io.github.shadeoptional.graph;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.testing.PlainWorld;
import java.io.File;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Test;

class SiblingPomsTest {
  @Test
  void propertiesThatPluginsHaveAddedDoNotSpoilThePom() throws Exception {
    MavenProject project = new MavenProject();
    project.setPackaging("pom");
    project
        .getProperties()
        .putAll(
            Map.of(
                "lib.version",
                "1 <&> 2",
                "a name/with <markup>",
                "x",
                "colour",
                "\u001b[0m",
                "loop",
                "${loop}",
                "count",
                3));

    File pom = new SiblingPoms(false).write(PlainWorld.module("base", List.of()), project, "1");

    try (var in = Files.newInputStream(pom.toPath())) {
      assertThat(new MavenXpp3Reader().read(in).getProperties())
          .isEqualTo(Map.of("lib.version", "1 <&> 2"));
    }
  }
}
