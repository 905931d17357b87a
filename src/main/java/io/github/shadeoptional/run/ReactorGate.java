package io.github.shadeoptional.run;

import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Option;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.leak.wording.LeakFindings;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.run.workspace.CheckExecution;
import io.github.shadeoptional.run.workspace.JarLocator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Decides what fails the report as a gate: just what would stop {@code mvn verify}. A check that no
 * module binds counts as bound in all.
 */
public final class ReactorGate {
  /** Those in jars and NOTICE files. */
  public final List<Finding> faults = new ArrayList<>();

  /** Why there is no verdict where one is needed, each as a sentence. */
  public final Set<String> obstacles = new LinkedHashSet<>();

  private final GoalCall call;
  private final Map<String, Boolean> isBound = new HashMap<>();

  public ReactorGate(GoalCall call) {
    this.call = call;
  }

  /** How many bundled dependencies stop the build. */
  public int leaksIn(List<ReactorModule> modules) {
    int count = 0;
    for (ReactorModule module : modules) {
      List<Finding> leaks = new ArrayList<>();
      for (CheckExecution execution : call.executionsOf(LeakRunner.GOAL, module)) {
        if (counts(execution) && execution.stopsBuild(Option.FAIL_ON_LEAK)) {
          leaks.addAll(call.leaks.run(module, execution, JarLocator.Search.DOWNLOAD).leaks);
        }
      }
      count += LeakFindings.dependenciesIn(leaks);
    }
    return count;
  }

  void addFaults(CheckExecution execution, List<Finding> findings) {
    if (counts(execution) && execution.stopsBuild(Option.FAIL_ON_FAULT)) {
      faults.addAll(Lists.filter(findings, execution.values.gate()::objectsTo));
    }
  }

  void addObstacle(CheckExecution execution, String sentence) {
    if (counts(execution)) {
      obstacles.add(sentence);
    }
  }

  /**
   * Not each project keeps lists, so one that binds other checks and not that one is not asked for
   * them.
   */
  private boolean counts(CheckExecution execution) {
    if (execution.bound.isPresent()
        || isBoundAnywhere(execution.goal)
        || execution.goal.equals(TrialRunner.GOAL)) {
      return execution.bound.isPresent();
    }
    return !execution.goal.equals(NoticeRunner.GOAL)
        || !(isBoundAnywhere(LeakRunner.GOAL) || isBoundAnywhere(JarRunner.GOAL));
  }

  private boolean isBoundAnywhere(String check) {
    return Lazy.in(
        isBound,
        check,
        () ->
            call.reactor.modules().stream()
                .anyMatch(
                    module ->
                        call.reactor.isActive(module)
                            && call.parameters(module, check).binds(check)));
  }
}
