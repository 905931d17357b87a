package io.github.shadeoptional.mojo.goal;

import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.edit.OutputFiles;
import io.github.shadeoptional.leak.fix.search.Access;
import io.github.shadeoptional.leak.wording.Wording;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.maven.LocationReader;
import io.github.shadeoptional.report.Answer;
import io.github.shadeoptional.report.ModuleReport;
import io.github.shadeoptional.report.Report;
import io.github.shadeoptional.report.Reporter;
import io.github.shadeoptional.report.console.NoticeConsole;
import io.github.shadeoptional.report.console.ReportConsole;
import io.github.shadeoptional.report.html.HtmlReport;
import io.github.shadeoptional.report.json.ReportJson;
import io.github.shadeoptional.report.json.Sarif;
import io.github.shadeoptional.run.BaselineFile;
import io.github.shadeoptional.run.GoalCall;
import io.github.shadeoptional.run.JarRunner;
import io.github.shadeoptional.run.LeakRunner;
import io.github.shadeoptional.run.NoticeRunner;
import io.github.shadeoptional.run.ReactorGate;
import io.github.shadeoptional.run.Survey;
import io.github.shadeoptional.run.workspace.JarLocator;
import io.github.shadeoptional.run.workspace.ModuleParameters;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.apache.maven.doxia.sink.Sink;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;

/** The goal report, and its page in the Maven site. */
public final class ReportGoal extends Goal {
  public ReportGoal(GoalCall call) {
    super(call);
  }

  public void run(boolean failOnLeak, boolean failOnFault) throws MojoFailureException {
    List<ReactorModule> modules = unskipped(call.session.getProjects());
    if (modules.isEmpty()) {
      console.info("The report is skipped.");
      return;
    }
    tellReactor();
    if (!call.session.isOffline()) {
      console.info(
          "The report reads the libraries' jars, to tell what is relocated and what fix would edit. On a first run it may download hundreds.");
    }
    ReactorModule root = reactor.module(reactor.rootProject().orElse(call.project));
    Survey survey = new Survey(call, modules);
    Report report = report(root, call.session.getProjects(), survey);
    for (ModuleReport module : report.modules) {
      console.debug(
          () ->
              Lists.map(
                  module.result.judgements, each -> module.name() + ": " + Wording.explain(each)));
    }
    tell(report, root);
    List<String> failures = new ArrayList<>();
    if (!report.unresolved.isEmpty()) {
      failures.add(
          Words.count(report.unresolved.size(), "module") + " could not be judged; see above.");
    }
    if (failOnLeak && survey.gate.leaksIn(modules) > 0) {
      failures.add(Answer.allOf(report, commands::of).get(0).explanation);
    }
    if (failOnFault) {
      ReportConsole.printObjections(survey.gate, console);
      failures.addAll(sentencesOf(survey.gate));
    }
    if (!failures.isEmpty()) {
      throw new MojoFailureException(String.join(" ", failures));
    }
  }

  private static List<String> sentencesOf(ReactorGate gate) {
    List<String> sentences = new ArrayList<>();
    if (!gate.faults.isEmpty()) {
      sentences.add("The jars and the NOTICE files have " + CheckFailure.count(gate.faults) + '.');
    }
    gate.obstacles.stream().findFirst().ifPresent(sentences::add);
    return sentences;
  }

  /** A module is left out if the report is skipped there, and each of the checks. */
  private List<ReactorModule> unskipped(Collection<MavenProject> projects) {
    boolean isOff =
        call.workspace.configurations(call.project).of(call.execution).child("skip").flag(false);
    List<ReactorModule> modules = new ArrayList<>();
    for (ReactorModule module : Lists.map(projects, reactor::module)) {
      List<String> checks =
          isOff
              ? singletonList(LeakRunner.GOAL)
              : asList(LeakRunner.GOAL, JarRunner.GOAL, NoticeRunner.GOAL);
      if (checks.stream().anyMatch(check -> !call.executionsOf(check, module).isEmpty())) {
        modules.add(module);
      }
    }
    return modules;
  }

  private Report report(ReactorModule top, Collection<MavenProject> projects, Survey survey) {
    Function<ReactorModule, Access> access = call.workspace.access(projects);
    Reporter reporter =
        new Reporter(
            call.scope.builds,
            call.leaks.advisor(JarLocator.Search.DOWNLOAD),
            call.leaks.settingsOfAllModules(),
            module -> access.apply(module) == Access.SELECTED);
    Report report =
        reporter.report(
            top.name(), survey.shipment, () -> call.leaks.plan(projects), call.workspace.progress);
    survey.faultyLists.forEach(
        list ->
            NoticeConsole.summary(list).ifPresent(warning -> report.warn(singletonList(warning))));
    for (ModuleReport failing : report.failing()) {
      ReactorModule module = failing.result.module;
      report.baselines.put(module, leaks -> call.leaks.markAccepted(module, leaks));
    }
    return report;
  }

  private void tell(Report report, ReactorModule root) {
    LocationReader locations = reactor.locations();
    Path directory = inBuildDirectory(root, "shade-optional");
    Path page = directory.resolve("report.html");
    OutputFiles.write(directory.resolve("report.json"), ReportJson.of(report));
    OutputFiles.write(
        directory.resolve("report.sarif"),
        Sarif.of(report, locations.root(), call.execution.getVersion(), commands.of("fix")));
    OutputFiles.write(page, HtmlReport.of(report, commands::of));
    ModuleParameters parameters = call.parameters(root, LeakRunner.GOAL);
    ReportConsole.print(report, commands::of, parameters.settings()::prints, console);
    console.info(
        "Paths and edits: "
            + locations.nameOf(page)
            + ", with report.json and report.sarif beside it.");
    if (reactor.unseen().isEmpty()) {
      Set<String> modules =
          Lists.mapToSet(reactor.modules(), each -> each.coordinates.key().withoutType());
      BaselineFile.printStale(
          new BaselineFile(parameters, reactor).read().linesOfOtherModules(modules), console);
    }
  }

  public boolean hasSitePage() {
    return !unskipped(modulesOfSite()).isEmpty();
  }

  public void writeSitePage(String title, Sink sink) {
    Survey survey = new Survey(call, unskipped(modulesOfSite()));
    SitePage.write(report(call.module(), modulesOfSite(), survey), title, commands::of, sink);
  }

  /** A site's page covers its module and those beneath it. */
  private List<MavenProject> modulesOfSite() {
    if (call.project.isExecutionRoot() && !call.project.getModules().isEmpty()) {
      return call.session.getProjects();
    }
    List<MavenProject> modules = new ArrayList<>(singletonList(call.project));
    modules.addAll(
        call.project.getCollectedProjects() == null
            ? emptyList()
            : call.project.getCollectedProjects());
    return modules;
  }
}
