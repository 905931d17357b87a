package io.github.shadeoptional.leak.siblings;

import io.github.shadeoptional.common.Option;
import io.github.shadeoptional.project.bundler.jar.ArtifactPattern;
import io.github.shadeoptional.project.graph.Resolved;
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

  private final SiblingBuild build;
  private final SessionData data;

  public SiblingSettings(SiblingBuild build) {
    this.build = build;
    this.data = build.reactor().session.getRepositorySession().getData();
  }

  public void note(String goal, MavenProject module, boolean on) {
    data.set(KEY + goal + module.getId(), on);
  }

  private boolean isOn(String goal, Option skip, MavenProject module) {
    Object noted = data.get(KEY + goal + module.getId());
    return noted != null ? (Boolean) noted : build.runs(goal, skip, module);
  }

  boolean reduces(MavenProject module) {
    return isOn("reduce", Option.SKIP_REDUCE, module);
  }

  boolean unhides(MavenProject module) {
    return isOn("unhide", Option.SKIP_UNHIDE, module);
  }

  Predicate<Resolved> ignored(MavenProject module) {
    List<ArtifactPattern> patterns = build.ignoresOfUnhide(module);
    return dependency -> patterns.stream().anyMatch(each -> each.matches(dependency));
  }

  boolean isSkipped(MojoExecution goal, MavenProject module) {
    return build.configurations(module).of(goal).child("skip").flag(false);
  }
}
