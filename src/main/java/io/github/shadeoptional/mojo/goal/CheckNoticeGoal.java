package io.github.shadeoptional.mojo.goal;

import static java.lang.String.format;

import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.Gate;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.report.console.JarConsole;
import io.github.shadeoptional.report.console.NoticeConsole;
import io.github.shadeoptional.run.GoalCall;
import io.github.shadeoptional.run.NoticeRunner;
import io.github.shadeoptional.run.workspace.CheckExecution;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugin.MojoFailureException;

/** The goal check-notice. */
public final class CheckNoticeGoal extends Goal {
  private boolean isMendable;

  public CheckNoticeGoal(GoalCall call) {
    super(call);
  }

  public void run() throws MojoFailureException {
    List<CheckFailure> failures = checkModules(this::check);
    if (!failures.isEmpty()) {
      String advice = isMendable ? " To update them, run: " + commands.of("fix-notice") : "";
      throw new MojoFailureException(
          CheckFailure.explain(
              failures,
              (count, modules) ->
                  format(
                      "The lists of %s have %s; see above.%s",
                      modules, Words.count(count, "error"), advice)));
    }
  }

  private Optional<CheckFailure> check(ReactorModule module) {
    List<CheckExecution> executions = call.executionsOf(NoticeRunner.GOAL, module);
    if (executions.isEmpty()) {
      console.info("The check of the NOTICE is skipped in " + module.name() + '.');
    }
    try {
      List<Finding> failing = Lists.flatMap(executions, execution -> check(module, execution));
      isMendable |= failing.stream().anyMatch(each -> !each.remedy().goal().isEmpty());
      return failing.isEmpty()
          ? Optional.empty()
          : Optional.of(new CheckFailure(module.name(), failing.size(), 0));
    } catch (CannotJudgeException e) {
      reactor.debug.log(module.name() + " cannot be judged.", e);
      console.error(module.name() + " cannot be judged: " + e.explanation());
      return Optional.of(new CheckFailure(module.name(), 0, 1));
    }
  }

  /** Gives the findings that fail the build. */
  private List<Finding> check(ReactorModule module, CheckExecution execution) {
    Gate gate = execution.values.gate();
    NoticeRunner.Outcome outcome = call.notices.run(module, execution);
    call.inTurn(
        () -> {
          if (outcome.result.isPresent()) {
            NoticeConsole.print(outcome.result.get(), outcome.findings, gate, console);
          } else {
            JarConsole.printOthers(outcome.findings, gate, console);
          }
        });
    return Lists.filter(outcome.findings, gate::fails);
  }
}
