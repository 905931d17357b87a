package io.github.shadeoptional.mojo.goal;

import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.leak.siblings.AbsentSiblings;
import io.github.shadeoptional.leak.siblings.SiblingBuild;
import io.github.shadeoptional.leak.siblings.TakenAway;
import io.github.shadeoptional.run.GoalCall;
import io.github.shadeoptional.run.workspace.JarLocator;
import java.util.List;

/** What the goal reduce has to say at the start of a module. */
public final class ReduceGoal extends Goal {
  public ReduceGoal(GoalCall call) {
    super(call);
  }

  public void run(SiblingBuild build) {
    AbsentSiblings.check(call.project, build, call.scope.builds, console);
    TakenAway taken =
        new TakenAway(call.module(), call.scope.builds, call.scope.code(JarLocator.Search.LOCAL));
    try {
      List<String> sentences = taken.sentences();
      sentences.forEach(console::warn);
      if (!sentences.isEmpty()) {
        console.warn(
            "To declare what the modules use, run: "
                + commands.onWholeReactor("fix", reactor.others.pomAbove()));
      }
    } catch (CannotJudgeException | FileAccessException e) {
      reactor.debug.log(
          "Maven and the compiler are left to say what " + call.module().name() + " lacks.", e);
    }
  }
}
