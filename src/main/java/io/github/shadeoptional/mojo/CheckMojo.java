package io.github.shadeoptional.mojo;

import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.BadInputException;
import io.github.shadeoptional.fix.ModulePlan;
import io.github.shadeoptional.fix.Planner;
import io.github.shadeoptional.prediction.ModuleBuild;
import io.github.shadeoptional.prediction.ReactorBuild;
import io.github.shadeoptional.reactor.ReactorModule;
import io.github.shadeoptional.report.console.CheckConsole;
import io.github.shadeoptional.report.console.Console;
import io.github.shadeoptional.report.json.ModuleJson;
import io.github.shadeoptional.rule.Check;
import io.github.shadeoptional.rule.ModuleResult;
import io.github.shadeoptional.rule.Settings;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Fails if this module bundles a dependency that modules depending on it still receive, and says
 * what to edit. It downloads POMs only, so it runs at any phase and on a fresh checkout. Started
 * from the command line, it judges all selected modules and fails once, at the end.
 *
 * @since 0.1.0
 */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public class CheckMojo extends AbstractGoal {
  /**
   * With <code>false</code>, the same findings are printed as warnings and the build goes on.
   *
   * @since 0.1.0
   */
  @Parameter(property = "shade-optional.failOnLeak", defaultValue = "true")
  boolean failOnLeak;

  @Inject
  public CheckMojo(Tools tools) {
    super(tools);
  }

  @Override
  final void run(Console console) throws MojoFailureException {
    Settings settings = parameters(project).settings();
    boolean failing = parameters(project).flag("failOnLeak");
    boolean onCommandLine = execution.getSource() == MojoExecution.Source.CLI;
    if (onCommandLine && project.equals(session.getProjects().get(0))) {
      tellReactor(console);
      resolveAhead();
    }
    Tally tally = onCommandLine ? workspace().tallyOf(execution) : new Tally(1);
    if (settings.skip) {
      console.info("The check is skipped.");
    } else {
      tally.add(check(settings, failing, console), failing);
    }
    if (tally.isLast()) {
      tally.conclude();
    }
  }

  private ModuleResult check(Settings settings, boolean failing, Console console) {
    Path json = Paths.get(project.getBuild().getDirectory(), "shade-optional.json");
    OutputFiles.removeStale(json);
    ReactorBuild builds = workspace().builds;
    ReactorModule module = workspace().reactor.module(project);
    ModuleResult result;
    List<ModulePlan.Left> left = emptyList();
    try {
      ModuleBuild build = builds.of(module);
      result = Check.of(build, builds, settings);
      left = Planner.leftInAnyCase(build, result, builds);
    } catch (BadInputException e) {
      getLog().debug(e);
      result = ModuleResult.unresolved(module, singletonList(e.explanation()));
    }
    if (!result.judgements.isEmpty()) {
      OutputFiles.write(json, ModuleJson.of(result));
    }
    // One module's lines stay together under -T.
    synchronized (builds) {
      CheckConsole.print(result, failing, left, () -> commands().of("fix"), console);
    }
    return result;
  }
}
