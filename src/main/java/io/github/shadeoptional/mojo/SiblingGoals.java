package io.github.shadeoptional.mojo;

import static java.util.Collections.emptyList;

import io.github.shadeoptional.bundler.jar.ArtifactPattern;
import io.github.shadeoptional.graph.Resolved;
import io.github.shadeoptional.siblings.Goals;
import java.util.List;
import java.util.function.Predicate;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.SessionData;

/**
 * Knows which modules use {@code reduce} and {@code unhide}. A goal that runs says so itself. For
 * the others the POM is asked, because a build cache may pass over their goals.
 */
final class SiblingGoals implements Goals {
  private static final String KEY = "shade-optional.goal ";

  private final Workspace workspace;
  private final SessionData data;

  SiblingGoals(Workspace workspace) {
    this.workspace = workspace;
    this.data = workspace.reactor.session.getRepositorySession().getData();
  }

  void note(String goal, MavenProject module, boolean on) {
    data.set(KEY + goal + module.getId(), on);
  }

  private boolean isOn(String goal, String skipParameter, MavenProject module) {
    Object noted = data.get(KEY + goal + module.getId());
    return noted != null ? (Boolean) noted : workspace.parameters(module).runs(goal, skipParameter);
  }

  @Override
  public boolean reduces(MavenProject module) {
    return isOn("reduce", "skipReduce", module);
  }

  @Override
  public boolean unhides(MavenProject module) {
    return isOn("unhide", "skipUnhide", module);
  }

  @Override
  public Predicate<Resolved> ignored(MavenProject module) {
    List<ArtifactPattern> patterns =
        workspace.parameters(module).boundTo("unhide").ignores(emptyList());
    return dependency -> patterns.stream().anyMatch(each -> each.matches(dependency));
  }

  @Override
  public boolean isSkipped(MojoExecution goal, MavenProject module) {
    return workspace.configurations(module).of(goal).child("skip").flag(false);
  }
}
