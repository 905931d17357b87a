package io.github.shadeoptional.mojo.goal;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Option;
import io.github.shadeoptional.edit.OutputFiles;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.leak.advice.Advisor;
import io.github.shadeoptional.leak.advice.Attempts;
import io.github.shadeoptional.leak.advice.ModuleResult;
import io.github.shadeoptional.leak.wording.LeakFindings;
import io.github.shadeoptional.leak.wording.Wording;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.report.console.CheckConsole;
import io.github.shadeoptional.report.json.ModuleJson;
import io.github.shadeoptional.run.GoalCall;
import io.github.shadeoptional.run.LeakRunner;
import io.github.shadeoptional.run.SessionNotes;
import io.github.shadeoptional.run.workspace.CheckExecution;
import io.github.shadeoptional.run.workspace.JarLocator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugin.MojoFailureException;

/** The goal check. */
public final class CheckGoal extends Goal {
  private static final String NAME_REDUCE = "name reduce";

  private final SessionNotes notes;

  public CheckGoal(GoalCall call) {
    super(call);
    notes = new SessionNotes(call.session);
  }

  public void run() throws MojoFailureException {
    List<CheckFailure> failures = checkModules(this::check);
    if (!failures.isEmpty()) {
      throw new MojoFailureException(CheckFailure.ofLeaks(failures));
    }
  }

  private Optional<CheckFailure> check(ReactorModule module) {
    List<CheckExecution> executions = call.executionsOf(LeakRunner.GOAL, module);
    if (executions.isEmpty()) {
      console.info("The check is skipped in " + module.name() + '.');
    }
    Path json = inBuildDirectory(module, "shade-optional.json");
    boolean isBuilt = call.scope.jars.mainJar(module).isPresent();
    List<Finding> failing = new ArrayList<>();
    for (CheckExecution execution : executions) {
      boolean fails = execution.values.flag(Option.FAIL_ON_LEAK);
      LeakRunner.Outcome outcome =
          call.leaks.run(
              module, execution, isBuilt ? JarLocator.Search.LOCAL : JarLocator.Search.NONE);
      ModuleResult result = outcome.result;
      boolean hasNothingToSay = result.judgements.isEmpty() && result.warnings.isEmpty();
      OutputFiles.replace(json, hasNothingToSay ? "" : ModuleJson.of(result), console::warn);
      if (!result.problems.isEmpty()) {
        call.inTurn(() -> CheckConsole.printProblems(result, console::error));
        return Optional.of(new CheckFailure(module.name(), 0, result.problems.size()));
      }
      boolean namesReduce =
          !outcome.leaks.isEmpty() && !notes.hasDone(NAME_REDUCE) && reduceWouldHelp(result);
      call.inTurn(() -> print(outcome, fails, namesReduce, isBuilt));
      if (fails) {
        failing.addAll(outcome.leaks);
      }
    }
    return failing.isEmpty()
        ? Optional.empty()
        : Optional.of(new CheckFailure(module.name(), LeakFindings.dependenciesIn(failing), 0));
  }

  private boolean reduceWouldHelp(ModuleResult result) {
    return new Attempts(result.module.pom, reactor.debug)
        .orElse(
            "whether reduce would help",
            () -> Advisor.reduceWouldHelp(call.scope.builds.of(result.module), result),
            false);
  }

  private void print(
      LeakRunner.Outcome outcome, boolean fails, boolean namesReduce, boolean isBuilt) {
    ModuleResult result = outcome.result;
    console.debug(() -> Lists.map(result.judgements, Wording::explain));
    CheckConsole.print(result, outcome.leaks, fails, () -> commands.of("fix"), console);
    if (namesReduce && notes.isFirstTo(NAME_REDUCE)) {
      CheckConsole.nameReduce(fails ? console::error : console::warn);
    }
    if (!isBuilt && !result.judgements.isEmpty() && notes.isFirstTo("name unbuilt")) {
      CheckConsole.nameUnbuilt(result.module, console);
    }
  }
}
