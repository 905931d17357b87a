package io.github.shadeoptional.mojo;

import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.fix.FixPlan;
import io.github.shadeoptional.fix.ModuleFix;
import io.github.shadeoptional.fix.Planner;
import io.github.shadeoptional.graph.MavenReactor;
import io.github.shadeoptional.model.BadInputException;
import io.github.shadeoptional.model.Progress;
import io.github.shadeoptional.model.ReactorModule;
import io.github.shadeoptional.model.Settings;
import io.github.shadeoptional.model.Words;
import io.github.shadeoptional.report.Console;
import io.github.shadeoptional.report.FixDetails;
import io.github.shadeoptional.report.FixText;
import io.github.shadeoptional.report.OutputFiles;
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
 * Edits the POMs so that <code>check</code> passes, and every build that worked still does. With
 * <code>-pl</code>, it edits those modules only.
 *
 * @since 0.1.0
 */
@Mojo(name = "fix", aggregator = true, threadSafe = true)
public final class FixMojo extends AbstractGoal {
  /**
   * Prints the edits as a unified diff and writes nothing.
   *
   * @since 0.1.0
   */
  @Parameter(property = "shade-optional.dryRun", defaultValue = "false")
  private boolean dryRun;

  @Inject
  public FixMojo(Tools tools) {
    super(tools);
  }

  @Override
  void run(Console console) throws MojoFailureException {
    boolean onlyShow = parameters(project).flag("dryRun", dryRun);
    MavenReactor reactor = workspace().reactor;
    Function<ReactorModule, Settings> settings = settingsOfAllModules();
    tellReactor(console);
    if (!reactor.unseen().isEmpty() && reactor.pomAbove().isPresent()) {
      throw new BadInputException(
          "Nothing was written, because an edit could break a sibling that is unseen.");
    }
    Progress progress = workspace().progress;
    FixPlan plan =
        new Planner(
                workspace().downloading(),
                settings,
                workspace().access(session.getProjects()),
                progress)
            .plan();
    plan.fixes.forEach(fix -> requireTrueFlag(fix, reactor.project(fix.module)));
    PomWriter writer = new PomWriter(plan, session, reactor, console);
    List<String> details = FixDetails.of(plan);
    details.forEach(getLog()::debug);
    String detailsAt = "run with -X";
    if (onlyShow) {
      writer.printDiff();
    } else {
      writer.write();
      Path file = Paths.get(project.getBuild().getDirectory(), "shade-optional", "fix.txt");
      detailsAt = reactor.locations().in(file, 1).file;
      if (!details.isEmpty()) {
        OutputFiles.write(file, String.join("\n", details) + '\n');
      }
    }
    FixText text = new FixText(plan, console);
    text.printEdits(onlyShow, writer.linesWritten());
    text.printSecondCopies(commands().of("fix"), onlyShow);
    text.printLeftOver(commands().onWholeReactor("fix", reactor.pomAbove()));
    text.adviseUnhide(
        module -> parameters(reactor.project(module)).bindsUnhide(),
        execution.getPlugin().getVersion());
    if (!details.isEmpty()) {
      console.info("Every edit and its reason: " + detailsAt);
    }
    if (!plan.unresolved.isEmpty()) {
      throw new MojoFailureException(
          Words.count(plan.unresolved.size(), "module", "modules")
              + " could not be judged, and so not mended: "
              + Words.firstOf(
                  plan.unresolved.stream().map(each -> each.module.name()).collect(toList()), 5)
              + '.');
    }
  }

  private void requireTrueFlag(ModuleFix fix, MavenProject module) {
    if (!fix.edits.isEmpty() && !parameters(module).isTrue(fix.settings.optionalValue)) {
      throw new BadInputException(
          "optionalValue is '"
              + fix.settings.optionalValue
              + "', which is not true in "
              + fix.module.name()
              + ". Define the property as true first. Nothing was written.");
    }
  }
}
