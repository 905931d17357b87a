package io.github.shadeoptional.mojo;

import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Console;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Option;
import io.github.shadeoptional.edit.OutputFiles;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.jar.JarInspector;
import io.github.shadeoptional.leak.advice.Advisor;
import io.github.shadeoptional.leak.advice.Attempts;
import io.github.shadeoptional.leak.advice.JarEvidence;
import io.github.shadeoptional.leak.advice.ModuleResult;
import io.github.shadeoptional.leak.fix.search.Planner;
import io.github.shadeoptional.leak.fix.search.UnfixedLeak;
import io.github.shadeoptional.leak.rule.JudgedModule;
import io.github.shadeoptional.leak.rule.Settings;
import io.github.shadeoptional.leak.usage.CodeIndex;
import io.github.shadeoptional.leak.wording.LeakFindings;
import io.github.shadeoptional.leak.wording.Wording;
import io.github.shadeoptional.project.prediction.BuiltFiles;
import io.github.shadeoptional.project.prediction.BuiltJar;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.report.console.CheckConsole;
import io.github.shadeoptional.report.json.ModuleJson;
import io.github.shadeoptional.run.baseline.Claim;
import io.github.shadeoptional.run.workspace.GoalScope;
import io.github.shadeoptional.run.workspace.JarLocator;
import io.github.shadeoptional.run.workspace.JarParameters;
import io.github.shadeoptional.run.workspace.MavenComponents;
import io.github.shadeoptional.run.workspace.ModuleParameters;
import java.nio.file.Path;
import java.nio.file.Paths;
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

  /**
   * The file of the findings that are accepted for now, relative to the reactor's root. By default,
   * that is <code>shade-optional-baseline.txt</code>.
   *
   * @since 0.5.0
   */
  @Parameter(property = "shade-optional.baselineFile")
  String baselineFile;

  /**
   * Writes the goal's findings for this module to the baseline, and lets the goal pass.
   *
   * @since 0.5.0
   */
  @Parameter(property = "shade-optional.updateBaseline", defaultValue = "false")
  boolean updateBaseline;

  @Inject
  public CheckMojo(MavenComponents tools) {
    super(tools);
  }

  @Override
  final void run(GoalScope scope, Console console) throws MojoFailureException {
    List<CheckFailure> failures = checkModules(console, module -> check(module, scope, console));
    if (!failures.isEmpty()) {
      throw new MojoFailureException(CheckFailure.ofLeaks(failures));
    }
  }

  private SessionNotes notes() {
    return new SessionNotes(session);
  }

  private Optional<CheckFailure> check(MavenProject module, GoalScope scope, Console console) {
    ModuleParameters parameters = parameters(module);
    Settings settings = parameters.settings();
    boolean failing = parameters.flag(Option.FAIL_ON_LEAK);
    if (settings.skip) {
      console.info("The check is skipped in " + module.getArtifactId() + '.');
      return Optional.empty();
    }
    return judge(module, settings, failing, scope, console);
  }

  private Optional<CheckFailure> judge(
      MavenProject judged, Settings settings, boolean failing, GoalScope scope, Console console) {
    Path json = Paths.get(judged.getBuild().getDirectory(), "shade-optional.json");
    ReactorModule module = workspace().reactor.module(judged);
    JudgedModule verdicts;
    try {
      ModuleBuild build = scope.builds.of(module);
      verdicts = JudgedModule.of(build, scope.builds, settings);
      if (verdicts.problems.isEmpty()) {
        int leaks = advise(verdicts, build, failing, json, scope, console);
        return failing && leaks > 0
            ? Optional.of(new CheckFailure(module.name(), leaks, 0))
            : Optional.empty();
      }
    } catch (CannotJudgeException e) {
      getLog().debug(e);
      verdicts = JudgedModule.unresolved(module, singletonList(e.explanation()));
    }
    synchronized (notes().notes) {
      CheckConsole.printProblems(verdicts, console::error);
    }
    OutputFiles.replace(json, "", console::warn);
    return Optional.of(new CheckFailure(module.name(), 0, verdicts.problems.size()));
  }

  /** Gives the number of leaks that the baseline does not accept. */
  private int advise(
      JudgedModule verdicts,
      ModuleBuild build,
      boolean failing,
      Path json,
      GoalScope scope,
      Console console) {
    boolean isBuilt = scope.jars.mainJar(build.module).isPresent();
    CodeIndex code = scope.code(isBuilt ? JarLocator.Search.LOCAL : JarLocator.Search.NONE);
    ModuleResult advised =
        new Advisor(
                scope.builds, code, each -> isBuilt ? evidenceOfJar(each, scope) : JarEvidence.NONE)
            .advise(verdicts, build);
    Attempts attempts = new Attempts(build.module.pom, scope.builds.debug);
    List<UnfixedLeak> left =
        attempts.orElse(
            "which edits fix would refuse",
            () -> Planner.refusedOnItsOwn(build, advised, scope.builds, code),
            emptyList());
    boolean reduceHelps =
        !notes().hasDone(NAME_REDUCE)
            && attempts.orElse(
                "whether reduce would help", () -> Advisor.reduceWouldHelp(build, advised), false);
    ModuleResult result = advised.plus(attempts.failures);
    OutputFiles.replace(
        json, result.judgements.isEmpty() ? "" : ModuleJson.of(result), console::warn);
    BaselineFile baseline =
        new BaselineFile(
            parameters(workspace().reactor.project(build.module)), workspace().reactor);
    synchronized (notes().notes) {
      List<Finding> leaks =
          Lists.filter(
              baseline.settle(
                  Claim.of(build.module.coordinates.key(), "check"),
                  LeakFindings.of(result, left),
                  console),
              each -> !each.isAccepted());
      if (getLog().isDebugEnabled()) {
        result.judgements.forEach(each -> getLog().debug(Wording.explain(each)));
      }
      CheckConsole.print(result, leaks, failing, () -> commands().of("fix"), console);
      if (reduceHelps && !leaks.isEmpty() && notes().isFirstTo(NAME_REDUCE)) {
        CheckConsole.nameReduce(failing ? console::error : console::warn);
      }
      if (!isBuilt && !result.judgements.isEmpty() && notes().isFirstTo("name unbuilt")) {
        CheckConsole.nameUnbuilt(build.module, console);
      }
      return LeakFindings.dependenciesIn(leaks);
    }
  }

  private JarEvidence evidenceOfJar(ModuleBuild build, GoalScope scope) {
    ModuleParameters parameters = parameters(workspace().reactor.project(build.module));
    BuiltFiles files = scope.files(JarLocator.Search.LOCAL);
    boolean isNamed =
        session.getGoals().stream().anyMatch(goal -> goal.matches(".*:check-jar(@.*)?"));
    boolean isBound =
        execution.getSource() != MojoExecution.Source.CLI && parameters.binds("check-jar");
    List<JarParameters> executions = JarParameters.of(parameters, "");
    List<BuiltJar> main = Lists.filter(files.jarsOf(build.module), jar -> jar.isMain);
    boolean checksJar =
        (isNamed || isBound)
            && executions.stream()
                .anyMatch(
                    each ->
                        !each.values.flag(Option.SKIP) && main.stream().anyMatch(each::chooses));
    if (checksJar && JarInspector.judgesMainJar(build, scope.builds, files)) {
      return JarEvidence.TOLD_ELSEWHERE;
    }
    return JarEvidence.of(build, scope.builds, files, executions.get(0).settings());
  }
}
