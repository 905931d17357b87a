package io.github.shadeoptional.mojo;

import io.github.shadeoptional.common.Console;
import io.github.shadeoptional.leak.siblings.BuildWatcher;
import io.github.shadeoptional.leak.siblings.SiblingSettings;
import io.github.shadeoptional.run.workspace.GoalScope;
import io.github.shadeoptional.run.workspace.MavenComponents;
import io.github.shadeoptional.run.workspace.Workspace;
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
  final void run(GoalScope scope, Console console) {
    Workspace workspace = workspace();
    SiblingSettings goals = new SiblingSettings(workspace);
    goals.note(execution.getGoal(), project, !isSkipped());
    if (!isSkipped()) {
      BuildWatcher.start(workspace, tools, console);
      afterStart(scope, console);
    }
  }

  void afterStart(GoalScope scope, Console console) {}
}
