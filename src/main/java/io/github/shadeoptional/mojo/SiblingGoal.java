package io.github.shadeoptional.mojo;

import io.github.shadeoptional.leak.siblings.BuildWatcher;
import io.github.shadeoptional.leak.siblings.SiblingBuild;
import io.github.shadeoptional.leak.siblings.SiblingSettings;
import io.github.shadeoptional.run.GoalCall;
import io.github.shadeoptional.run.workspace.MavenComponents;
import io.github.shadeoptional.run.workspace.MavenSiblingBuild;
import org.apache.maven.plugin.MojoFailureException;

/** A goal that changes what siblings receive. All it does while it runs is to start watching. */
abstract class SiblingGoal extends AbstractGoal {
  SiblingGoal(MavenComponents tools) {
    super(tools);
  }

  abstract boolean isSkipped();

  @Override
  public final void execute() throws MojoFailureException {
    // An IDE may run a goal outside any build, and then has no project graph.
    if (session.getProjectDependencyGraph() != null && session.getAllProjects() != null) {
      super.execute();
    }
  }

  @Override
  final void run(GoalCall call) {
    SiblingBuild build = new MavenSiblingBuild(call.workspace);
    new SiblingSettings(build).note(execution.getGoal(), project, !isSkipped());
    if (!isSkipped()) {
      BuildWatcher.start(build, call.console);
      afterStart(build, call);
    }
  }

  void afterStart(SiblingBuild build, GoalCall call) {}
}
