package io.github.shadeoptional.run;

import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Option;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.finding.Remedy;
import io.github.shadeoptional.notice.NoticeResult;
import io.github.shadeoptional.project.bundler.jar.Doubt;
import io.github.shadeoptional.project.bundler.jar.Phases;
import io.github.shadeoptional.project.prediction.BuiltJar;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.run.baseline.Claim;
import io.github.shadeoptional.run.workspace.CheckExecution;
import io.github.shadeoptional.run.workspace.JarLocator;
import io.github.shadeoptional.run.workspace.MavenNotices;
import io.github.shadeoptional.run.workspace.ModuleParameters;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Asks whether a module's NOTICE lists what it bundles, for check-notice, fix-notice and report.
 */
public final class NoticeRunner {
  public static final String GOAL = "check-notice";

  private final GoalCall call;
  private final Map<String, MavenNotices> byExecution = new HashMap<>();

  NoticeRunner(GoalCall call) {
    this.call = call;
  }

  /** What one execution finds in one module. */
  public static final class Outcome {
    /** Empty for a module that needs no list. */
    public final Optional<NoticeResult> result;

    /** Those that the baseline accepts are marked. */
    public final List<Finding> findings;

    Outcome(Optional<NoticeResult> result, List<Finding> findings) {
      this.result = result;
      this.findings = findings;
    }
  }

  /** The modules' files, as the executions of this name have them. */
  public MavenNotices filesOf(CheckExecution execution) {
    return Lazy.in(
        byExecution,
        execution.name,
        () ->
            new MavenNotices(
                call.workspace,
                call.scope,
                project -> parametersLike(execution, call.reactor.module(project))));
  }

  private ModuleParameters parametersLike(CheckExecution wanted, ReactorModule module) {
    List<CheckExecution> all = CheckExecution.allOf(call.parameters(module, GOAL), GOAL);
    return Lists.first(all, each -> each.name.equals(wanted.name)).orElse(all.get(0)).values;
  }

  /**
   * Throws a {@link CannotJudgeException} if the module's graph or bundlers cannot be worked out.
   */
  public Outcome run(ReactorModule module, CheckExecution execution) {
    MavenNotices notices = filesOf(execution);
    Optional<NoticeResult> result = notices.check.of(module);
    List<Finding> found =
        Lists.concat(
            result.map(notices.check::findings).orElse(emptyList()), doubts(module, execution));
    // An entry that no POM explains is no fault, unless it fails the build.
    Predicate<Finding> counts =
        each ->
            each.kind() != FindingKind.UNEXPLAINED_ENTRY
                || execution.values.flag(Option.FAIL_ON_WARNING);
    List<Finding> findings =
        Lists.concat(
            call.settle(execution, claim(module, execution), Lists.filter(found, counts)),
            Lists.filter(found, counts.negate()));
    if (result.isPresent() && looksIntoJars(module, execution)) {
      findings.addAll(inJars(result.get(), execution));
    }
    return new Outcome(result, findings);
  }

  /**
   * A project that only calls the goal from the command line gets a verdict that needs no build.
   */
  private boolean looksIntoJars(ReactorModule module, CheckExecution execution) {
    File jar = call.reactor.project(module).getArtifact().getFile();
    if (!call.goal().equals(GOAL)) {
      return !runsBeforeJars(execution)
          || call.parameters(module, JarRunner.GOAL).binds(JarRunner.GOAL);
    }
    return (jar != null && jar.isFile()) || (execution.bound.isPresent() && call.isOnCommandLine());
  }

  /**
   * For check-jar, which looks for the lists where check-notice has run too early to see the jars.
   */
  public List<CheckExecution> executionsBeforeJars(ReactorModule module) {
    return Lists.filter(call.executionsOf(GOAL, module), NoticeRunner::runsBeforeJars);
  }

  private static boolean runsBeforeJars(CheckExecution execution) {
    return execution
        .bound
        .filter(bound -> Phases.position(bound.phase()) <= Phases.position("package"))
        .isPresent();
  }

  /** Whether the list has arrived in the jars that are ready. */
  public List<Finding> inJars(NoticeResult result, CheckExecution execution) {
    BuiltJars built = new BuiltJars(result.module, call, JarLocator.Search.NONE);
    List<BuiltJar> ready =
        Lists.filter(built.all, jar -> !jar.executions.isEmpty() && built.isReady(jar));
    Claim claim =
        claim(result.module, execution)
            .onlyJars(Lists.mapToSet(ready, jar -> jar.label(result.module.coordinates.version())));
    return call.settle(execution, claim, filesOf(execution).findingsInJars(result, ready));
  }

  private static Claim claim(ReactorModule module, CheckExecution execution) {
    return Claim.of(module.coordinates, execution.name, execution.others.keySet());
  }

  /** The bound check says the same of the main jar. */
  private List<Finding> doubts(ReactorModule module, CheckExecution execution) {
    ModuleParameters values = execution.values;
    boolean isSaid =
        (call.goal().equals("report") || (values.binds(LeakRunner.GOAL) && !call.isOnCommandLine()))
            && !values.flag(Option.FAIL_ON_WARNING)
            && !values.flag(Option.UPDATE_BASELINE);
    List<Finding> findings = new ArrayList<>();
    for (Doubt doubt :
        Lists.filter(
            call.scope.builds.of(module).jars.doubts, each -> !each.mayBeMainJar || !isSaid)) {
      findings.add(
          Finding.of(FindingKind.NOT_INTERPRETED, doubt.message, doubt.location, doubt.message)
              .remedy(Remedy.choice("list those libraries by hand"))
              .build()
              .in(module.coordinates.key()));
    }
    return findings;
  }
}
