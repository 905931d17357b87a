package io.github.shadeoptional.mojo;

import io.github.shadeoptional.fix.FixPlan;
import io.github.shadeoptional.fix.ModuleFix;
import io.github.shadeoptional.fix.Planner;
import io.github.shadeoptional.graph.MavenReactor;
import io.github.shadeoptional.graph.RepositoryJarIndex;
import io.github.shadeoptional.model.BadInputException;
import io.github.shadeoptional.model.Words;
import io.github.shadeoptional.report.Console;
import io.github.shadeoptional.report.FixText;
import java.util.HashSet;
import java.util.Set;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/**
 * Edits the POMs so that <code>check</code> passes, without changing what any module resolves,
 * bundles or publishes. With <code>-pl</code>, it edits those modules only.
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
    Set<MavenProject> selected = new HashSet<>(session.getProjects());
    FixPlan plan =
        new Planner(
                workspace().builds,
                new RepositoryJarIndex(reactor),
                settingsOfAllModules(),
                module -> selected.contains(reactor.project(module)))
            .plan();
    plan.fixes.forEach(fix -> requireTrueFlag(fix, reactor.project(fix.module)));
    PomWriter writer = new PomWriter(plan, session, reactor, console);
    if (onlyShow) {
      writer.printDiff();
    } else {
      writer.write();
    }
    FixText.print(plan, onlyShow, console);
    if (!plan.unresolved.isEmpty()) {
      throw new MojoFailureException(
          Words.count(plan.unresolved.size(), "module", "modules")
              + " could not be judged, and so not mended; see above.");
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
