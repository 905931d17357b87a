package io.github.shadeoptional.mojo;

import io.github.shadeoptional.bundler.Switches;
import io.github.shadeoptional.bundler.jar.Execution;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.graph.Resolved;
import io.github.shadeoptional.prediction.ModuleBuild;
import io.github.shadeoptional.reactor.Declaration;
import io.github.shadeoptional.reactor.maven.LiftedFlags;
import io.github.shadeoptional.report.console.Console;
import io.github.shadeoptional.rule.FlagsToLift;
import java.util.List;
import java.util.function.Predicate;
import javax.inject.Inject;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.project.MavenProject;

/**
 * In a build that will not bundle this module, such as <code>mvn test</code>, lets its siblings
 * receive the bundled dependencies as if they were not optional. It changes no file.
 *
 * @since 0.2.0
 */
@Mojo(name = "unhide", defaultPhase = LifecyclePhase.VALIDATE, threadSafe = true)
public final class UnhideMojo extends AbstractGoal {
  private final LifecycleExecutor lifecycle;

  @Inject
  public UnhideMojo(Tools tools, LifecycleExecutor lifecycle) {
    super(tools);
    this.lifecycle = lifecycle;
  }

  @Override
  void run(Console console) {
    // A forked lifecycle runs on a copy, and siblings see the original.
    MavenProject original =
        Lists.first(session.getProjects(), each -> each.getId().equals(project.getId()))
            .orElse(project);
    boolean matters =
        original.getDependencies().stream().anyMatch(each -> each.isOptional())
            && !session
                .getProjectDependencyGraph()
                .getDownstreamProjects(original, false)
                .isEmpty();
    if (!matters || parameters(project).flag("skip", false)) {
      return;
    }
    Workspace workspace = workspace();
    ModuleBuild build = workspace.builds.of(workspace.reactor.module(original));
    RequestedBuild requested = new RequestedBuild(session, lifecycle);
    List<Execution> possible = build.jars.intoMainJar();
    List<Execution> made = Lists.filter(possible, each -> requested.runs(each.id));
    new Switches(original, workspace.reactor, workspace::configurations)
        .otherJars()
        .forEach(other -> possible.addAll(other.intoMainJar()));
    List<Declaration> hidden = FlagsToLift.hiddenBy(build, made, possible);
    if (requested.publishes()) {
      // Shade writes its reduced POM from the model, with all that it does not bundle.
      Predicate<Resolved> removed =
          each -> build.jars.reductions().stream().anyMatch(it -> it.removes.test(each));
      boolean reduces =
          !build.jars.reductions().isEmpty() && build.tree().nodes().stream().anyMatch(removed);
      if (hidden.removeIf(each -> reduces && !removed.test(Resolved.declared(each)))) {
        console.warn(
            "Some flags stay, because this build publishes a reduced POM that would lack them.");
      }
    }
    if (!hidden.isEmpty()) {
      LiftedFlags.lift(original, hidden, workspace.reactor.locations());
      console.info(
          "This build does not bundle "
              + Words.firstOf(Lists.map(hidden, each -> each.key().artifactId), 3)
              + ", so siblings receive "
              + (hidden.size() == 1 ? "it." : "them."));
    }
  }
}
