package io.github.shadeoptional.leak.siblings;

import io.github.shadeoptional.common.Option;
import io.github.shadeoptional.project.bundler.jar.ArtifactPattern;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.run.workspace.Workspace;
import java.util.List;
import java.util.function.Predicate;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.SessionData;

/**
 * Knows which modules use {@code reduce} and {@code unhide}. A goal that runs says so itself. For
 * the others the POM is asked, because a build cache may pass over their goals.
 */
public final class SiblingSettings {
  private static final String KEY = "shade-optional.goal ";

  private final Workspace workspace;
  private final SessionData data;

  public SiblingSettings(Workspace workspace) {
    this.workspace = workspace;
    this.data = workspace.reactor.session.getRepositorySession().getData();
  }

  public void note(String goal, MavenProject module, boolean on) {
    data.set(KEY + goal + module.getId(), on);
  }

  private boolean isOn(String goal, Option skip, MavenProject module) {
    Object noted = data.get(KEY + goal + module.getId());
    return noted != null ? (Boolean) noted : workspace.parameters(module).runs(goal, skip);
  }

  boolean reduces(MavenProject module) {
    return isOn("reduce", Option.SKIP_REDUCE, module);
  }

  boolean unhides(MavenProject module) {
    return isOn("unhide", Option.SKIP_UNHIDE, module);
  }

  Predicate<Resolved> ignored(MavenProject module) {
    List<ArtifactPattern> patterns = workspace.parameters(module).boundTo("unhide").ignores();
    return dependency -> patterns.stream().anyMatch(each -> each.matches(dependency));
  }

  boolean isSkipped(MojoExecution goal, MavenProject module) {
    return workspace.configurations(module).of(goal).child("skip").flag(false);
  }
}
