package io.github.shadeoptional.run;

import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.BundlerEdit;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.jar.InspectedJar;
import io.github.shadeoptional.jar.JarInspector;
import io.github.shadeoptional.jar.fix.JarMender;
import io.github.shadeoptional.jar.fix.ShadeUser;
import io.github.shadeoptional.leak.rule.Rule;
import io.github.shadeoptional.leak.rule.Settings;
import io.github.shadeoptional.project.bundler.config.ConfigurationTrees;
import io.github.shadeoptional.project.prediction.BuiltJar;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.run.workspace.CheckExecution;
import io.github.shadeoptional.run.workspace.JarLocator;
import io.github.shadeoptional.run.workspace.JarParameters;
import io.github.shadeoptional.run.workspace.MavenShadeUser;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Asks whether a module's jars work, for check-jar, fix-jar, report and the advice of check. */
public final class JarRunner {
  public static final String GOAL = "check-jar";

  private final GoalCall call;

  JarRunner(GoalCall call) {
    this.call = call;
  }

  /** Those of the executions that are not skipped. */
  public List<JarParameters> parametersOf(ReactorModule module) {
    return Lists.map(call.executionsOf(GOAL, module), each -> parametersOf(each, module));
  }

  JarParameters parametersOf(CheckExecution execution, ReactorModule module) {
    Settings leaks = leakSettingsOf(module);
    Supplier<ModuleBuild> build = new Lazy<>(() -> call.scope.builds.of(module));
    return new JarParameters(
        execution,
        (jar, library) -> (jar.isMain || leaks.allJars) && Rule.leaks(build.get(), library, leaks),
        leaks.optionalValue);
  }

  /** The same for each goal, so that all come to one verdict on a jar. */
  private Settings leakSettingsOf(ReactorModule module) {
    return CheckExecution.allOf(
            call.workspace.parameters(call.reactor.project(module)), LeakRunner.GOAL)
        .stream()
        .map(CheckExecution::settings)
        .filter(each -> !each.skip)
        .reduce(Settings::or)
        .orElse(Settings.SKIPPED);
  }

  public BuiltJars builtBy(ReactorModule module) {
    return new BuiltJars(module, call, JarLocator.Search.DOWNLOAD);
  }

  /**
   * For jars that are ready. What the baseline accepts is marked, and fix-jar is named only where
   * it can edit.
   */
  public JarCheck run(BuiltJars built, JarParameters parameters) {
    JarCheck check = find(built, parameters);
    List<Finding> findings =
        Lists.map(check.findings(), each -> asFarAsEditable(each, built.build.module));
    check.replaceFindings(call.settle(parameters.execution, check.claim(), findings));
    return check;
  }

  private JarCheck find(BuiltJars built, JarParameters parameters) {
    ReactorModule module = built.build.module;
    // A parent's patterns are for its modules, and try-jar may need some that reading does not.
    boolean sharesIgnores =
        call.reactor.isParent(module) || call.parameters(module, GOAL).binds(TrialRunner.GOAL);
    return new JarCheck(
        built,
        parameters,
        inspect(built, parameters, parameters::chooses),
        onClassPath(built.view),
        sharesIgnores);
  }

  /**
   * Only a module that depends on one which bundles can have any, so the others collect no graph.
   */
  private List<Finding> onClassPath(ModuleView view) {
    Set<ReactorModule> upstream =
        Lists.closure(
            call.reactor.declaredSiblings(view.build.module), call.reactor::declaredSiblings);
    try {
      boolean mayHave =
          upstream.stream()
              .anyMatch(sibling -> !view.builds.of(sibling).jars.intoAnyJar().isEmpty());
      return mayHave
          ? JarInspector.inspectClassPath(view.build, view.builds, view.files)
          : emptyList();
    } catch (CannotJudgeException e) {
      Finding unread =
          Finding.warning(
              FindingKind.NOT_INSPECTED,
              "class path",
              view.build.module.pom,
              "the class path was not compared with the jars of the siblings: " + e.explanation());
      return singletonList(unread.in(view.build.module.coordinates.key()));
    }
  }

  /** Whether the whole rule is applied to the main jar, which then says all that the jar lacks. */
  boolean hasVerdictOnMainJar(ReactorModule module) {
    BuiltJars built = builtBy(module);
    for (JarParameters each : parametersOf(module)) {
      Predicate<BuiltJar> isChosen = jar -> jar.isMain && each.chooses(jar) && built.isReady(jar);
      if (inspect(built, each, isChosen).stream().anyMatch(InspectedJar::isMain)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Those in the chosen jars that are ready, without any download, and also where check-jar is
   * skipped.
   */
  List<Finding> findingsAtHand(ReactorModule module, Predicate<BuiltJar> isChosen) {
    BuiltJars built = new BuiltJars(module, call, JarLocator.Search.LOCAL);
    CheckExecution first = CheckExecution.allOf(call.parameters(module, GOAL), GOAL).get(0);
    return Lists.flatMap(
        inspect(built, parametersOf(first, module), isChosen.and(built::isReady)),
        InspectedJar::findings);
  }

  /** For fix-jar: also those that the baseline accepts, but no kind that is skipped. */
  public List<Finding> printedFindings(ModuleView view) {
    Map<String, Finding> byId = new LinkedHashMap<>();
    for (JarParameters each : parametersOf(view.build.module)) {
      for (BuiltJar jar : Lists.filter(view.files.jarsOf(view.build.module), each::chooses)) {
        List<Finding> found =
            inspect(jar, view, each).map(InspectedJar::findings).orElse(emptyList());
        Lists.filter(found, each.execution.values.gate()::prints)
            .forEach(finding -> byId.putIfAbsent(finding.id(), finding));
      }
    }
    return new ArrayList<>(byId.values());
  }

  /** What the executions that choose the jar find there, whatever the baseline says. */
  List<Finding> findingsIn(BuiltJar jar, ModuleView view) {
    List<Finding> findings = new ArrayList<>();
    for (JarParameters each :
        Lists.filter(parametersOf(view.build.module), it -> it.chooses(jar))) {
      inspect(jar, view, each).ifPresent(result -> findings.addAll(result.findings()));
    }
    return findings;
  }

  private List<InspectedJar> inspect(
      BuiltJars built, JarParameters parameters, Predicate<BuiltJar> isChosen) {
    List<InspectedJar> results = new ArrayList<>();
    for (BuiltJar jar : Lists.filter(built.all, isChosen)) {
      inspect(jar, built.view, parameters)
          .ifPresent(
              result ->
                  results.add(result.toBuilder().judgedBy(parameters.execution.name).build()));
    }
    return results;
  }

  private Optional<InspectedJar> inspect(BuiltJar jar, ModuleView view, JarParameters parameters) {
    return JudgedJars.of(call.session)
        .once(
            jar,
            parameters,
            view,
            () ->
                JarInspector.inspect(
                    jar, view.build, view.builds, view.files, parameters.settings));
  }

  Finding asFarAsEditable(Finding finding, ReactorModule module) {
    List<BundlerEdit> edits = finding.remedy().edits();
    ShadeUser user = new MavenShadeUser(module, call.workspace, module::equals);
    try {
      if (edits.isEmpty()
          || new JarMender(singletonList(user), unused -> edits, ConfigurationTrees::merge)
              .mend(user, edits)) {
        return finding;
      }
    } catch (FileAccessException e) {
      call.reactor.debug.log("The POM of " + module.name() + " cannot be edited.", e);
    }
    return finding.toBuilder().remedy(finding.remedy().byHand()).build();
  }
}
