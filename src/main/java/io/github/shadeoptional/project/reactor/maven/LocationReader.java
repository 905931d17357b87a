package io.github.shadeoptional.project.reactor.maven;

import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.Location;
import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.InputLocation;
import org.apache.maven.model.InputLocationTracker;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Names places in POMs in a way that is the same on every machine. */
public final class LocationReader {
  private final Path root;
  private final Path localRepository;
  private final Map<String, Location> files = new ConcurrentHashMap<>();

  LocationReader(MavenSession session) {
    // With -pl the top-level project is the selected module, so ask what Maven was started on.
    File startPom = session.getRequest().getPom();
    root =
        normalize(
            startPom != null
                ? startPom.getAbsoluteFile().getParentFile()
                : new File(session.getExecutionRootDirectory()));
    localRepository = normalize(session.getRepositorySession().getLocalRepository().getBasedir());
  }

  /** The reactor's root directory. */
  public Path root() {
    return root;
  }

  /** The POM that the author wrote; shade and flatten point {@code getFile()} at generated ones. */
  public static Path sourcePom(MavenProject project) {
    File original = project.getModel().getPomFile();
    return normalize(original != null ? original : project.getFile());
  }

  public static boolean hasGeneratedPom(MavenProject project) {
    return !sourcePom(project).equals(normalize(project.getFile()));
  }

  public Location pom(MavenProject project) {
    return in(sourcePom(project), 1);
  }

  public Location in(Path file, int line) {
    return new Location(
        root.relativize(file).toString().replace(File.separatorChar, '/'), file, line, 1);
  }

  /** The file as messages name it. */
  public String nameOf(Path file) {
    return in(file.toAbsolutePath().normalize(), 1).file;
  }

  public Location of(InputLocationTracker element, Location fallback) {
    InputLocation at = element.getLocation("");
    if (at == null || at.getSource() == null) {
      return fallback;
    }
    return at(
        at.getSource().getLocation(),
        at.getSource().getModelId(),
        at.getLineNumber(),
        at.getColumnNumber(),
        fallback);
  }

  /** Reflective, because Maven 4 attaches another class with the same methods. */
  public Location of(Xpp3Dom element, Location fallback) {
    try {
      Object at = element.getInputLocation();
      if (at instanceof Location) {
        return (Location) at;
      }
      Object source = at == null ? null : call(at, "getSource");
      if (source == null) {
        return fallback;
      }
      return at(
          (String) call(source, "getLocation"),
          (String) call(source, "getModelId"),
          (Integer) requireNonNull(call(at, "getLineNumber")),
          (Integer) requireNonNull(call(at, "getColumnNumber")),
          fallback);
    } catch (ReflectiveOperationException e) {
      return fallback;
    }
  }

  private static @Nullable Object call(Object target, String getter)
      throws ReflectiveOperationException {
    return target.getClass().getMethod(getter).invoke(target);
  }

  private Location at(
      @Nullable String source, @Nullable String modelId, int line, int column, Location fallback) {
    if (source == null) {
      return fallback;
    }
    Location file =
        files.computeIfAbsent(source, unused -> file(source, modelId == null ? source : modelId));
    return new Location(file.file, file.source, Math.max(line, 1), column);
  }

  private Location file(String source, String modelId) {
    File file = source.startsWith("file:") ? new File(URI.create(source)) : new File(source);
    if (!file.isFile()) {
      return new Location(modelId, null, 1, 1);
    }
    Path path = normalize(file);
    boolean downloaded = path.startsWith(localRepository) && !root.startsWith(localRepository);
    return downloaded ? new Location(modelId, path, 1, 1) : in(path, 1);
  }

  private static Path normalize(File file) {
    return file.toPath().toAbsolutePath().normalize();
  }
}
