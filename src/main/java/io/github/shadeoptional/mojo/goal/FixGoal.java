package io.github.shadeoptional.mojo.goal;

import static java.lang.String.format;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.UserMistakeException;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.edit.EditedFile;
import io.github.shadeoptional.edit.OutputFiles;
import io.github.shadeoptional.leak.fix.search.ModulePlan;
import io.github.shadeoptional.leak.fix.search.Plan;
import io.github.shadeoptional.leak.fix.spelling.PomEditor;
import io.github.shadeoptional.project.reactor.maven.LocationReader;
import io.github.shadeoptional.report.console.CheckConsole;
import io.github.shadeoptional.report.console.FixConsole;
import io.github.shadeoptional.report.console.FixDetails;
import io.github.shadeoptional.run.GoalCall;
import io.github.shadeoptional.run.LeakRunner;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;

/** The goal fix. */
public final class FixGoal extends Goal {
  private final boolean dryRun;

  public FixGoal(GoalCall call, boolean dryRun) {
    super(call);
    this.dryRun = dryRun;
  }

  public void run() throws MojoFailureException {

    call.leaks.settingsOfAllModules();
    tellReactor();
    if (!reactor.unseen().isEmpty() && reactor.others.pomAbove().isPresent()) {
      throw new UserMistakeException(
          "Nothing was written, because an edit could break a sibling that Maven cannot read.");
    }
    Plan plan = call.leaks.plan(call.session.getProjects());
    plan.edited().forEach(this::requireTrueFlag);
    plan.unresolved.forEach(result -> CheckConsole.printProblems(result, console::error));
    FileEdits files = editsOf(plan);
    files.requireEditable(console);
    List<String> details = FixDetails.of(plan);
    console.debug(() -> details);
    if (dryRun) {
      files.printDiff();
    } else {
      // The reasons come first: without them, nobody could review the edits.
      if (!details.isEmpty()) {
        OutputFiles.write(detailsFile(), String.join("\n", details) + '\n');
      }
      reactor
          .modules()
          .forEach(
              module ->
                  EditedFile.removeLeftovers(LocationReader.sourcePom(reactor.project(module))));
      files.write();
    }
    tell(plan, files.linesWritten());
    if (!details.isEmpty()) {
      console.info(
          dryRun
              ? "Run with -X to see the reason for each edit, and what each module no longer receives."
              : "The reason for each edit, and what each module no longer receives, are in "
                  + reactor.locations().nameOf(detailsFile())
                  + '.');
    }
    if (!plan.unresolved.isEmpty()) {
      throw new MojoFailureException(
          format(
              "%s could not be judged, and so got no edits: %s.",
              Words.count(plan.unresolved.size(), "module"),
              Words.firstOf(Lists.map(plan.unresolved, each -> each.module.name()), 5)));
    }
  }

  private Path detailsFile() {
    return Paths.get(call.project.getBuild().getDirectory(), "shade-optional", "fix.txt");
  }

  private FileEdits editsOf(Plan plan) {
    FileEdits files = new FileEdits(reactor);
    for (ModulePlan fix : plan.inOrderOfWriting(reactor)) {
      files.add(
          fix.module.pom,
          fix.module,
          pom -> PomEditor.apply(pom, fix.module.pom.file, fix.edits, fix.settings.optionalValue));
    }
    return files;
  }

  private void tell(Plan plan, int lines) {

    FixConsole text = new FixConsole(plan, console);
    text.printEdits(dryRun, lines);
    text.printLosses();
    text.printSmallerDiff(commands.of("fix"), dryRun);
    text.printSecondCopies(commands.of("fix"), dryRun);
    text.printLeftOver(commands.onWholeReactor("fix", reactor.others.pomAbove()));
    text.adviseUnhide(
        module -> call.parameters(module, LeakRunner.GOAL).binds("unhide"),
        call.execution.getPlugin().getVersion());
  }

  private void requireTrueFlag(ModulePlan fix) {
    if (!call.parameters(fix.module, LeakRunner.GOAL).isTrue(fix.settings.optionalValue)) {
      throw new UserMistakeException(
          format(
              "optionalValue is '%s', which is not true in %s. Define the property as true first. Nothing was written.",
              fix.settings.optionalValue, fix.module.name()));
    }
  }
}
