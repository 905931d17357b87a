package io.github.shadeoptional.run.workspace;

import static java.lang.String.format;
import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.Console;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.jar.trial.Reruns;
import io.github.shadeoptional.jar.trial.SurefireReports;
import io.github.shadeoptional.jar.trial.TestBench;
import io.github.shadeoptional.jar.trial.TestPath;
import io.github.shadeoptional.jar.trial.TestResult;
import io.github.shadeoptional.jar.trial.TestRun;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.project.bundler.config.BoundExecution;
import io.github.shadeoptional.project.bundler.config.Configuration;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.reactor.maven.SessionValues;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.AbstractMojoExecutionException;
import org.apache.maven.project.MavenProject;

/**
 * Has the module's own Surefire run its tests, with the configuration of each execution that the
 * build runs.
 */
public final class MavenSurefire implements TestBench {
  private static final String PLUGIN = "org.apache.maven.plugins:maven-surefire-plugin";

  private final MavenProject project;
  private final Workspace workspace;
  private final ModuleBuild build;
  private final Console console;
  private final List<BoundExecution> bound;

  public MavenSurefire(ModuleBuild build, Workspace workspace, Console console) {
    this.build = build;
    this.workspace = workspace;
    this.console = console;
    project = workspace.reactor.project(build.module);
    Plugin surefire = project.getPlugin(PLUGIN);
    bound =
        surefire == null
            ? emptyList()
            : BoundExecution.all(
                project,
                workspace.configurations(project),
                surefire,
                singletonList("test"),
                "test");
  }

  /** Why it would run no test, as a clause. */
  public Optional<String> whySkipped() {
    if (bound.isEmpty()) {
      return Optional.of("the build does not run Surefire");
    }
    return bound.stream().allMatch(MavenSurefire::isSkipped)
        ? Optional.of("the tests are skipped")
        : Optional.empty();
  }

  private static boolean isSkipped(BoundExecution execution) {
    Configuration configuration = execution.configuration;
    return configuration.child("skipTests", "skipTests").flag(false)
        || configuration.child("skip", "maven.test.skip").flag(false)
        || configuration.child("skipExec", "maven.test.skip.exec").flag(false);
  }

  @Override
  public Path newFolder() {
    return TrialFolders.of(project, workspace.reactor.session).next();
  }

  @Override
  public Map<String, Reruns.Standing> standings() {
    return SessionValues.of(
        workspace.reactor.session, asList(Reruns.class, build.module.id()), ConcurrentHashMap::new);
  }

  @Override
  public TestRun run(TestPath path, Collection<String> classes) {
    ProjectCopy copy = new ProjectCopy(project, workspace);
    copy.resolveTo(path.libraries, build.tree());
    List<TestResult> results = new ArrayList<>();
    String abort = "";
    console.info(
        format(
            "Running %s on %s.",
            classes.isEmpty()
                ? "the tests"
                : Words.count(classes.size(), "test class", "test classes") + " again",
            workspace.reactor.locations().nameOf(path.jar)));
    for (BoundExecution execution : Lists.filter(bound, each -> !isSkipped(each))) {
      Set<String> ranBefore = ranBy(execution);
      List<String> chosen =
          Lists.filter(
              classes,
              name ->
                  bound.size() == 1
                      || ranBefore.contains(ClassNames.simpleName(name.replace('.', '/'))));
      if (classes.isEmpty() || !chosen.isEmpty()) {
        TestRun run = run(execution, copy, path, chosen);
        run.results.forEach(
            each -> ranBefore.add(ClassNames.simpleName(each.topLevelClass().replace('.', '/'))));
        results.addAll(run.results);
        abort = abort.isEmpty() ? run.abort : abort;
      }
    }
    return new TestRun(results, abort);
  }

  /**
   * By their simple names, which no relocation changes. A class that is named for a run overrides
   * the includes of each execution.
   */
  private Set<String> ranBy(BoundExecution execution) {
    return SessionValues.of(
        workspace.reactor.session,
        asList(MavenSurefire.class, build.module.id(), execution.name.name),
        ConcurrentHashMap::newKeySet);
  }

  private TestRun run(
      BoundExecution execution, ProjectCopy copy, TestPath path, List<String> classes) {
    Path reports = newFolder().resolve("surefire-reports");
    try {
      copy.execute(
          execution.plugin, "test", execution.name.name, parameters(path, classes, reports));
      return new TestRun(SurefireReports.in(reports), "");
    } catch (AbstractMojoExecutionException e) {
      workspace.reactor.debug.log("Surefire has failed.", e);
      TestRun run = new TestRun(SurefireReports.in(reports), "");
      boolean isFinished = e.getCause() == null && !run.in(TestResult.State.FAILED).isEmpty();
      return isFinished ? run : new TestRun(run.results, gistOf(e, reports));
    }
  }

  private static Map<String, String> parameters(TestPath path, List<String> classes, Path reports) {
    Map<String, String> parameters = new LinkedHashMap<>();
    parameters.put("classesDirectory", path.jar.toString());
    parameters.put("testClassesDirectory", path.tests.toString());
    parameters.put("reportsDirectory", reports.toString());
    if (!classes.isEmpty()) {
      parameters.put("test", String.join(",", Lists.map(classes, name -> name.replace('.', '/'))));
    }
    // All tests run, each failure is written down whole, and the jar lies on the class path.
    for (String off :
        Words.in(
            "testFailureIgnore failIfNoTests failIfNoSpecifiedTests disableXmlReport trimStackTrace"
                + " useModulePath")) {
      parameters.put(off, "false");
    }
    parameters.put("skipAfterFailureCount", "0");
    parameters.put("failOnFlakeCount", "0");
    parameters.put("statelessTestsetReporter", "");
    parameters.put("redirectTestOutputToFile", "true");
    return parameters;
  }

  private String gistOf(AbstractMojoExecutionException failure, Path reports) {
    Throwable said = failure.getCause() == null ? failure : failure.getCause();
    String first =
        String.valueOf(said.getMessage()).trim().split("\\R", 2)[0].replaceFirst("\\.$", "");
    return format("%s (see %s).", first, workspace.reactor.locations().nameOf(reports));
  }
}
