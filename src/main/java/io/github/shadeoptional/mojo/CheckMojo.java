package io.github.shadeoptional.mojo;

import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.BadInputException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.fix.ModulePlan;
import io.github.shadeoptional.fix.Planner;
import io.github.shadeoptional.prediction.ModuleBuild;
import io.github.shadeoptional.prediction.ReactorBuild;
import io.github.shadeoptional.reactor.ReactorModule;
import io.github.shadeoptional.report.Advice;
import io.github.shadeoptional.report.console.CheckConsole;
import io.github.shadeoptional.report.console.Console;
import io.github.shadeoptional.report.json.ModuleJson;
import io.github.shadeoptional.rule.Check;
import io.github.shadeoptional.rule.ModuleResult;
import io.github.shadeoptional.rule.Settings;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/**
 * Fails if this module bundles a dependency and also passes it on to modules that depend on it, and
 * says what to edit. It downloads POMs only, so it runs at any phase and on a fresh checkout.
 * Started from the command line, it lists the leaks of all selected modules before it fails.
 *
 * @since 0.1.0
 */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public class CheckMojo extends JudgingGoal {
  private static final String NAME_REDUCE = "name reduce";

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
    List<CheckFailure> failures = new ArrayList<>();
    if (execution.getSource() == MojoExecution.Source.CLI) {
      failures = checkFromCommandLine(console);
    } else {
      check(project, console).ifPresent(failures::add);
    }
    if (!failures.isEmpty()) {
      throw new MojoFailureException(CheckFailure.explain(failures));
    }
  }

  /** Maven skips modules after a failure, so the first module that fails lists the others too. */
  private List<CheckFailure> checkFromCommandLine(Console console) {
    List<CheckFailure> failures = new ArrayList<>();
    synchronized (notes().notes) {
      if (notes().isFirstTo("start " + execution.getExecutionId())) {
        tellReactor(console);
        resolveAhead();
      }
      checkOnce(project, console).ifPresent(failures::add);
      if (!failures.isEmpty() && notes().isFirstTo("fail " + execution.getExecutionId())) {
        for (MavenProject other :
            Lists.filter(session.getProjects(), each -> !each.equals(project))) {
          try {
            checkOnce(other, console).ifPresent(failures::add);
          } catch (BadInputException e) {
            console.error(other.getArtifactId() + " cannot be judged: " + e.explanation());
            failures.add(new CheckFailure(other.getArtifactId(), 0, 1));
          }
        }
      }
    }
    return failures;
  }

  private Optional<CheckFailure> checkOnce(MavenProject module, Console console) {
    String key = execution.getGoal() + '@' + execution.getExecutionId() + ' ' + module.getId();

    return notes().once(key, module.getArtifactId(), () -> check(module, console));
  }

  private SessionNotes notes() {
    return new SessionNotes(session);
  }

  private Optional<CheckFailure> check(MavenProject module, Console console) {
    boolean isOwn = module.equals(project);
    ModuleParameters parameters = parameters(module);
    Settings settings =
        isOwn
            ? settings(module)
            : parameters.settings(name -> false, emptyList(), "true", emptyList());
    boolean failing = parameters.flag("failOnLeak", !isOwn || failOnLeak);
    if (settings.skip) {
      console.info("The check is skipped in " + module.getArtifactId() + '.');
      return Optional.empty();
    }
    ModuleResult result = judge(module, settings, failing, console);
    int leaks = failing ? result.violations() : 0;
    return leaks == 0 && result.problems.isEmpty()
        ? Optional.empty()
        : Optional.of(new CheckFailure(module.getArtifactId(), leaks, result.problems.size()));
  }

  private ModuleResult judge(
      MavenProject judged, Settings settings, boolean failing, Console console) {
    Path json = Paths.get(judged.getBuild().getDirectory(), "shade-optional.json");
    OutputFiles.removeStale(json);
    ReactorBuild builds = workspace().builds;
    ReactorModule module = workspace().reactor.module(judged);
    ModuleResult result;
    List<ModulePlan.Left> left = emptyList();
    boolean namesReduce = false;
    try {
      ModuleBuild build = builds.of(module);
      result = Check.of(build, builds, settings);
      left = Planner.refusedOnItsOwn(build, result, builds);
      namesReduce =
          !notes().hasDone(NAME_REDUCE)
              && Check.reduceWouldHelp(build, result)
              && notes().isFirstTo(NAME_REDUCE);
    } catch (BadInputException e) {
      getLog().debug(e);
      result = ModuleResult.unresolved(module, singletonList(e.explanation()));
    }
    if (!result.judgements.isEmpty()) {
      OutputFiles.write(json, ModuleJson.of(result));
    }

    synchronized (notes().notes) {
      if (getLog().isDebugEnabled()) {
        result.judgements.forEach(each -> getLog().debug(Advice.explain(each)));
      }
      CheckConsole.print(result, failing, left, () -> commands().of("fix"), console);
      if (namesReduce) {
        CheckConsole.nameReduce(failing ? console::error : console::warn);
      }
    }
    return result;
  }
}
