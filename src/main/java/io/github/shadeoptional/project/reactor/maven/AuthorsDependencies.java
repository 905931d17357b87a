package io.github.shadeoptional.project.reactor.maven;

import io.github.shadeoptional.common.Lists;
import java.util.IdentityHashMap;
import java.util.List;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Dependency;
import org.apache.maven.project.MavenProject;

/**
 * Replaces the dependencies in Maven's model of a module, and remembers those of its author. They
 * are kept in the session, because a reactor may load this plugin more than once.
 */
public final class AuthorsDependencies {
  private static final String KEY = "shade-optional.authors-dependencies";

  private final IdentityHashMap<MavenProject, List<Dependency>> kept;

  AuthorsDependencies(MavenSession session) {
    kept = SessionValues.of(session, KEY, IdentityHashMap::new);
  }

  /** Copies, which the caller may change. */
  public List<Dependency> of(MavenProject project) {
    synchronized (kept) {
      return Lists.map(kept.getOrDefault(project, project.getDependencies()), Dependency::clone);
    }
  }

  public void replace(MavenProject project, List<Dependency> dependencies) {
    synchronized (kept) {
      kept.putIfAbsent(project, of(project));
      project.setDependencies(Lists.map(dependencies, Dependency::clone));
    }
  }

  /** False if they were not replaced. */
  public boolean restore(MavenProject project) {
    synchronized (kept) {
      List<Dependency> authors = kept.remove(project);
      if (authors != null) {
        project.setDependencies(authors);
      }
      return authors != null;
    }
  }
}
