package io.github.shadeoptional.mojo.goal;

import io.github.shadeoptional.common.Console;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.maven.MavenReactor;
import io.github.shadeoptional.run.GoalCall;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What the goals share: their call, and how they name commands and siblings. */
abstract class Goal {
  final GoalCall call;
  final MavenReactor reactor;
  final Console console;
  final Commands commands;

  Goal(GoalCall call) {
    this.call = call;
    reactor = call.reactor;
    console = call.console;
    commands = new Commands(call.session, call.execution.getMojoDescriptor().getPluginDescriptor());
  }

  final List<CheckFailure> checkModules(Function<ReactorModule, Optional<CheckFailure>> check) {
    return new EveryModule(call.session, call.execution, console)
        .check(call.project, this::tellReactor, project -> check.apply(reactor.module(project)));
  }

  final Path inBuildDirectory(ReactorModule module, String file) {
    return Paths.get(reactor.project(module).getBuild().getDirectory(), file);
  }

  /** Says plainly which siblings the goal can see. */
  final void tellReactor() {

    reactor.unseen().forEach(console::warn);
    Optional<Path> above = reactor.others.pomAbove();
    if (above.isPresent() && reactor.unseen().isEmpty()) {
      console.info(
          "Siblings are read from the reactor of " + reactor.locations().nameOf(above.get()) + '.');
    } else if (!above.isPresent() && reactor.modules().size() == 1) {
      console.info(
          "No POM above lists "
              + call.project.getArtifactId()
              + " as a module, so it is taken to have no siblings.");
    }
  }
}
