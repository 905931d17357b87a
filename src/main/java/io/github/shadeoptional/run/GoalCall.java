package io.github.shadeoptional.run;

import io.github.shadeoptional.common.Console;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.maven.MavenReactor;
import io.github.shadeoptional.run.baseline.Claim;
import io.github.shadeoptional.run.workspace.CheckExecution;
import io.github.shadeoptional.run.workspace.GoalScope;
import io.github.shadeoptional.run.workspace.ModuleParameters;
import io.github.shadeoptional.run.workspace.Workspace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;

/** One run of one of our goals, with the runners that it may call. */
public final class GoalCall {
  public final MavenSession session;
  public final MavenProject project;
  public final MojoExecution execution;
  public final Workspace workspace;
  public final MavenReactor reactor;
  public final GoalScope scope;
  public final Console console;
  public final LeakRunner leaks = new LeakRunner(this);
  public final JarRunner jars = new JarRunner(this);
  public final TrialRunner trials = new TrialRunner(this);
  public final NoticeRunner notices = new NoticeRunner(this);
  private final Map<String, List<CheckExecution>> executions = new HashMap<>();

  public GoalCall(
      MavenProject project,
      MojoExecution execution,
      Workspace workspace,
      GoalScope scope,
      Console console) {
    this.project = project;
    this.execution = execution;
    this.workspace = workspace;
    this.scope = scope;
    this.console = console;
    reactor = workspace.reactor;
    session = reactor.session;
  }

  public ReactorModule module() {
    return reactor.module(project);
  }

  /** By its short name. */
  public String goal() {
    return execution.getGoal().replace("-shade-optional", "");
  }

  public boolean isOnCommandLine() {
    return execution.getSource() == MojoExecution.Source.CLI;
  }

  /** Whether this build runs a check in the module, besides the running goal. */
  boolean alsoRuns(String check, ReactorModule module) {
    boolean isNamed =
        session.getGoals().stream().anyMatch(goal -> goal.matches(".*:" + check + "(@.*)?"));
    return isNamed || (!isOnCommandLine() && parameters(module, check).binds(check));
  }

  /**
   * As a check finds them for a module. The running goal's own configuration counts only for its
   * own check.
   */
  public ModuleParameters parameters(ReactorModule module, String check) {
    MavenProject its = reactor.project(module);
    ModuleParameters written = workspace.parameters(its);
    if (!check.equals(ownCheck())) {
      return written.inExecution("", "", null).following(check);
    }
    boolean speaksForIt = module.equals(module()) || execution.getMojoDescriptor().isAggregator();
    return written.inExecution(
        execution.getExecutionId(),
        check,
        speaksForIt ? workspace.configurations(project).of(execution) : null);
  }

  private String ownCheck() {
    return goal().replaceFirst("^(fix|report)", "check");
  }

  /**
   * Those that are not skipped. An execution that the POM binds stands for itself, and any other
   * call for all.
   */
  public List<CheckExecution> executionsOf(String check, ReactorModule module) {
    return Lazy.in(
        executions,
        check + ' ' + module.id(),
        () -> {
          List<CheckExecution> all = CheckExecution.allOf(parameters(module, check), check);
          List<CheckExecution> running =
              Lists.filter(
                  all, each -> each.name.equals(goal() + '@' + execution.getExecutionId()));
          return Lists.filter(running.isEmpty() ? all : running, each -> !each.isSkipped());
        });
  }

  /** Marks what the baseline accepts. Only a check updates the file, and tells of it. */
  List<Finding> settle(CheckExecution check, Claim claim, List<Finding> findings) {
    BaselineFile baseline = new BaselineFile(check.values, reactor);
    return goal().matches("check.*|try-jar")
        ? baseline.settle(claim, findings, console)
        : baseline.read().accepting(claim, findings);
  }

  /** Keeps the lines of one module together under -T. */
  public void inTurn(Runnable printing) {
    synchronized (new SessionNotes(session).notes) {
      printing.run();
    }
  }
}
