package io.github.shadeoptional.mojo.goal;

import static java.lang.String.format;
import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.UserMistakeException;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.Gate;
import io.github.shadeoptional.project.bundler.jar.Phases;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.report.console.JarConsole;
import io.github.shadeoptional.run.BuiltJars;
import io.github.shadeoptional.run.GoalCall;
import io.github.shadeoptional.run.JarCheck;
import io.github.shadeoptional.run.workspace.CheckExecution;
import io.github.shadeoptional.run.workspace.JarParameters;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugin.MojoFailureException;

/** The goal check-jar. */
public final class CheckJarGoal extends Goal {
  private final ReactorModule module;
  private final JarsFile json;
  private final List<Finding> failing = new ArrayList<>();

  public CheckJarGoal(GoalCall call) {
    super(call);
    module = call.module();
    json = JarsFile.of(module, this);
  }

  public void run() throws MojoFailureException {
    List<JarParameters> executions = call.jars.parametersOf(module);
    if (executions.isEmpty()) {
      console.info("The check of the jar is skipped in " + module.name() + '.');
      return;
    }
    BuiltJars built = call.jars.builtBy(module);
    executions.forEach(each -> judge(built, each));
    call.notices.executionsBeforeJars(module).forEach(each -> lookForList(built, each));
    if (!failing.isEmpty()) {
      throw new MojoFailureException(
          format(
              "Bundling has left %s in what %s publishes; see above.",
              CheckFailure.count(failing), module.name()));
    }
  }

  private void judge(BuiltJars built, JarParameters parameters) {
    json.forget(parameters.execution.name, console);
    boolean isPackaged =
        !call.isOnCommandLine()
            && Phases.position(call.execution.getLifecyclePhase()) >= Phases.position("package");
    Optional<String> obstacle = built.obstacle(parameters, !isPackaged);
    if (obstacle.isPresent()) {
      throw new UserMistakeException(obstacle.get());
    }
    JarCheck check = call.jars.run(built, parameters);
    Gate gate = parameters.execution.values.gate();
    call.inTurn(() -> print(check, built, gate));
    json.put(parameters.execution.name, check.jars, check.others, built.bundles(), console);
    failing.addAll(Lists.filter(check.findings(), gate::fails));
  }

  private void print(JarCheck check, BuiltJars built, Gate gate) {
    check.jars.forEach(
        jar -> JarConsole.print(jar, gate, commands.afterPackage("fix-jar"), console));
    JarConsole.printOthers(check.others, gate, console);
    if (!check.findings().isEmpty()
        || !check.jars.isEmpty()
        || built.all.isEmpty()
        || built.bundles()) {
      return;
    }
    // Silence would pass for a clean result where the user has asked for a verdict.
    if (check.parameters.settings.hasOwnRules()
        && built.all.stream().allMatch(jar -> jar.executions.isEmpty())) {
      console.info(
          "No bundler runs in "
              + module.name()
              + ", so the rules for the entries of a jar are not applied.");
    } else if (call.isOnCommandLine()) {
      console.info(module.name() + " bundles nothing in this build.");
    }
  }

  private void lookForList(BuiltJars built, CheckExecution execution) {
    Gate gate = execution.values.gate();
    List<Finding> findings =
        call.notices
            .filesOf(execution)
            .check
            .of(module)
            .map(result -> call.notices.inJars(result, execution))
            .orElse(emptyList());
    JarConsole.printOthers(findings, gate, console);
    json.put(execution.name, emptyList(), findings, built.bundles(), console);
    failing.addAll(Lists.filter(findings, gate::fails));
  }
}
