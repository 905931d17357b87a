package io.github.shadeoptional.mojo;

import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.advice.Advisor;
import io.github.shadeoptional.advice.Attempts;
import io.github.shadeoptional.advice.JarEvidence;
import io.github.shadeoptional.common.GoalException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Progress;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.files.OutputFiles;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.fix.search.Access;
import io.github.shadeoptional.fix.search.Planner;
import io.github.shadeoptional.inspection.InspectedJar;
import io.github.shadeoptional.prediction.ReactorBuild;
import io.github.shadeoptional.reactor.ReactorModule;
import io.github.shadeoptional.reactor.maven.LocationReader;
import io.github.shadeoptional.report.Report;
import io.github.shadeoptional.report.Reporter;
import io.github.shadeoptional.report.Summary;
import io.github.shadeoptional.report.Wording;
import io.github.shadeoptional.report.console.Console;
import io.github.shadeoptional.report.console.NoticeConsole;
import io.github.shadeoptional.report.console.ReportConsole;
import io.github.shadeoptional.report.html.HtmlReport;
import io.github.shadeoptional.report.json.JarsJson;
import io.github.shadeoptional.report.json.ReportJson;
import io.github.shadeoptional.report.json.Sarif;
import io.github.shadeoptional.rule.Option;
import io.github.shadeoptional.rule.Settings;
import io.github.shadeoptional.usage.CodeIndex;
import io.github.shadeoptional.workspace.GoalScope;
import io.github.shadeoptional.workspace.JarLocator;
import io.github.shadeoptional.workspace.MavenComponents;
import io.github.shadeoptional.workspace.MavenNotices;
import java.io.File;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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
public final class ReportMojo extends JudgingGoal implements MavenMultiPageReport {
  /**
   * With <code>true</code>, the goal fails after writing the reports if there is a leak.
   *
   * @since 0.1.0
   */
  @Parameter(property = "shade-optional.failOnLeak", defaultValue = "false")
  boolean failOnLeak;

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
    Report report = report(scope, root, session.getProjects());
    if (getLog().isDebugEnabled()) {
      report.modules.forEach(
          module ->
              module.result.judgements.forEach(
                  each -> getLog().debug(module.name() + ": " + Wording.explain(each))));
    }
    tell(report, Paths.get(root.getBuild().getDirectory(), "shade-optional"), console);

    if (!report.unresolved.isEmpty()) {
      throw new MojoFailureException(
          Words.count(report.unresolved.size(), "module") + " could not be judged; see above.");
    }
    if (failOnLeak && report.violations() > 0) {
      throw new MojoFailureException(Summary.headline(report));
    }
  }

  private void tell(Report report, Path directory, Console console) {
    LocationReader locations = workspace().reactor.locations();
    String fixCommand = commands().of("fix");
    Path page = directory.resolve("report.html");
    OutputFiles.write(directory.resolve("report.json"), ReportJson.of(report));
    OutputFiles.write(
        directory.resolve("report.sarif"),
        Sarif.of(report, locations.root(), execution.getVersion(), fixCommand));
    OutputFiles.write(page, HtmlReport.of(report, fixCommand));
    ReportConsole.print(report, fixCommand, parameters(project).settings()::prints, console);
    console.info(
        "Paths and edits: "
            + locations.nameOf(page)
            + ", with report.json and report.sarif beside it.");
  }

  private boolean skipsAll(Collection<MavenProject> modules) {
    return modules.stream().allMatch(module -> parameters(module).flag(Option.SKIP));
  }

  private Report report(GoalScope scope, MavenProject top, Collection<MavenProject> modules) {
    Progress progress = workspace().progress;
    ReactorBuild builds = scope.builds;
    CodeIndex code = scope.code(JarLocator.Search.DOWNLOAD);
    Function<ReactorModule, Settings> settings = settingsOfAllModules();
    Function<ReactorModule, Access> access = workspace().access(modules);
    Map<ReactorModule, List<InspectedJar>> jars = new LinkedHashMap<>();
    List<Finding> unlisted = new ArrayList<>();
    MavenNotices notices =
        new MavenNotices(
            workspace().reactor,
            builds,
            module -> workspace().parameters(module).following("check-notice"));
    Attempts attempts = new Attempts(workspace().reactor.module(top).pom, builds.debug);
    for (ReactorModule module : Lists.map(modules, workspace().reactor::module)) {
      List<InspectedJar> found =
          settings.apply(module).skip
              ? emptyList()
              : attempts.orElse(
                  "what check-jar has found", () -> storedFindings(module, scope), emptyList());
      if (!settings.apply(module).skip) {
        attempts
            .orElse(
                "what the NOTICE lacks",
                () -> unlistedIn(module, notices),
                Optional.<Finding>empty())
            .ifPresent(unlisted::add);
      }
      if (!found.isEmpty()) {
        jars.put(module, found);
      }
    }
    Advisor advisor =
        new Advisor(
            builds,
            code,
            build ->
                hasMainJar(jars.getOrDefault(build.module, emptyList()))
                    ? JarEvidence.TOLD_ELSEWHERE
                    : JarEvidence.of(
                        build,
                        builds,
                        scope.files(JarLocator.Search.LOCAL),
                        parameters(workspace().reactor.project(build.module)).jarSettings()));
    return new Reporter(
            builds, advisor, settings, module -> access.apply(module) == Access.SELECTED)
        .report(
            top.getArtifactId(),
            () -> new Planner(builds, code, settings, access, progress).plan(),
            progress)
        .with(jars, Lists.concat(unlisted, attempts.failures));
  }

  private static boolean hasMainJar(List<InspectedJar> jars) {
    return jars.stream().anyMatch(InspectedJar::isMain);
  }

  private static Optional<Finding> unlistedIn(ReactorModule module, MavenNotices notices) {
    return notices.isSkipped(module) || !notices.fileOf(module).text().isPresent()
        ? Optional.empty()
        : notices.check.of(module).flatMap(NoticeConsole::summary);
  }

  /** What check-jar has written, unless a jar has been built since. */
  private List<InspectedJar> storedFindings(ReactorModule module, GoalScope scope) {
    File json =
        new File(workspace().reactor.project(module).getBuild().getDirectory(), JarsJson.FILE);
    return json.isFile()
            && scope.files(JarLocator.Search.NONE).jarsOf(module).stream()
                .allMatch(jar -> jar.file.toFile().lastModified() <= json.lastModified())
        ? JarsJson.read(json.toPath(), workspace().reactor.locations().root())
        : emptyList();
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
      SitePage.write(report(scope, project, modulesOfSite()), getName(locale), sink);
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
  @SuppressWarnings("deprecation") // Older site plugins know no other way to ask.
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
