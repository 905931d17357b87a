package io.github.shadeoptional.siblings;

import io.github.shadeoptional.graph.Resolved;
import java.util.function.Predicate;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;

/** How each module has set up {@code reduce} and {@code unhide}. */
public interface Goals {
  boolean reduces(MavenProject module);

  boolean unhides(MavenProject module);

  /** The dependencies that match {@code ignores}. */
  Predicate<Resolved> ignored(MavenProject module);

  /** Whether another plugin's goal has its parameter {@code skip} set. */
  boolean isSkipped(MojoExecution goal, MavenProject module);
}
