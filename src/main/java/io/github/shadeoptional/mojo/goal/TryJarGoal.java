package io.github.shadeoptional.mojo.goal;

import static java.lang.String.format;
import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.UserMistakeException;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.Gate;
import io.github.shadeoptional.jar.TriedJar;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.report.console.JarConsole;
import io.github.shadeoptional.run.BuiltJars;
import io.github.shadeoptional.run.GoalCall;
import io.github.shadeoptional.run.workspace.JarParameters;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugin.MojoFailureException;

/** The goal try-jar. */
public final class TryJarGoal extends Goal {
  private final ReactorModule module;
  private final List<Finding> failing = new ArrayList<>();

  public TryJarGoal(GoalCall call) {
    super(call);
    module = call.module();
  }

  public void run() throws MojoFailureException {
    List<JarParameters> executions = call.trials.parametersOf(module);
    if (executions.isEmpty()) {
      console.info("The trial of the jar is skipped in " + module.name() + '.');
      return;
    }
    BuiltJars built = call.jars.builtBy(module);
    if (built.bundles()) {
      executions.forEach(each -> tryJars(built, each));
    } else if (call.isOnCommandLine() && !module.coordinates.key().isPom()) {
      console.info(module.name() + " bundles nothing in this build.");
    }
    if (!failing.isEmpty()) {
      throw new MojoFailureException(
          format(
              "The tests show %s in what %s publishes; see above.",
              CheckFailure.count(failing), module.name()));
    }
  }

  private void tryJars(BuiltJars built, JarParameters parameters) {
    JarsFile json = JarsFile.of(module, this);
    json.putTrials(parameters.execution.name, emptyList(), console);
    Optional<String> obstacle = built.obstacle(parameters, false);
    if (obstacle.isPresent()) {
      throw new UserMistakeException(obstacle.get());
    }
    List<TriedJar> results = call.trials.run(built, parameters);
    Gate gate = parameters.execution.values.gate();
    call.inTurn(
        () ->
            results.forEach(
                jar -> JarConsole.print(jar, gate, commands.afterPackage("fix-jar"), console)));
    json.putTrials(parameters.execution.name, results, console);
    failing.addAll(Lists.filter(Lists.flatMap(results, TriedJar::findings), gate::fails));
  }
}
