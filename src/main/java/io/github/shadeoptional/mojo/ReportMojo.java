package io.github.shadeoptional.mojo;

import io.github.shadeoptional.common.GoalException;
import io.github.shadeoptional.mojo.goal.ReportGoal;
import io.github.shadeoptional.run.GoalCall;
import io.github.shadeoptional.run.workspace.GoalScope;
import io.github.shadeoptional.run.workspace.MavenComponents;
import java.io.File;
import java.util.Locale;
import javax.inject.Inject;
import org.apache.maven.doxia.sink.Sink;
import org.apache.maven.doxia.sink.SinkFactory;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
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
   * With <code>true</code>, the goal fails after writing the reports if <code>check</code> would.
   *
   * @since 0.1.0
   */
  @Parameter(property = "shade-optional.failOnLeak", defaultValue = "false")
  boolean failOnLeak;

  /**
   * With <code>true</code>, the goal fails after writing the reports if <code>check-jar</code> or
   * <code>check-notice</code> would, or if a jar has not been built.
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
  void run(GoalCall call) throws MojoFailureException {
    new ReportGoal(call).run(failOnLeak, failOnFault);
  }

  @Override
  public boolean canGenerateReport() {
    try (GoalScope scope = workspace().open()) {
      return new ReportGoal(call(scope)).hasSitePage();
    }
  }

  @Override
  public void generate(Sink sink, Locale locale) throws MavenReportException {
    try (GoalScope scope = workspace().open()) {
      new ReportGoal(call(scope)).writeSitePage(getName(locale), sink);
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
