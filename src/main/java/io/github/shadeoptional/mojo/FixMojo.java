package io.github.shadeoptional.mojo;

import static java.lang.String.format;

import io.github.shadeoptional.common.Console;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.UserMistakeException;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.edit.EditedFile;
import io.github.shadeoptional.edit.OutputFiles;
import io.github.shadeoptional.leak.fix.search.ModulePlan;
import io.github.shadeoptional.leak.fix.search.Plan;
import io.github.shadeoptional.leak.fix.search.Planner;
import io.github.shadeoptional.leak.fix.spelling.PomEditor;
import io.github.shadeoptional.leak.rule.Settings;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.maven.LocationReader;
import io.github.shadeoptional.project.reactor.maven.MavenReactor;
import io.github.shadeoptional.report.console.CheckConsole;
import io.github.shadeoptional.report.console.FixConsole;
import io.github.shadeoptional.report.console.FixDetails;
import io.github.shadeoptional.run.workspace.GoalScope;
import io.github.shadeoptional.run.workspace.JarLocator;
import io.github.shadeoptional.run.workspace.MavenComponents;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.List;
import java.util.function.Function;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/**
 * Marks bundled dependencies optional, and declares each use of them that it can see in a sibling.
 * It leaves a leak, with the reason, where it cannot do that. With <code>-pl</code>, it edits those
 * modules only.
 *
 * @since 0.1.0
 */
@Mojo(name = "fix", aggregator = true, threadSafe = true)
public final class FixMojo extends JudgingGoal {
  /**
   * Prints the edits as a unified diff and writes nothing.
   *
   * @since 0.1.0
   */
  @Parameter(property = "shade-optional.dryRun", defaultValue = "false")
  boolean dryRun;

  @Inject
  public FixMojo(MavenComponents tools) {
    super(tools);
  }

  @Override
  void run(GoalScope scope, Console console) throws MojoFailureException {
    MavenReactor reactor = workspace().reactor;
    Function<ReactorModule, Settings> settings = settingsOfAllModules();
    tellReactor(console);
    if (!reactor.unseen().isEmpty() && reactor.others.pomAbove().isPresent()) {
      throw new UserMistakeException(
          "Nothing was written, because an edit could break a sibling that Maven cannot read.");
    }
    Planner planner =
        new Planner(
            scope.builds,
            scope.code(JarLocator.Search.DOWNLOAD),
            settings,
            workspace().access(session.getProjects()),
            workspace().progress);
    Plan plan = planner.plan();
    plan.edited().forEach(fix -> requireTrueFlag(fix, reactor.project(fix.module)));
    plan.unresolved.forEach(result -> CheckConsole.printProblems(result, console::error));
    FileEdits files = editsOf(plan);
    files.requireEditable(console);
    List<String> details = FixDetails.of(plan);
    details.forEach(getLog()::debug);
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
    tell(plan, files.linesWritten(), console);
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
    return Paths.get(project.getBuild().getDirectory(), "shade-optional", "fix.txt");
  }

  private FileEdits editsOf(Plan plan) {
    FileEdits files = new FileEdits(workspace().reactor);
    for (ModulePlan fix : plan.inOrderOfWriting(workspace().reactor)) {
      files.add(
          fix.module.pom,
          fix.module,
          pom -> PomEditor.apply(pom, fix.module.pom.file, fix.edits, fix.settings.optionalValue));
    }
    return files;
  }

  private void tell(Plan plan, int lines, Console console) {
    MavenReactor reactor = workspace().reactor;
    FixConsole text = new FixConsole(plan, console);
    text.printEdits(dryRun, lines);
    text.printLosses();
    text.printSmallerDiff(commands().of("fix"), dryRun);
    text.printSecondCopies(commands().of("fix"), dryRun);
    text.printLeftOver(commands().onWholeReactor("fix", reactor.others.pomAbove()));
    text.adviseUnhide(
        module -> parameters(reactor.project(module)).binds("unhide"),
        execution.getPlugin().getVersion());
  }

  private void requireTrueFlag(ModulePlan fix, MavenProject module) {
    if (!parameters(module).isTrue(fix.settings.optionalValue)) {
      throw new UserMistakeException(
          format(
              "optionalValue is '%s', which is not true in %s. Define the property as true first. Nothing was written.",
              fix.settings.optionalValue, fix.module.name()));
    }
  }
}
