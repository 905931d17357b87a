package io.github.shadeoptional.mojo;

import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Option;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.finding.Gate;
import io.github.shadeoptional.jar.InspectedJar;
import io.github.shadeoptional.jar.Part;
import io.github.shadeoptional.leak.advice.Attempts;
import io.github.shadeoptional.notice.Licences;
import io.github.shadeoptional.notice.NoticeResult;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.report.Shipment;
import io.github.shadeoptional.report.console.NoticeConsole;
import io.github.shadeoptional.run.baseline.Baseline;
import io.github.shadeoptional.run.workspace.GoalScope;
import io.github.shadeoptional.run.workspace.JarParameters;
import io.github.shadeoptional.run.workspace.MavenNotices;
import io.github.shadeoptional.run.workspace.ModuleParameters;
import io.github.shadeoptional.run.workspace.Workspace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Asks check-jar and check-notice about the modules of a report. */
final class ShipmentSurvey {
  private final Workspace workspace;
  private final GoalScope scope;
  private final MavenNotices notices;
  private final Shipment shipment;
  private final Attempts attempts;

  /** Those for the report's own list, which says in one line what a NOTICE lacks. */
  final List<Finding> warnings = new ArrayList<>();

  ShipmentSurvey(Workspace workspace, GoalScope scope, Shipment shipment, Attempts attempts) {
    this.workspace = workspace;
    this.scope = scope;
    this.shipment = shipment;
    this.attempts = attempts;
    notices =
        new MavenNotices(
            workspace, scope, module -> workspace.parameters(module).following("check-notice"));
  }

  private ModuleParameters parametersOf(ReactorModule module, String goal) {
    return workspace.parameters(workspace.reactor.project(module)).following(goal);
  }

  /**
   * A gate judges the jars itself, since what check-jar has stored may rest on other parameters.
   */
  void addJars(ReactorModule module, boolean isGate) {
    List<JarParameters> executions =
        Lists.filter(
            JarParameters.of(parametersOf(module, "check-jar"), ""),
            each -> !each.values.flag(Option.SKIP));
    if (executions.isEmpty()) {
      return;
    }
    try {
      BuiltJars built = new BuiltJars(workspace.reactor.project(module), workspace, scope);
      boolean isJudged =
          isGate
              ? judge(built, executions)
              : attempts.orElse(
                  "what check-jar has found", () -> addStored(built, executions.get(0)), false);
      if (!isJudged && built.bundles()) {
        shipment.jarsNotJudged.add(module);
      }
    } catch (CannotJudgeException e) {
      scope.builds.debug.log("The jars of " + module.name() + " cannot be judged.", e);
      shipment.jarsNotJudged.add(module);
    }
  }

  private boolean judge(BuiltJars built, List<JarParameters> executions) {
    if (built.all.isEmpty() || built.missing(false).isPresent()) {
      return false;
    }
    List<InspectedJar> jars = new ArrayList<>();
    for (JarParameters each : executions) {
      JarCheck check = new JarCheck(built, each, scope.builds);
      check.replaceFindings(
          new BaselineFile(each.values, workspace.reactor).read().accepting(check.findings()));
      jars.addAll(check.jars);
      shipment
          .besideJars
          .computeIfAbsent(built.build.module, unused -> new ArrayList<>())
          .addAll(check.others);
      shipment.objections.addAll(Lists.filter(check.findings(), each.values.gate()::objectsTo));
    }
    add(built.build.module, jars);
    return true;
  }

  private boolean addStored(BuiltJars built, JarParameters parameters) {
    Optional<List<InspectedJar>> stored =
        new StoredJars(workspace.reactor.project(built.build.module), workspace.reactor)
            .read(built.all);
    if (stored.isPresent()) {
      Baseline baseline = new BaselineFile(parameters.values, workspace.reactor).read();
      add(
          built.build.module,
          Lists.map(stored.get(), jar -> jar.with(baseline.accepting(jar.findings()))));
    }
    return stored.isPresent();
  }

  private void add(ReactorModule module, List<InspectedJar> jars) {
    if (!jars.isEmpty()) {
      shipment.addJars(module, jars);
    }
    for (Part part : Lists.flatMap(jars, InspectedJar::parts)) {
      part.library()
          .filter(library -> !workspace.reactor.find(library).isPresent())
          .ifPresent(
              library ->
                  shipment.licences.put(
                      library,
                      notices
                          .licencesOf(library, module)
                          .map(Licences::toString)
                          .orElse("its POM cannot be read")));
    }
  }

  /** A project that keeps no list and does not bind check-notice is not asked for one. */
  void addNotices(List<ReactorModule> all) {
    List<ReactorModule> modules = Lists.filter(all, module -> !notices.isSkipped(module));
    boolean keepsLists =
        modules.stream()
            .anyMatch(
                module ->
                    attempts.orElse(
                        "what the NOTICE lacks",
                        () ->
                            notices
                                .fileOf(module)
                                .text()
                                .filter(text -> !text.entries.isEmpty())
                                .isPresent(),
                        false));
    for (ReactorModule module : modules) {
      try {
        Optional<NoticeResult> result = notices.check.of(module);
        if (result.isPresent()
            && (keepsLists
                || result.get().file.text().isPresent()
                || parametersOf(module, "check-notice").binds("check-notice"))) {
          add(result.get());
        } else if (result.isPresent()) {
          shipment.noticesNotJudged.add(module);
        }
      } catch (CannotJudgeException | FileAccessException e) {
        scope.builds.debug.log("The list of " + module.name() + " cannot be judged.", e);
        shipment.noticesNotJudged.add(module);
        if (keepsLists) {
          shipment.objections.add(
              Finding.of(
                      FindingKind.NO_LIST,
                      "",
                      module.pom,
                      module.name() + " cannot be judged: " + e.explanation())
                  .isError(true)
                  .build()
                  .in(module.coordinates.key()));
        }
      }
    }
  }

  private void add(NoticeResult result) {
    ModuleParameters parameters = parametersOf(result.module, "check-notice");
    Gate gate = parameters.gate();
    List<Finding> found =
        Lists.concat(notices.check.findings(result), notices.findingsInJars(result));
    found.removeIf(each -> each.kind() == FindingKind.UNEXPLAINED_ENTRY && !gate.objectsTo(each));
    List<Finding> findings =
        new BaselineFile(parameters, workspace.reactor).read().accepting(found);
    shipment.ofNotices.put(result.module, Lists.sorted(findings, Finding.ERRORS_FIRST));
    shipment.objections.addAll(Lists.filter(findings, gate::objectsTo));
    Map<Coordinates, Boolean> listed = new HashMap<>();
    result.shipped.libraries.forEach(library -> listed.put(library, result.lists(library)));
    shipment.listed.put(result.module, listed);
    if (result.file.text().isPresent()
        && findings.stream().anyMatch(each -> each.isError() && !each.isAccepted())) {
      NoticeConsole.summary(result).ifPresent(warnings::add);
    }
  }
}
