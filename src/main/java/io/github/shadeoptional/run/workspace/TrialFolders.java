package io.github.shadeoptional.run.workspace;

import static java.util.Arrays.asList;

import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.project.reactor.maven.SessionValues;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import org.apache.commons.io.FileUtils;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;

/**
 * Hands out the folders in which one build tries a module's jars. What an earlier build has left
 * there is removed.
 */
public final class TrialFolders {
  private final Path root;
  private int count;

  private TrialFolders(Path root) {
    this.root = root;
  }

  public static TrialFolders of(MavenProject project, MavenSession session) {
    Path root = Paths.get(project.getBuild().getDirectory(), "shade-optional", "trials");
    return SessionValues.of(
        session, asList(TrialFolders.class, root), () -> new TrialFolders(root));
  }

  public synchronized Path next() {
    try {
      if (count == 0) {
        FileUtils.deleteDirectory(root.toFile());
      }
      return Files.createDirectories(root.resolve(String.valueOf(++count)));
    } catch (IOException e) {
      throw FileAccessException.because("Cannot write " + root, e);
    }
  }
}
