package io.github.shadeoptional.mojo;

import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.fix.Access;
import io.github.shadeoptional.fix.Planner;
import io.github.shadeoptional.graph.Locations;
import io.github.shadeoptional.model.BadInputException;
import io.github.shadeoptional.model.Progress;
import io.github.shadeoptional.model.ReactorModule;
import io.github.shadeoptional.model.Settings;
import io.github.shadeoptional.model.Words;
import io.github.shadeoptional.report.Console;
import io.github.shadeoptional.report.HtmlReport;
import io.github.shadeoptional.report.OutputFiles;
import io.github.shadeoptional.report.Sarif;
import io.github.shadeoptional.report.SurveyJson;
import io.github.shadeoptional.report.SurveyText;
import io.github.shadeoptional.rule.Builds;
import io.github.shadeoptional.survey.Survey;
import io.github.shadeoptional.survey.Surveyor;
import java.io.File;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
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
public final class ReportMojo extends AbstractGoal implements MavenMultiPageReport {
  /**
   * With <code>true</code>, the goal fails after writing the reports if there is a leak.
   *
   * @since 0.1.0
   */
  @Parameter(property = "shade-optional.failOnLeak", defaultValue = "false")
  private boolean failOnLeak;

  @Parameter(defaultValue = "${plugin.version}", readonly = true, required = true)
  private String pluginVersion;

  @Parameter(defaultValue = "${project.reporting.outputDirectory}", readonly = true)
  private File siteDirectory;

  @Inject
  public ReportMojo(Tools tools) {
    super(tools);
  }

  @Override
  void run(Console console) throws MojoFailureException {
    if (skipsAll(session.getProjects())) {
      console.info("The report is skipped.");
      return;
    }
    boolean failing = parameters(project).ownFlag("failOnLeak", failOnLeak);
    Path rootDirectory = workspace().reactor.locations().root();
    MavenProject root =
        session.getAllProjects().stream()
            .filter(each -> rootDirectory.equals(Locations.sourcePom(each).getParent()))
            .findFirst()
            .orElse(project);
    tellReactor(console);
    String fixCommand = commands().of("fix");
    Survey survey = survey(root, session.getProjects());

    Path directory = Paths.get(root.getBuild().getDirectory(), "shade-optional");
    OutputFiles.write(directory.resolve("report.json"), SurveyJson.of(survey));
    OutputFiles.write(
        directory.resolve("report.sarif"),
        Sarif.of(survey, rootDirectory, pluginVersion, fixCommand));
    OutputFiles.write(directory.resolve("report.html"), HtmlReport.of(survey, fixCommand));
    SurveyText.print(survey, fixCommand, settings(project)::prints, console);
    console.info(
        "Paths and edits: "
            + workspace().reactor.locations().in(directory.resolve("report.html"), 1).file
            + ", with report.json and report.sarif beside it.");

    if (!survey.unresolved.isEmpty()) {
      throw new MojoFailureException(
          Words.count(survey.unresolved.size(), "module", "modules")
              + " could not be judged; see above.");
    }
    if (failing && survey.violations() > 0) {
      throw new MojoFailureException(SurveyText.summary(survey));
    }
  }

  private boolean skipsAll(Collection<MavenProject> modules) {
    return modules.stream().allMatch(module -> settings(module).skip);
  }

  private Survey survey(MavenProject top, Collection<MavenProject> modules) {
    Progress progress = workspace().progress;
    Builds builds = workspace().downloading();
    Function<ReactorModule, Settings> settings = settingsOfAllModules();
    Function<ReactorModule, Access> access = workspace().access(modules);
    return new Surveyor(builds, settings, module -> access.apply(module) == Access.MEND)
        .survey(
            top.getArtifactId(), new Planner(builds, settings, access, progress)::plan, progress);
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
    workspace().graphs.enter();
    try {
      SitePage.write(survey(project, modulesOfSite()), getName(locale), sink);
    } catch (BadInputException e) {
      throw new MavenReportException(e.explanation(), e);
    } finally {
      workspace().graphs.leave();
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
