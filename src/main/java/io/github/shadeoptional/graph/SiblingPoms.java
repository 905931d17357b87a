package io.github.shadeoptional.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.shadeoptional.model.BadInputException;
import io.github.shadeoptional.model.ReactorModule;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.maven.model.DistributionManagement;
import org.apache.maven.model.Model;
import org.apache.maven.model.Relocation;
import org.apache.maven.model.io.xpp3.MavenXpp3Writer;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * Writes modules as self-contained temporary POMs. A file is the one way to hand a model to the
 * resolver that Maven 3 and 4 share, and the author's own file will not do: read on its own, it
 * lacks the build's profiles and command-line properties.
 */
final class SiblingPoms {
  private final AtomicInteger written = new AtomicInteger();
  private final boolean transitiveManagement;
  private @Nullable Path directory;

  SiblingPoms(boolean transitiveManagement) {
    this.transitiveManagement = transitiveManagement;
  }

  File write(ReactorModule module, MavenProject project, String version) {
    Model model = new Model();
    model.setModelVersion("4.0.0");
    model.setGroupId(project.getGroupId());
    model.setArtifactId(project.getArtifactId());
    model.setVersion(version);
    module.declarations.forEach(
        declaration -> model.addDependency(Conversions.written(declaration)));
    // An installed library may have such a module as its parent, or import it.
    boolean isPom = project.getPackaging().equals("pom");
    if (isPom) {
      model.setPackaging("pom");
      model.setProperties(writable(project.getProperties()));
    }
    if (isPom || transitiveManagement) {
      model.setDependencyManagement(project.getDependencyManagement());
    }
    model.setRepositories(project.getModel().getRepositories());
    if (relocation(project) != null && version.equals(project.getVersion())) {
      model.setDistributionManagement(new DistributionManagement());
      model.getDistributionManagement().setRelocation(relocation(project));
    }
    try {
      Path file = directory().resolve(written.incrementAndGet() + ".pom");
      file.toFile().deleteOnExit();
      try (Writer out = Files.newBufferedWriter(file, UTF_8)) {
        new MavenXpp3Writer().write(out, model);
      }
      return file.toFile();
    } catch (IOException e) {
      throw new BadInputException("Cannot write a temporary POM for " + module.id() + ": " + e, e);
    }
  }

  /** Plugins add properties during a build, under names and with values that no POM could hold. */
  private static Properties writable(Properties properties) {
    Properties writable = new Properties();
    for (String name : properties.stringPropertyNames()) {
      String value = properties.getProperty(name, "");
      if (name.matches("[A-Za-z_][\\w.-]*") && value.matches("[^\\p{Cntrl}$]*")) {
        writable.setProperty(name, value);
      }
    }
    return writable;
  }

  static @Nullable Relocation relocation(MavenProject project) {
    DistributionManagement distribution = project.getDistributionManagement();
    return distribution == null ? null : distribution.getRelocation();
  }

  private synchronized Path directory() throws IOException {
    if (directory == null) {
      directory = Files.createTempDirectory("shade-optional");
      directory.toFile().deleteOnExit();
    }
    return directory;
  }
}
