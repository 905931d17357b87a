package io.github.shadeoptional.mojo;

import static java.lang.String.format;
import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.Console;
import io.github.shadeoptional.common.GoalException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Option;
import io.github.shadeoptional.common.Progress;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.edit.OutputFiles;
import io.github.shadeoptional.jar.InspectedJar;
import io.github.shadeoptional.leak.advice.Advisor;
import io.github.shadeoptional.leak.advice.Attempts;
import io.github.shadeoptional.leak.advice.JarEvidence;
import io.github.shadeoptional.leak.fix.search.Access;
import io.github.shadeoptional.leak.fix.search.Planner;
import io.github.shadeoptional.leak.rule.Settings;
import io.github.shadeoptional.leak.usage.CodeIndex;
import io.github.shadeoptional.leak.wording.Wording;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.maven.LocationReader;
import io.github.shadeoptional.project.reactor.maven.MavenReactor;
import io.github.shadeoptional.report.Answer;
import io.github.shadeoptional.report.ModuleReport;
import io.github.shadeoptional.report.Report;
import io.github.shadeoptional.report.Reporter;
import io.github.shadeoptional.report.Shipment;
import io.github.shadeoptional.report.console.ReportConsole;
import io.github.shadeoptional.report.html.HtmlReport;
import io.github.shadeoptional.report.json.ReportJson;
import io.github.shadeoptional.report.json.Sarif;
import io.github.shadeoptional.run.workspace.GoalScope;
import io.github.shadeoptional.run.workspace.JarLocator;
import io.github.shadeoptional.run.workspace.JarParameters;
import io.github.shadeoptional.run.workspace.MavenComponents;
import java.io.File;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import javax.inject.Inject;
import org.apache.maven.doxia.sink.Sink;
import org.apache.maven.doxia.sink.SinkFactory;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.reporting.MavenMultiPageReport;
import org.apache.maven.reporting.MavenReportException;

/**
 * Judges the whole reactor at once and shows whom each leak harms: on the console, as JSON, SARIF
 * and HTML under the root's <code>target/shade-optional</code>, and in the Maven site.
 *
 * @since 0.1.0
 */
@Mojo(name = "report", aggregator = true, threadSafe = true)
@SuppressWarnings("deprecation") // Older site plugins need MavenMultiPageReport and getOutputName.
public final class ReportMojo extends JudgingGoal implements MavenMultiPageReport {
  /**
   * With <code>true</code>, the goal fails after writing the reports if there is a leak.
   *
   * @since 0.1.0
   */
  @Parameter(property = "shade-optional.failOnLeak", defaultValue = "false")
  boolean failOnLeak;

  /**
   * With <code>true</code>, the goal judges the jars itself, and fails after writing the reports if
   * a jar or a NOTICE has an error, or if a jar has not been built.
   *
   * @since 0.5.0
   */
  @Parameter(property = "shade-optional.failOnFault", defaultValue = "false")
  boolean failOnFault;

  /**
   * The file of the findings that are accepted for now, relative to the reactor's root. By default,
   * that is <code>shade-optional-baseline.txt</code>.
   *
   * @since 0.5.0
   */
  @Parameter(property = "shade-optional.baselineFile")
  String baselineFile;

  @Parameter(defaultValue = "${project.reporting.outputDirectory}", readonly = true)
  private File siteDirectory;

  @Inject
  public ReportMojo(MavenComponents tools) {
    super(tools);
  }

  @Override
  void run(GoalScope scope, Console console) throws MojoFailureException {
    if (skipsAll(session.getProjects())) {
      console.info("The report is skipped.");
      return;
    }

    tellReactor(console);
    if (!session.isOffline()) {
      console.info(
          "The report reads the libraries' jars, to tell what is relocated and what fix would edit. On a first run it may download hundreds.");
    }
    MavenProject root = workspace().reactor.rootProject().orElse(project);
    Report report = report(scope, root, session.getProjects(), failOnFault);
    if (getLog().isDebugEnabled()) {
      report.modules.forEach(
          module ->
              module.result.judgements.forEach(
                  each -> getLog().debug(module.name() + ": " + Wording.explain(each))));
    }
    tell(report, Paths.get(root.getBuild().getDirectory(), "shade-optional"), console);

    Set<String> modules =
        Lists.mapToSet(workspace().reactor.modules(), each -> each.coordinates.key().withoutType());
    if (workspace().reactor.unseen().isEmpty()) {
      BaselineFile.printStale(
          new BaselineFile(parameters(root), workspace().reactor)
              .read()
              .linesOfOtherModules(modules),
          console);
    }
    if (failOnFault) {
      ReportConsole.printObjections(report, console);
    }
    List<String> failures = failuresOf(report);
    if (!failures.isEmpty()) {
      throw new MojoFailureException(String.join(" ", failures));
    }
  }

  private List<String> failuresOf(Report report) {
    List<String> sentences = new ArrayList<>();
    if (!report.unresolved.isEmpty()) {
      sentences.add(
          Words.count(report.unresolved.size(), "module") + " could not be judged; see above.");
    }
    if (failOnLeak && report.newLeaks() > 0) {
      sentences.add(Answer.allOf(report, commands()::of).get(0).explanation);
    }
    if (failOnFault && !report.shipment.objections.isEmpty()) {
      sentences.add(
          "The jars and the NOTICE files have "
              + CheckFailure.count(report.shipment.objections)
              + '.');
    }
    if (failOnFault && !report.shipment.jarsNotJudged.isEmpty()) {
      sentences.add(
          format(
              "The jars of %s are not judged. Put the phase package before this goal.",
              Words.firstOf(Lists.map(report.shipment.jarsNotJudged, ReactorModule::name), 3)));
    }
    return sentences;
  }

  private void tell(Report report, Path directory, Console console) {
    LocationReader locations = workspace().reactor.locations();
    String fixCommand = commands().of("fix");
    Path page = directory.resolve("report.html");
    OutputFiles.write(directory.resolve("report.json"), ReportJson.of(report));
    OutputFiles.write(
        directory.resolve("report.sarif"),
        Sarif.of(report, locations.root(), execution.getVersion(), fixCommand));
    OutputFiles.write(page, HtmlReport.of(report, commands()::of));
    ReportConsole.print(report, commands()::of, parameters(project).settings()::prints, console);
    console.info(
        "Paths and edits: "
            + locations.nameOf(page)
            + ", with report.json and report.sarif beside it.");
  }

  private boolean skipsAll(Collection<MavenProject> modules) {
    return modules.stream().allMatch(module -> parameters(module).flag(Option.SKIP));
  }

  private Report report(
      GoalScope scope, MavenProject top, Collection<MavenProject> projects, boolean isGate) {
    MavenReactor reactor = workspace().reactor;
    Progress progress = workspace().progress;
    ReactorBuild builds = scope.builds;
    Function<ReactorModule, Settings> settings = settingsOfAllModules();
    List<ReactorModule> modules =
        Lists.filter(Lists.map(projects, reactor::module), module -> !settings.apply(module).skip);

    Shipment shipment = new Shipment();
    Attempts attempts = new Attempts(reactor.module(top).pom, builds.debug);
    ShipmentSurvey survey = new ShipmentSurvey(workspace(), scope, shipment, attempts);
    modules.forEach(module -> survey.addJars(module, isGate));
    survey.addNotices(modules);

    CodeIndex code = scope.code(JarLocator.Search.DOWNLOAD);
    Function<ReactorModule, Access> access = workspace().access(projects);
    Advisor advisor = new Advisor(builds, code, build -> evidenceOfJar(build, shipment, scope));
    Report report =
        new Reporter(builds, advisor, settings, module -> access.apply(module) == Access.SELECTED)
            .report(
                top.getArtifactId(),
                shipment,
                () -> new Planner(builds, code, settings, access, progress).plan(),
                progress);
    // A module that cannot be judged at all has an error of its own.
    report.unresolved.forEach(
        each ->
            shipment.objections.removeIf(
                finding -> finding.module().equals(each.module.coordinates.key().withoutType())));
    report.warn(Lists.concat(survey.warnings, attempts.failures));
    for (ModuleReport module : report.failing()) {
      report.baselines.put(
          module.result.module,
          new BaselineFile(parameters(reactor.project(module.result.module)), reactor).read()
              ::accepting);
    }
    return report;
  }

  private JarEvidence evidenceOfJar(ModuleBuild build, Shipment shipment, GoalScope scope) {
    if (shipment.jars.getOrDefault(build.module, emptyList()).stream()
        .anyMatch(InspectedJar::isMain)) {
      return JarEvidence.TOLD_ELSEWHERE;
    }
    JarParameters parameters =
        JarParameters.of(parameters(workspace().reactor.project(build.module)), "").get(0);
    return JarEvidence.of(
        build, scope.builds, scope.files(JarLocator.Search.LOCAL), parameters.settings());
  }

  /** A site's page covers its module and those beneath it. */
  private List<MavenProject> modulesOfSite() {
    if (project.isExecutionRoot() && !project.getModules().isEmpty()) {
      return session.getProjects();
    }
    List<MavenProject> modules = new ArrayList<>(singletonList(project));
    modules.addAll(
        project.getCollectedProjects() == null ? emptyList() : project.getCollectedProjects());
    return modules;
  }

  @Override
  public boolean canGenerateReport() {
    return !skipsAll(modulesOfSite());
  }

  @Override
  public void generate(Sink sink, Locale locale) throws MavenReportException {
    try (GoalScope scope = workspace().open()) {
      SitePage.write(
          report(scope, project, modulesOfSite(), false), getName(locale), commands()::of, sink);
    } catch (GoalException e) {
      throw new MavenReportException(e.explanation(), e);
    }
  }

  /** The one method by which maven-site-plugin 3.x passes a sink both before and after Doxia 2. */
  @Override
  public void generate(Sink sink, SinkFactory factory, Locale locale) throws MavenReportException {
    generate(sink, locale);
  }

  @Override
  public String getOutputName() {
    return "shade-optional";
  }

  @Override
  public String getCategoryName() {
    return CATEGORY_PROJECT_REPORTS;
  }

  @Override
  public String getName(Locale locale) {
    return "Bundled Dependencies";
  }

  @Override
  public String getDescription(Locale locale) {
    return "Bundled dependencies that modules still pass on to their siblings.";
  }

  @Override
  public void setReportOutputDirectory(File directory) {
    siteDirectory = directory;
  }

  @Override
  public File getReportOutputDirectory() {
    return siteDirectory;
  }

  @Override
  public boolean isExternalReport() {
    return false;
  }
}
