package io.github.shadeoptional.mojo;

import static java.lang.String.format;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.bundler.config.ConfigurationTrees;
import io.github.shadeoptional.bundler.jar.Phases;
import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.UserMistakeException;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.files.OutputFiles;
import io.github.shadeoptional.finding.BundlerEdit;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.fix.jar.JarMender;
import io.github.shadeoptional.fix.jar.ShadeUser;
import io.github.shadeoptional.inspection.InspectedJar;
import io.github.shadeoptional.inspection.JarInspector;
import io.github.shadeoptional.inspection.JarSettings;
import io.github.shadeoptional.prediction.ModuleBuild;
import io.github.shadeoptional.reactor.ReactorModule;
import io.github.shadeoptional.report.console.Console;
import io.github.shadeoptional.report.console.JarConsole;
import io.github.shadeoptional.report.json.JarsJson;
import io.github.shadeoptional.rule.Option;
import io.github.shadeoptional.workspace.GoalScope;
import io.github.shadeoptional.workspace.MavenComponents;
import io.github.shadeoptional.workspace.MavenShadeUser;
import io.github.shadeoptional.workspace.ModuleParameters;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Reads the jars that this module has built, and fails on what bundling has broken in them:
 * whatever could be loaded before bundling has to load after it.
 *
 * @since 0.4.0
 */
@Mojo(name = "check-jar", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckJarMojo extends FaultGoal {
  /**
   * If set, each class in those jars must lie in one of these packages, or below it.
   *
   * @since 0.4.0
   */
  @Parameter(property = "shade-optional.allowedPackages")
  List<String> allowedPackages = new ArrayList<>();

  /**
   * Ant-style patterns of jar entries whose faults are accepted, such as <code>com/acme/unused/**
   * </code>.
   *
   * @since 0.4.0
   */
  @Parameter(property = "shade-optional.ignoreEntries")
  List<String> ignoreEntries = new ArrayList<>();

  @Inject
  public CheckJarMojo(MavenComponents tools) {
    super(tools);
  }

  @Override
  void run(GoalScope scope, Console console) throws MojoFailureException {
    ModuleParameters parameters = parametersOf(project, "check-jar");
    if (parameters.flag(Option.SKIP)) {
      console.info("The check of the jar is skipped in " + project.getArtifactId() + '.');
      return;
    }
    JarSettings settings = parameters.jarSettings();
    Predicate<FindingKind> printed = printed(parameters);
    boolean failing = parameters.flag(Option.FAIL_ON_FAULT);
    Path json = Paths.get(project.getBuild().getDirectory(), JarsJson.FILE);
    OutputFiles.replace(json, "", console::warn);
    BuiltJars built = new BuiltJars(project, workspace(), scope);
    ModuleBuild build = built.build;
    boolean isPackaged =
        execution.getSource() != MojoExecution.Source.CLI
            && Phases.position(execution.getLifecyclePhase()) >= Phases.position("package");
    Optional<String> missing = built.missing(!isPackaged);
    if (missing.isPresent()) {
      throw new UserMistakeException(
          missing.get() + " Run mvn verify, or mvn package before this goal.");
    }
    built.unjudged().forEach(each -> console.warn(each.toString()));
    List<InspectedJar> jars =
        Lists.map(
            JarInspector.inspect(build, scope.builds, built.files, settings, jar -> true),
            jar -> jar.mapping(each -> asFarAsEditable(each, build.module)));
    synchronized (new SessionNotes(session).notes) {
      jars.forEach(
          jar ->
              JarConsole.print(jar, failing, printed, commands().afterPackage("fix-jar"), console));
    }
    if (!jars.isEmpty()) {
      OutputFiles.replace(json, JarsJson.of(build.module, jars), console::warn);
    }
    int errors = Lists.flatMap(jars, InspectedJar::errors).size();
    if (failing && errors > 0) {
      throw new MojoFailureException(
          format(
              "Bundling has left %s in what %s publishes; see above.",
              Words.count(errors, "error"), project.getArtifactId()));
    }
  }

  /** The goal fix-jar is named only where it will edit. */
  private Finding asFarAsEditable(Finding finding, ReactorModule module) {
    List<BundlerEdit> edits = finding.remedy().edits();
    ShadeUser user = new MavenShadeUser(module, workspace(), module::equals);
    try {
      if (edits.isEmpty()
          || new JarMender(singletonList(user), unused -> edits, ConfigurationTrees::merge)
              .mend(user, edits)) {
        return finding;
      }
    } catch (FileAccessException e) {
      getLog().debug(e);
    }
    return finding.toBuilder().remedy(finding.remedy().byHand()).build();
  }
}
