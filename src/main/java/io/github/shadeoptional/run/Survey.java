package io.github.shadeoptional.run;

import static java.lang.String.format;
import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.finding.Gate;
import io.github.shadeoptional.jar.InspectedJar;
import io.github.shadeoptional.jar.Part;
import io.github.shadeoptional.jar.TriedJar;
import io.github.shadeoptional.notice.Licences;
import io.github.shadeoptional.notice.NoticeResult;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.run.workspace.CheckExecution;
import io.github.shadeoptional.run.workspace.JarParameters;
import io.github.shadeoptional.run.workspace.MavenNotices;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Calls the runners of check-jar and check-notice for the modules of a report. */
public final class Survey {
  /** Why a jar was not tried, where the build does not ask for that. */
  public static final String NOT_RUN = "the goal try-jar has not run the tests on it";

  public final Shipment shipment = new Shipment();
  public final ReactorGate gate;

  /** The lists with an error that the baseline does not accept. */
  public final List<NoticeResult> faultyLists = new ArrayList<>();

  private final GoalCall call;

  public Survey(GoalCall call, List<ReactorModule> modules) {
    this.call = call;
    gate = new ReactorGate(call);
    modules.forEach(this::addJars);
    Lists.filter(modules, module -> !shipment.jarsNotJudged.containsKey(module))
        .forEach(this::addTrials);
    boolean keepsLists = modules.stream().anyMatch(this::keepsList);
    for (ReactorModule module : modules) {
      call.executionsOf(NoticeRunner.GOAL, module)
          .forEach(execution -> addNotice(module, execution, keepsLists));
    }
  }

  /** Tests take long, so the report runs them only where the build would. */
  private void addTrials(ReactorModule module) {
    if (!shipment.jars.containsKey(module)
        && !call.parameters(module, TrialRunner.GOAL).binds(TrialRunner.GOAL)) {
      return;
    }
    BuiltJars built = call.jars.builtBy(module);
    List<TriedJar> trials = new ArrayList<>();
    for (JarParameters parameters :
        Lists.filter(call.trials.parametersOf(module), each -> built.bundles())) {
      boolean isBound = parameters.execution.bound.isPresent();
      Optional<String> obstacle = built.obstacle(parameters, false);
      if (isBound && obstacle.isPresent()) {
        addUnjudged(module, parameters, obstacle.get());
      } else if (isBound || call.trials.hasRun(built, parameters)) {
        List<TriedJar> results = call.trials.run(built, parameters);
        trials.addAll(results);
        gate.addFaults(parameters.execution, Lists.flatMap(results, TriedJar::findings));
      }
    }
    for (InspectedJar jar : shipment.jars.getOrDefault(module, emptyList())) {
      if (jar.libraries() > 0
          && trials.stream().noneMatch(each -> each.file().equals(jar.file()))) {
        trials.add(TriedJar.notTried(jar.file(), NOT_RUN));
      }
    }
    shipment.trials.put(module, trials);
  }

  private void addJars(ReactorModule module) {
    for (JarParameters parameters : call.jars.parametersOf(module)) {
      try {
        addJars(call.jars.builtBy(module), parameters);
      } catch (CannotJudgeException | FileAccessException e) {
        call.reactor.debug.log("The jars of " + module.name() + " cannot be judged.", e);
        addUnjudged(module, parameters, e.explanation());
      }
    }
  }

  private void addJars(BuiltJars built, JarParameters parameters) {
    ReactorModule module = built.build.module;
    Optional<String> obstacle = built.obstacle(parameters, false);
    if (obstacle.isPresent() || built.all.isEmpty()) {
      if (built.bundles() || (parameters.settings.hasOwnRules() && obstacle.isPresent())) {
        addUnjudged(
            module,
            parameters,
            obstacle.orElse(
                format(
                    "The jar of %s has not been built. %s", module.name(), Readiness.BUILD_FIRST)));
      }
      return;
    }
    built
        .obstacleWhenBound(parameters)
        .ifPresent(late -> gate.addObstacle(parameters.execution, late));
    JarCheck check = call.jars.run(built, parameters);
    shipment.addJars(module, check.jars, check.others);
    gate.addFaults(parameters.execution, check.findings());
    addLicences(module, Lists.flatMap(check.jars, InspectedJar::parts));
    shipment.trees.put(module, built.build.tree());
  }

  private void addUnjudged(ReactorModule module, JarParameters parameters, String why) {
    shipment.jarsNotJudged.putIfAbsent(module, why);
    gate.addObstacle(parameters.execution, why);
  }

  private void addLicences(ReactorModule module, List<Part> parts) {
    MavenNotices notices =
        call.notices.filesOf(
            CheckExecution.allOf(call.parameters(module, NoticeRunner.GOAL), NoticeRunner.GOAL)
                .get(0));
    for (Part part : parts) {
      Coordinates library = part.library().orElse(null);
      if (library != null && !call.reactor.find(library).isPresent()) {
        shipment.licences.put(
            library,
            notices
                .licencesOf(library, module)
                .map(Licences::toString)
                .orElse("its POM cannot be read"));
      }
    }
  }

  private boolean keepsList(ReactorModule module) {
    try {
      return call.executionsOf(NoticeRunner.GOAL, module).stream()
          .anyMatch(
              each ->
                  call.notices
                      .filesOf(each)
                      .fileOf(module)
                      .text()
                      .filter(text -> !text.entries.isEmpty())
                      .isPresent());
    } catch (FileAccessException reportedInItsTurn) {
      return false;
    }
  }

  /** A project that keeps no list and does not bind check-notice is not asked for one. */
  private void addNotice(ReactorModule module, CheckExecution execution, boolean keepsLists) {
    boolean isAsked = keepsLists || execution.bound.isPresent();
    try {
      NoticeRunner.Outcome outcome = call.notices.run(module, execution);
      if (isAsked) {
        addNotice(module, execution, outcome);
      } else if (outcome.result.isPresent()) {
        shipment.noticesNotJudged.add(module);
      }
    } catch (CannotJudgeException | FileAccessException e) {
      call.reactor.debug.log("The list of " + module.name() + " cannot be judged.", e);
      shipment.noticesNotJudged.add(module);
      if (isAsked) {
        gate.addObstacle(
            execution, "The list of " + module.name() + " cannot be judged: " + e.explanation());
      }
    }
  }

  private void addNotice(
      ReactorModule module, CheckExecution execution, NoticeRunner.Outcome outcome) {
    gate.addFaults(execution, outcome.findings);
    if (outcome.result.isPresent() || !outcome.findings.isEmpty()) {
      Gate own = execution.values.gate();
      Predicate<Finding> isRemark =
          each -> each.kind() == FindingKind.UNEXPLAINED_ENTRY && !own.objectsTo(each);
      shipment.addNotice(
          module,
          Lists.filter(outcome.findings, isRemark.negate()),
          Lists.filter(outcome.findings, isRemark));
    }
    outcome.result.ifPresent(
        result -> {
          Map<Coordinates, Boolean> listed =
              shipment.listed.computeIfAbsent(module, unused -> new HashMap<>());
          Lists.filter(result.shipped.libraries, library -> !result.empty.contains(library))
              .forEach(
                  library -> listed.merge(library, result.lists(library), Boolean::logicalAnd));
          if (result.file.text().isPresent()
              && outcome.findings.stream().anyMatch(each -> each.isError() && !each.isAccepted())) {
            faultyLists.add(result);
          }
        });
  }
}
