package io.github.shadeoptional.mojo.goal;

import io.github.shadeoptional.common.Lists;
import java.util.List;
import org.apache.maven.execution.DefaultMavenExecutionRequest;
import org.apache.maven.execution.DefaultMavenExecutionResult;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.DefaultRepositorySystemSession;

/** Maven's own session, with projects that have no files. */
final class Sessions {
  private Sessions() {}

  @SuppressWarnings("deprecation") // Maven 3 has no other constructor.
  static MavenSession of(String... modules) {
    MavenSession session =
        new MavenSession(
            null,
            new DefaultRepositorySystemSession(),
            new DefaultMavenExecutionRequest(),
            new DefaultMavenExecutionResult());
    session.setProjects(Lists.map(List.of(modules), Sessions::project));
    session.setAllProjects(session.getProjects());
    return session;
  }

  private static MavenProject project(String name) {
    MavenProject project = new MavenProject();
    project.setArtifactId(name);
    project.setOriginalModel(project.getModel());
    project.setExecutionRoot(true);
    return project;
  }
}
