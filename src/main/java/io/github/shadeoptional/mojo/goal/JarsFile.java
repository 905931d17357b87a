package io.github.shadeoptional.mojo.goal;

import static java.util.Arrays.asList;

import io.github.shadeoptional.common.Console;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.edit.OutputFiles;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.jar.InspectedJar;
import io.github.shadeoptional.jar.TriedJar;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.maven.SessionValues;
import io.github.shadeoptional.report.json.JarsJson;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One module's shade-optional-jars.json, which has the results of the executions that this build
 * has run.
 */
final class JarsFile {
  private final Map<String, List<InspectedJar>> jars = new TreeMap<>();
  private final Map<String, List<Finding>> others = new TreeMap<>();
  private final Map<String, List<TriedJar>> trials = new TreeMap<>();
  private final ReactorModule module;
  private final Path file;

  private JarsFile(ReactorModule module, Path file) {
    this.module = module;
    this.file = file;
  }

  static JarsFile of(ReactorModule module, Goal goal) {
    Path file = goal.inBuildDirectory(module, JarsJson.FILE);
    return SessionValues.of(
        goal.call.session, asList(JarsFile.class, file), () -> new JarsFile(module, file));
  }

  /** So that a goal that cannot come to a verdict leaves no old one behind. */
  void forget(String execution, Console console) {
    jars.remove(execution);
    others.remove(execution);
    write(false, console);
  }

  /** An empty list says that a module which {@code bundles} has been judged. */
  void put(
      String execution,
      List<InspectedJar> results,
      List<Finding> more,
      boolean bundles,
      Console console) {
    jars.put(execution, results);
    others.put(execution, more);
    write(bundles, console);
  }

  void putTrials(String execution, List<TriedJar> results, Console console) {
    trials.put(execution, results);
    write(!jars.isEmpty(), console);
  }

  private void write(boolean evenIfEmpty, Console console) {
    List<InspectedJar> allJars = Lists.flatMap(jars.values(), each -> each);
    List<Finding> allOthers =
        Lists.mapDistinct(Lists.flatMap(others.values(), each -> each), each -> each);
    List<TriedJar> allTrials = Lists.flatMap(trials.values(), each -> each);
    boolean hasNothingToSay =
        allJars.isEmpty() && allTrials.isEmpty() && allOthers.isEmpty() && !evenIfEmpty;
    OutputFiles.replace(
        file,
        hasNothingToSay ? "" : JarsJson.of(module, allJars, allOthers, allTrials),
        console::warn);
  }
}
