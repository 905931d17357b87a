package io.github.shadeoptional.mojo;

import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Console;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.edit.EditedFile;
import io.github.shadeoptional.notice.NoticeEditor;
import io.github.shadeoptional.notice.NoticeFile;
import io.github.shadeoptional.notice.NoticeFindings;
import io.github.shadeoptional.notice.NoticeResult;
import io.github.shadeoptional.notice.NoticeText;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.maven.MavenReactor;
import io.github.shadeoptional.report.console.NoticeConsole;
import io.github.shadeoptional.run.workspace.GoalScope;
import io.github.shadeoptional.run.workspace.MavenComponents;
import io.github.shadeoptional.run.workspace.MavenNotices;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Updates the versions in the modules' NOTICE files, and adds each new library to the list whose
 * entries declare the same licence. It removes nothing.
 *
 * @since 0.4.0
 */
@Mojo(name = "fix-notice", aggregator = true, threadSafe = true)
public final class FixNoticeMojo extends AbstractGoal {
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

  /**
   * Prints the edits as a unified diff and writes nothing.
   *
   * @since 0.4.0
   */
  @Parameter(property = "shade-optional.dryRun", defaultValue = "false")
  boolean dryRun;

  /**
   * Set in one module, it leaves that module out.
   *
   * @since 0.4.0
   */
  @Parameter(property = "shade-optional.skip", defaultValue = "false")
  boolean skip;

  @Inject
  public FixNoticeMojo(MavenComponents tools) {
    super(tools);
  }

  @Override
  void run(GoalScope scope, Console console) throws MojoFailureException {
    MavenReactor reactor = workspace().reactor;
    tellReactor(console);
    MavenNotices notices =
        new MavenNotices(workspace(), scope, module -> parametersOf(module, "check-notice"));
    FileEdits files = new FileEdits(reactor);
    Map<String, NoticeEditor> editors = new LinkedHashMap<>();
    List<CheckFailure> failures = new ArrayList<>();
    for (List<ReactorModule> sharing :
        Lists.group(reactor.modules(), notices::realFileOf).values()) {
      List<ReactorModule> chosen =
          Lists.filter(sharing, module -> reactor.isSelected(module) && !notices.isSkipped(module));
      try {
        if (!chosen.isEmpty()) {
          chosen.forEach(
              module ->
                  NoticeFindings.versionsInDoubt(scope.builds.of(module))
                      .ifPresent(doubt -> console.warn(doubt.toString())));
          edit(chosen, sharing, notices, files)
              .ifPresent(
                  editor -> editors.put(notices.fileOf(chosen.get(0)).location().file, editor));
        }
      } catch (CannotJudgeException e) {
        console.error(
            notices.fileOf(chosen.get(0)).location().file
                + " is left as it is: "
                + e.explanation());
        failures.add(new CheckFailure(chosen.get(0).name(), 0, 1));
      }
    }
    files.requireEditable(console);
    if (dryRun) {
      files.printDiff();
    } else {
      files.write();
    }
    NoticeConsole.printEdits(editors, dryRun, console);
    if (!failures.isEmpty()) {
      throw new MojoFailureException(CheckFailure.explain(failures, (count, modules) -> ""));
    }
  }

  /** An entry may be there for a module that shares the file and is not selected. */
  private Optional<NoticeEditor> edit(
      List<ReactorModule> chosen,
      List<ReactorModule> sharing,
      MavenNotices notices,
      FileEdits files) {
    ReactorModule first = chosen.get(0);
    List<NoticeResult> results = new ArrayList<>();
    sharing.forEach(module -> notices.check.of(module).ifPresent(results::add));
    if (results.isEmpty()) {
      return Optional.empty();
    }
    NoticeFile file = results.get(0).file;
    NoticeEditor editor =
        new NoticeEditor(
            file.text().orElse(new NoticeText(new byte[0])),
            property -> notices.filtered(first, property),
            Lists.flatMap(results, each -> each.shipped.all()),
            library -> notices.licencesOf(library, first));
    byte[] edited =
        editor.listing(
            Lists.flatMap(
                Lists.filter(results, each -> chosen.contains(each.module)), each -> each.lacking));
    if (!dryRun) {
      EditedFile.removeLeftovers(requireNonNull(file.location().source));
    }
    if (!editor.made.isEmpty()) {
      files.add(file.location(), first, unused -> edited);
    }
    return Optional.of(editor);
  }
}
