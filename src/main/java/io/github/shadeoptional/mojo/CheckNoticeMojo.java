package io.github.shadeoptional.mojo;

import static java.lang.String.format;
import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Console;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Option;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.finding.Gate;
import io.github.shadeoptional.finding.Remedy;
import io.github.shadeoptional.notice.NoticeResult;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.report.console.JarConsole;
import io.github.shadeoptional.report.console.NoticeConsole;
import io.github.shadeoptional.run.baseline.Claim;
import io.github.shadeoptional.run.workspace.GoalScope;
import io.github.shadeoptional.run.workspace.MavenComponents;
import io.github.shadeoptional.run.workspace.MavenNotices;
import io.github.shadeoptional.run.workspace.ModuleParameters;
import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/**
 * Fails if this module bundles a library that its NOTICE does not list, and prints the entries that
 * are lacking. It needs the POMs alone.
 *
 * @since 0.4.0
 */
@Mojo(name = "check-notice", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckNoticeMojo extends FaultGoal {
  private static final String MENDABLE = "fix-notice would edit for ";

  /**
   * The file that lists the bundled libraries, relative to the module's folder. Several modules may
   * share one.
   *
   * @since 0.4.0
   */
  @Parameter(
      property = "shade-optional.noticeFile",
      defaultValue = "src/main/resources/META-INF/NOTICE")
  String noticeFile;

  @Inject
  public CheckNoticeMojo(MavenComponents tools) {
    super(tools);
  }

  @Override
  void run(GoalScope scope, Console console) throws MojoFailureException {
    MavenNotices notices =
        new MavenNotices(workspace(), scope, module -> parametersOf(module, "check-notice"));
    List<CheckFailure> failures =
        checkModules(console, module -> check(module, notices, scope, console));
    if (!failures.isEmpty()) {
      String advice =
          new SessionNotes(session).hasDone(MENDABLE + project.getId())
              ? " To update them, run: " + commands().of("fix-notice")
              : "";
      throw new MojoFailureException(
          CheckFailure.explain(
              failures,
              (count, modules) ->
                  format(
                      "The lists of %s have %s; see above.%s",
                      modules, Words.count(count, "error"), advice)));
    }
  }

  private Optional<CheckFailure> check(
      MavenProject checked, MavenNotices notices, GoalScope scope, Console console) {
    ReactorModule module = workspace().reactor.module(checked);
    if (notices.isSkipped(module)) {
      console.info("The check of the NOTICE is skipped in " + module.name() + '.');
      return Optional.empty();
    }
    ModuleParameters parameters = parametersOf(checked, "check-notice");
    Gate gate = parameters.gate();
    try {
      Optional<NoticeResult> result = notices.check.of(module);
      List<Finding> found =
          Lists.concat(
              result.map(notices.check::findings).orElse(emptyList()),
              doubts(scope.builds.of(module), parameters));
      SessionNotes notes = new SessionNotes(session);
      synchronized (notes.notes) {
        List<Finding> findings = settle(found, result, checked, notices, console);
        if (result.isPresent()) {
          NoticeConsole.print(result.get(), findings, gate, console);
        } else {
          JarConsole.printOthers(findings, gate, console);
        }
        List<Finding> failing = Lists.filter(findings, gate::fails);
        if (failing.stream().anyMatch(each -> !each.remedy().goal().isEmpty())) {
          notes.isFirstTo(MENDABLE + project.getId());
        }
        return failing.isEmpty()
            ? Optional.empty()
            : Optional.of(new CheckFailure(module.name(), failing.size(), 0));
      }
    } catch (CannotJudgeException e) {
      getLog().debug(e);
      console.error(module.name() + " cannot be judged: " + e.explanation());
      return Optional.of(new CheckFailure(module.name(), 0, 1));
    }
  }

  /** The bound check says the same of the main jar. */
  private List<Finding> doubts(ModuleBuild build, ModuleParameters parameters) {
    boolean isSaid =
        parameters.binds("check")
            && execution.getSource() != MojoExecution.Source.CLI
            && !parameters.flag(Option.FAIL_ON_WARNING)
            && !parameters.flag(Option.UPDATE_BASELINE);
    return Lists.map(
        Lists.filter(build.jars.doubts, each -> !each.mayBeMainJar || !isSaid),
        each ->
            Finding.of(FindingKind.NOT_INTERPRETED, each.message, each.location, each.message)
                .remedy(Remedy.choice("list those libraries by hand"))
                .build()
                .in(build.module.coordinates.key()));
  }

  /**
   * Holds the findings against the baseline, with those in the jars if this build has made them or
   * binds the goal.
   */
  private List<Finding> settle(
      List<Finding> found,
      Optional<NoticeResult> result,
      MavenProject checked,
      MavenNotices notices,
      Console console) {
    ModuleParameters parameters = parametersOf(checked, "check-notice");
    ArtifactKey module = workspace().reactor.module(checked).coordinates.key();
    BaselineFile baseline = new BaselineFile(parameters, workspace().reactor);
    // An entry that no POM explains is no fault, unless it fails the build.
    Predicate<Finding> counts =
        each ->
            each.kind() != FindingKind.UNEXPLAINED_ENTRY || parameters.flag(Option.FAIL_ON_WARNING);
    List<Finding> findings =
        Lists.concat(
            baseline.settle(Claim.of(module, "check-notice"), Lists.filter(found, counts), console),
            Lists.filter(found, counts.negate()));
    File jar = checked.getArtifact().getFile();
    boolean isBuiltNow = jar != null && jar.isFile();
    List<Finding> inJars =
        isBuiltNow
                || (parameters.binds("check-notice")
                    && execution.getSource() == MojoExecution.Source.CLI)
            ? result.map(notices::findingsInJars).orElse(emptyList())
            : emptyList();
    if (isBuiltNow || !inJars.isEmpty()) {
      findings.addAll(baseline.settle(Claim.ofListsInJars(module), inJars, console));
    }
    return findings;
  }
}
