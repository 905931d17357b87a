package io.github.shadeoptional.mojo;

import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.bundler.Switches;
import io.github.shadeoptional.graph.LiftedFlags;
import io.github.shadeoptional.model.Bundling;
import io.github.shadeoptional.model.Declaration;
import io.github.shadeoptional.model.Resolved;
import io.github.shadeoptional.model.Words;
import io.github.shadeoptional.report.Console;
import io.github.shadeoptional.rule.Build;
import io.github.shadeoptional.rule.Unbundled;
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
        session.getProjects().stream()
            .filter(each -> each.getId().equals(project.getId()))
            .findFirst()
            .orElse(project);
    boolean matters =
        original.getDependencies().stream().anyMatch(each -> each.isOptional())
            && !session
                .getProjectDependencyGraph()
                .getDownstreamProjects(original, false)
                .isEmpty();
    if (!matters || parameters(project).ownFlag("skip", false)) {
      return;
    }
    Workspace workspace = workspace();
    Build build = workspace.builds.of(workspace.reactor.module(original));
    RequestedBuild requested = new RequestedBuild(session, lifecycle);
    List<Bundling> possible = build.packaging.intoMainJar();
    List<Bundling> made =
        possible.stream().filter(each -> requested.runs(each.execution)).collect(toList());
    new Switches(original, workspace.reactor, workspace::configurations)
        .otherPackagings()
        .forEach(other -> possible.addAll(other.intoMainJar()));
    List<Declaration> hidden = Unbundled.hiddenBy(build, made, possible);
    if (requested.publishes()) {
      // Shade writes its reduced POM from the model, with all that it does not bundle.
      Predicate<Resolved> removed =
          each -> build.packaging.reductions().stream().anyMatch(it -> it.removes.test(each));
      boolean reduces =
          !build.packaging.reductions().isEmpty()
              && build.tree().nodes().stream().anyMatch(removed);
      if (hidden.removeIf(each -> reduces && !removed.test(Resolved.declared(each)))) {
        console.warn(
            "Some flags stay, because this build publishes a reduced POM that would lack them.");
      }
    }
    if (!hidden.isEmpty()) {
      LiftedFlags.lift(original, hidden, workspace.reactor.locations());
      console.info(
          "This build does not bundle "
              + Words.firstOf(
                  hidden.stream().map(each -> each.key().artifactId).collect(toList()), 3)
              + ", so siblings receive "
              + (hidden.size() == 1 ? "it." : "them."));
    }
  }
}
