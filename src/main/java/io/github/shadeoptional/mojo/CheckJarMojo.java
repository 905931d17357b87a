package io.github.shadeoptional.mojo;

import static java.lang.String.format;

import io.github.shadeoptional.bundler.jar.Execution;
import io.github.shadeoptional.bundler.jar.Phases;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.UserMistakeException;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.files.OutputFiles;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.inspection.BuiltFiles;
import io.github.shadeoptional.inspection.BuiltJar;
import io.github.shadeoptional.inspection.InspectedJar;
import io.github.shadeoptional.inspection.JarInspector;
import io.github.shadeoptional.inspection.JarSettings;
import io.github.shadeoptional.prediction.ModuleBuild;
import io.github.shadeoptional.report.console.Console;
import io.github.shadeoptional.report.console.JarConsole;
import io.github.shadeoptional.report.json.JarsJson;
import io.github.shadeoptional.rule.Option;
import io.github.shadeoptional.workspace.GoalScope;
import io.github.shadeoptional.workspace.JarLocator;
import io.github.shadeoptional.workspace.MavenComponents;
import io.github.shadeoptional.workspace.ModuleParameters;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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
    ModuleBuild build = scope.builds.of(workspace().reactor.module(project));
    BuiltFiles files = scope.files(JarLocator.Search.DOWNLOAD);
    List<BuiltJar> built = files.jarsOf(build.module);
    requireBuilt(
        build,
        Lists.mapToSet(
            Lists.filter(built, jar -> jar.isMain || !jar.classifier.isEmpty()),
            jar -> jar.classifier));
    nameUnjudged(build, built, files, console);
    List<InspectedJar> jars =
        JarInspector.inspect(build, scope.builds, files, settings, jar -> true);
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

  /** In a build that has come past package, a module that bundles nothing may well have no jar. */
  private void requireBuilt(ModuleBuild build, Set<String> built) {
    List<String> expected =
        project.getPackaging().equals("war") ? new ArrayList<>() : build.jars.classifiers();
    boolean isPackaged =
        execution.getSource() != MojoExecution.Source.CLI
            && Phases.position(execution.getLifecyclePhase()) >= Phases.position("package");
    if (build.module.coordinates.key().extension.equals("jar")
        && !(isPackaged && build.jars.intoMainJar().isEmpty())) {
      expected.add(0, "");
    }
    expected.removeAll(built);
    if (!expected.isEmpty()) {
      String classifier = expected.get(0);
      throw new UserMistakeException(
          format(
              "The jar of %s%s has not been built. Run mvn verify, or mvn package before this goal.",
              project.getArtifactId(),
              classifier.isEmpty() ? "" : " with the classifier " + classifier));
    }
  }

  /** A jar with a name of its own may have been moved by a later plugin, which is no error. */
  private void nameUnjudged(
      ModuleBuild build, List<BuiltJar> built, BuiltFiles files, Console console) {
    for (List<Execution> makers : build.jars.bySideJar()) {
      Execution maker = makers.get(0);
      Path file = maker.output.file;
      boolean isJudged =
          built.stream()
              .anyMatch(
                  jar ->
                      jar.executions.contains(makers.get(makers.size() - 1))
                          || jar.file.equals(file));
      if (!isJudged && !maker.output.classifier.matches("(.*-)?(sources|javadoc)")) {
        String why =
            file == null || Files.exists(file)
                ? "it is no jar"
                : files.nameOf(file) + " is not there";
        console.warn(
            format(
                "%s  not-inspected: what %s writes is not judged, because %s.",
                maker.id.location, maker.id, why));
      }
    }
  }
}
