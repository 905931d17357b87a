package io.github.shadeoptional.run;

import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.leak.advice.Advisor;
import io.github.shadeoptional.leak.advice.Attempts;
import io.github.shadeoptional.leak.advice.JarEvidence;
import io.github.shadeoptional.leak.advice.ModuleResult;
import io.github.shadeoptional.leak.fix.search.Plan;
import io.github.shadeoptional.leak.fix.search.Planner;
import io.github.shadeoptional.leak.fix.search.UnfixedLeak;
import io.github.shadeoptional.leak.rule.JudgedModule;
import io.github.shadeoptional.leak.rule.ReceivedLeaks;
import io.github.shadeoptional.leak.rule.Settings;
import io.github.shadeoptional.leak.wording.LeakFindings;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.run.baseline.Claim;
import io.github.shadeoptional.run.workspace.CheckExecution;
import io.github.shadeoptional.run.workspace.JarLocator;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.maven.project.MavenProject;

/** Asks whether a module passes on what it bundles, for check, fix and report. */
public final class LeakRunner {
  public static final String GOAL = "check";

  private final GoalCall call;
  private final Map<JarLocator.Search, Advisor> advisors = new EnumMap<>(JarLocator.Search.class);
  private final Map<String, Settings> settings = new HashMap<>();

  LeakRunner(GoalCall call) {
    this.call = call;
  }

  /** What one execution finds in one module. */
  public static final class Outcome {
    public final ModuleResult result;

    /** Without those that the baseline accepts. */
    public final List<Finding> leaks;

    Outcome(ModuleResult result, List<Finding> leaks) {
      this.result = result;
      this.leaks = leaks;
    }
  }

  /** Those that satisfy every execution of the module. */
  public Settings settingsOf(ReactorModule module) {
    return Lazy.in(
        settings,
        module.id(),
        () ->
            call.executionsOf(GOAL, module).stream()
                .map(execution -> settingsOf(module, execution))
                .reduce(Settings::or)
                .orElse(Settings.SKIPPED));
  }

  private Settings settingsOf(ReactorModule module, CheckExecution execution) {
    Settings written = execution.settings();
    try {
      boolean reachesNobody =
          !written.strict
              && ReceivedLeaks.isApplicationUnderReduce(
                  call.scope.builds.of(module), call.scope.builds);
      return reachesNobody ? written.withOnlyReceived() : written;
    } catch (CannotJudgeException reportedInItsTurn) {
      return written;
    }
  }

  /** Reads them all at once, so that a bad parameter stops the goal before it has done anything. */
  public Function<ReactorModule, Settings> settingsOfAllModules() {
    call.reactor.modules().forEach(this::settingsOf);
    return this::settingsOf;
  }

  /** {@code search} says how far it goes for the libraries' jars, which only the advice needs. */
  public Advisor advisor(JarLocator.Search search) {
    return Lazy.in(
        advisors,
        search,
        () -> new Advisor(call.scope.builds, call.scope.code(search), this::evidenceOfJars));
  }

  /** A module that cannot be judged has problems in its result. */
  public Outcome run(ReactorModule module, CheckExecution execution, JarLocator.Search search) {
    ModuleResult result;
    try {
      result = advisor(search).judge(call.scope.builds.of(module), settingsOf(module, execution));
    } catch (CannotJudgeException e) {
      call.reactor.debug.log(module.name() + " cannot be judged.", e);
      result =
          ModuleResult.withoutAdvice(
              JudgedModule.unresolved(module, singletonList(e.explanation())));
    }
    if (!result.problems.isEmpty()) {
      return new Outcome(result, emptyList());
    }
    Attempts attempts = new Attempts(module.pom, call.reactor.debug);
    List<Finding> found =
        LeakFindings.of(
            result, call.goal().equals(GOAL) ? refusals(result, search, attempts) : emptyList());
    List<Finding> marked = call.settle(execution, claim(module, execution), found);
    return new Outcome(
        result.plus(attempts.failures), Lists.filter(marked, each -> !each.isAccepted()));
  }

  /** For a result that the report has. */
  public List<Finding> markAccepted(ReactorModule module, List<Finding> leaks) {
    CheckExecution first = call.executionsOf(GOAL, module).get(0);
    return call.settle(first, claim(module, first), leaks);
  }

  private static Claim claim(ReactorModule module, CheckExecution execution) {
    return Claim.of(module.coordinates, execution.name, execution.others.keySet());
  }

  private List<UnfixedLeak> refusals(
      ModuleResult result, JarLocator.Search search, Attempts attempts) {
    ReactorBuild builds = call.scope.builds;
    return attempts.orElse(
        "which edits fix would refuse",
        () ->
            Planner.refusedOnItsOwn(
                builds.of(result.module), result, builds, call.scope.code(search)),
        emptyList());
  }

  /** What fix does to the selected modules. */
  public Plan plan(Collection<MavenProject> selected) {
    return new Planner(
            call.scope.builds,
            call.scope.code(JarLocator.Search.DOWNLOAD),
            settingsOfAllModules(),
            call.workspace.access(selected),
            call.workspace.progress)
        .plan();
  }

  /**
   * One cause gets one message: that of check-jar if it speaks in this build, and otherwise a
   * warning here.
   */
  private JarEvidence evidenceOfJars(ModuleBuild build, Settings its) {
    boolean isTold = call.goal().equals("report") || call.alsoRuns(JarRunner.GOAL, build.module);
    if (isTold && call.jars.hasVerdictOnMainJar(build.module)) {
      return JarEvidence.TOLD_ELSEWHERE;
    }
    if (build.jars.judged(its.allJars).stream()
        .allMatch(each -> each.rewrite.relocations.isEmpty())) {
      return JarEvidence.NONE;
    }
    return JarEvidence.of(
        call.jars.findingsAtHand(build.module, jar -> jar.isMain || its.allJars), build, its);
  }
}
