package io.github.shadeoptional.project.graph.poms;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.maven.Conversions;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.maven.model.DistributionManagement;
import org.apache.maven.model.Model;
import org.apache.maven.model.io.xpp3.MavenXpp3Writer;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * Writes modules as self-contained POMs. A file is the one way to hand a model to the resolver that
 * Maven 3 and 4 share, and the author's own file will not do: read on its own, it lacks the build's
 * profiles and command-line properties.
 */
public final class TemporaryPoms {
  private final Map<Coordinates, File> files = new HashMap<>();
  private final boolean withManagement;
  private final Thread onInterrupt = new Thread(this::deleteFiles);
  private @Nullable Path directory;

  public TemporaryPoms(boolean withManagement) {
    this.withManagement = withManagement;
  }

  synchronized File of(ReactorModule module, MavenProject project, String version) {
    return files.computeIfAbsent(
        Coordinates.of(module.coordinates.key(), version),
        unused -> write(model(module, project, version)));
  }

  private Model model(ReactorModule module, MavenProject project, String version) {
    Model model = new Model();
    model.setModelVersion("4.0.0");
    model.setGroupId(project.getGroupId());
    model.setArtifactId(project.getArtifactId());
    model.setVersion(version);
    module.declarations.forEach(each -> model.addDependency(Conversions.written(each)));
    if (withManagement) {
      model.setDependencyManagement(project.getDependencyManagement());
    }
    model.setRepositories(project.getModel().getRepositories());
    if (ServedPoms.isRelocated(project) && version.equals(project.getVersion())) {
      model.setDistributionManagement(new DistributionManagement());
      model
          .getDistributionManagement()
          .setRelocation(project.getDistributionManagement().getRelocation());
    }
    return model;
  }

  private File write(Model model) {
    try {
      if (directory == null) {
        directory = Files.createTempDirectory("shade-optional");
        Runtime.getRuntime().addShutdownHook(onInterrupt);
      }
      Path file = directory.resolve(files.size() + ".pom");
      try (Writer out = Files.newBufferedWriter(file, UTF_8)) {
        new MavenXpp3Writer().write(out, model);
      }
      return file.toFile();
    } catch (IOException e) {
      throw FileAccessException.because("Cannot write a temporary POM for " + model.getId(), e);
    }
  }

  /** A JVM such as mvnd's or an IDE's lives on after the build. */
  public synchronized void clear() {
    if (directory != null) {
      deleteFiles();
      directory = null;
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    }
  }

  private synchronized void deleteFiles() {
    files.values().forEach(File::delete);
    files.clear();
    Optional.ofNullable(directory).map(Path::toFile).ifPresent(File::delete);
  }
}
