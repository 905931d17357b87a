package io.github.shadeoptional.reactor.maven;

import io.github.shadeoptional.common.Lists;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Dependency;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.SessionData;

/**
 * Replaces the dependencies in Maven's model of a module, and remembers those of its author. They
 * are kept in the session, because a reactor may load this plugin more than once.
 */
public final class AuthorsDependencies {
  private static final String KEY = "shade-optional.authors-dependencies";

  private final Map<MavenProject, List<Dependency>> kept;

  @SuppressWarnings("unchecked") // Nothing else is stored under this key.
  AuthorsDependencies(MavenSession session) {
    SessionData data = session.getRepositorySession().getData();
    data.set(KEY, null, new IdentityHashMap<MavenProject, List<Dependency>>());
    kept = (Map<MavenProject, List<Dependency>>) data.get(KEY);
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
