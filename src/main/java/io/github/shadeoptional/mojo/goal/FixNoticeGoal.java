package io.github.shadeoptional.mojo.goal;

import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.edit.EditedFile;
import io.github.shadeoptional.notice.NoticeEditor;
import io.github.shadeoptional.notice.NoticeFile;
import io.github.shadeoptional.notice.NoticeFindings;
import io.github.shadeoptional.notice.NoticeResult;
import io.github.shadeoptional.notice.NoticeText;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.report.console.NoticeConsole;
import io.github.shadeoptional.run.GoalCall;
import io.github.shadeoptional.run.NoticeRunner;
import io.github.shadeoptional.run.workspace.MavenNotices;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.MojoFailureException;

/** The goal fix-notice. */
public final class FixNoticeGoal extends Goal {
  private final boolean dryRun;
  private final FileEdits files;
  private final Map<String, NoticeEditor> editors = new LinkedHashMap<>();

  /** A module whose list an execution checks. */
  private static final class Keeper {
    final ReactorModule module;
    final MavenNotices notices;

    Keeper(ReactorModule module, MavenNotices notices) {
      this.module = module;
      this.notices = notices;
    }
  }

  public FixNoticeGoal(GoalCall call, boolean dryRun) {
    super(call);
    this.dryRun = dryRun;
    files = new FileEdits(reactor);
  }

  public void run() throws MojoFailureException {
    tellReactor();
    List<Keeper> keepers = new ArrayList<>();
    for (ReactorModule module : reactor.modules()) {
      call.executionsOf(NoticeRunner.GOAL, module)
          .forEach(execution -> keepers.add(new Keeper(module, call.notices.filesOf(execution))));
    }
    List<CheckFailure> failures = new ArrayList<>();
    for (List<Keeper> sharing :
        Lists.group(keepers, each -> each.notices.realFileOf(each.module)).values()) {
      Keeper first = Lists.first(sharing, each -> reactor.isSelected(each.module)).orElse(null);
      if (first == null) {
        continue;
      }
      try {
        edit(first, sharing);
      } catch (CannotJudgeException e) {
        console.error(
            first.notices.fileOf(first.module).location().file
                + " is left as it is: "
                + e.explanation());
        failures.add(new CheckFailure(first.module.name(), 0, 1));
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
  private void edit(Keeper first, List<Keeper> sharing) {
    List<NoticeResult> results = new ArrayList<>();
    for (Keeper each : sharing) {
      if (reactor.isSelected(each.module)) {
        NoticeFindings.versionsInDoubt(call.scope.builds.of(each.module))
            .ifPresent(doubt -> console.warn(doubt.toString()));
      }
      each.notices.check.of(each.module).ifPresent(results::add);
    }
    if (results.isEmpty()) {
      return;
    }
    NoticeFile file = results.get(0).file;
    // The list may stand in another file, which check-notice then names.
    if (results.stream().anyMatch(first.notices.check::hasListElsewhere)) {
      console.warn(
          file.location().file
              + " is left as it is, because another file has the list. The goal check-notice names"
              + " it.");
      return;
    }
    NoticeEditor editor =
        new NoticeEditor(
            file.text().orElse(new NoticeText(new byte[0])),
            property -> first.notices.filtered(first.module, property),
            Lists.flatMap(results, each -> each.shipped.all()),
            library -> first.notices.licencesOf(library, first.module));
    byte[] edited =
        editor.listing(
            Lists.flatMap(
                Lists.filter(results, each -> reactor.isSelected(each.module)),
                each -> each.lacking));
    if (!dryRun) {
      EditedFile.removeLeftovers(requireNonNull(file.location().source));
    }
    if (!editor.made.isEmpty()) {
      files.add(file.location(), first.module, unused -> edited);
    }
    editors.put(first.notices.fileOf(first.module).location().file, editor);
  }
}
