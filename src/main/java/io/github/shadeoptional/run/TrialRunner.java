package io.github.shadeoptional.run;

import static java.util.Collections.emptySet;
import static java.util.Collections.singleton;

import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.jar.JarInspector;
import io.github.shadeoptional.jar.TriedJar;
import io.github.shadeoptional.project.prediction.BuiltJar;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.maven.SessionValues;
import io.github.shadeoptional.run.baseline.Claim;
import io.github.shadeoptional.run.workspace.JarParameters;
import io.github.shadeoptional.run.workspace.MavenSurefire;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Runs a module's tests on its jars, for try-jar, fix-jar and report. */
public final class TrialRunner {
  public static final String GOAL = "try-jar";

  private final GoalCall call;

  TrialRunner(GoalCall call) {
    this.call = call;
  }

  /** Those of the executions that are not skipped. */
  public List<JarParameters> parametersOf(ReactorModule module) {
    return Lists.map(call.executionsOf(GOAL, module), each -> call.jars.parametersOf(each, module));
  }

  /** For jars that are ready. What the baseline accepts is marked. */
  public List<TriedJar> run(BuiltJars built, JarParameters parameters) {
    built.requireEachPatternToMatch(parameters);
    ReactorModule module = built.build.module;
    List<TriedJar> results = new ArrayList<>();
    for (BuiltJar jar : Lists.filter(built.all, parameters::chooses)) {
      once(built.view, jar, parameters)
          .ifPresent(
              tried -> {
                List<Finding> findings =
                    Lists.map(tried.findings(), each -> call.jars.asFarAsEditable(each, module));
                // The lines of a jar that was not tried are kept.
                Set<String> judged =
                    tried.tried() > 0 || !findings.isEmpty()
                        ? singleton(jar.label(module.coordinates.version()))
                        : emptySet();
                Claim claim =
                    Claim.of(
                            module.coordinates,
                            parameters.execution.name,
                            parameters.execution.others.keySet())
                        .onlyJars(judged);
                results.add(tried.with(call.settle(parameters.execution, claim, findings)));
              });
    }
    return results;
  }

  /** Whether this build has tried the module's jars already. */
  boolean hasRun(BuiltJars built, JarParameters parameters) {
    return built.all.stream()
        .anyMatch(jar -> known().containsKey(built.view.keyOf(jar, parameters)));
  }

  /** For fix-jar: the findings as they are, whatever the baseline says. */
  public List<TriedJar> find(ModuleView view) {
    Map<String, TriedJar> byFile = new LinkedHashMap<>();
    for (JarParameters each : parametersOf(view.build.module)) {
      for (BuiltJar jar : Lists.filter(view.files.jarsOf(view.build.module), each::chooses)) {
        once(view, jar, each).ifPresent(tried -> byFile.putIfAbsent(tried.file(), tried));
      }
    }
    return new ArrayList<>(byFile.values());
  }

  /** One build tries a jar once. */
  private Optional<TriedJar> once(ModuleView view, BuiltJar jar, JarParameters parameters) {
    return Lazy.in(known(), view.keyOf(jar, parameters), () -> tryTests(view, jar, parameters));
  }

  private Optional<TriedJar> tryTests(ModuleView view, BuiltJar jar, JarParameters parameters) {
    if (!JarInspector.isWorthTrying(jar, view.build, view.builds, view.files)) {
      return Optional.empty();
    }
    MavenSurefire surefire = new MavenSurefire(view.build, call.workspace, call.console);
    Optional<String> skipped = surefire.whySkipped();
    if (skipped.isPresent()) {
      return Optional.of(TriedJar.notTried(view.files.nameOf(jar.file), skipped.get()));
    }
    return Optional.of(
        JarInspector.tryTests(
            jar,
            view.build,
            view.builds,
            view.files,
            parameters.settings,
            surefire,
            () -> call.jars.findingsIn(jar, view)));
  }

  private Map<List<Object>, Optional<TriedJar>> known() {
    return SessionValues.of(call.session, TrialRunner.class, ConcurrentHashMap::new);
  }
}
