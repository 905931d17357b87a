package io.github.shadeoptional.mojo;

import static java.lang.String.format;

import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.notice.NoticeResult;
import io.github.shadeoptional.reactor.ReactorModule;
import io.github.shadeoptional.report.console.Console;
import io.github.shadeoptional.report.console.NoticeConsole;
import io.github.shadeoptional.rule.Option;
import io.github.shadeoptional.workspace.GoalScope;
import io.github.shadeoptional.workspace.MavenComponents;
import io.github.shadeoptional.workspace.MavenNotices;
import io.github.shadeoptional.workspace.ModuleParameters;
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
        new MavenNotices(
            workspace().reactor, scope.builds, module -> parametersOf(module, "check-notice"));
    List<CheckFailure> failures =
        checkModules(console, module -> check(module, notices, scope, console));
    if (!failures.isEmpty()) {
      throw new MojoFailureException(
          CheckFailure.explain(
              failures,
              (count, modules) ->
                  format(
                      "The lists of %s have %s; see above. To update them, run: %s",
                      modules, Words.count(count, "error"), commands().of("fix-notice"))));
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
    boolean failing = parameters.flag(Option.FAIL_ON_FAULT);
    Predicate<FindingKind> printed = printed(parameters);
    try {
      Optional<NoticeResult> result = notices.check.of(module);
      synchronized (new SessionNotes(session).notes) {
        result.ifPresent(each -> NoticeConsole.print(each, failing, printed, console));
        // The bound check says the same of the main jar.
        Lists.filter(
                scope.builds.of(module).jars.doubts,
                each ->
                    printed.test(FindingKind.NOT_INTERPRETED)
                        && (!each.mayBeMainJar
                            || !parameters.binds("check")
                            || execution.getSource() == MojoExecution.Source.CLI))
            .forEach(
                each ->
                    console.warn(
                        each.location
                            + "  not-interpreted: "
                            + each.message
                            + ". List those libraries by hand."));
      }
      return result
          .filter(each -> failing && each.errors() > 0)
          .map(each -> new CheckFailure(module.name(), each.errors(), 0));
    } catch (CannotJudgeException e) {
      getLog().debug(e);
      console.error(module.name() + " cannot be judged: " + e.explanation());
      return Optional.of(new CheckFailure(module.name(), 0, 1));
    }
  }
}
