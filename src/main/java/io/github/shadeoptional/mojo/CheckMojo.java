package io.github.shadeoptional.mojo;

import io.github.shadeoptional.model.Settings;
import io.github.shadeoptional.model.Words;
import io.github.shadeoptional.report.Console;
import io.github.shadeoptional.report.ModuleJson;
import io.github.shadeoptional.report.ModuleText;
import io.github.shadeoptional.report.OutputFiles;
import io.github.shadeoptional.rule.Check;
import io.github.shadeoptional.rule.ModuleResult;
import java.nio.file.Path;
import java.nio.file.Paths;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Fails if this module bundles a dependency that modules depending on it still receive, and says
 * what to edit. It reads POMs only, so it runs at any phase and on a fresh checkout.
 *
 * @since 0.1.0
 */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public class CheckMojo extends AbstractGoal {
  /**
   * With <code>false</code>, the same findings are printed as warnings and the build goes on.
   *
   * @since 0.1.0
   */
  @Parameter(property = "shade-optional.failOnLeak", defaultValue = "true")
  private boolean failOnLeak;

  @Inject
  public CheckMojo(Tools tools) {
    super(tools);
  }

  @Override
  final void run(Console console) throws MojoFailureException {
    Settings settings = settings(project);
    if (settings.skip) {
      console.info("The check is skipped.");
      return;
    }
    boolean failing = parameters(project).flag("failOnLeak", failOnLeak);
    Path json = Paths.get(project.getBuild().getDirectory(), "shade-optional.json");
    OutputFiles.removeStale(json);
    Workspace workspace = workspace();
    ModuleResult result =
        Check.of(
            workspace.builds.of(workspace.reactor.module(project)), workspace.builds, settings);
    if (!result.judgements.isEmpty()) {
      OutputFiles.write(json, ModuleJson.of(result));
    }
    ModuleText.print(result, failing, console);
    if (!result.problems.isEmpty()) {
      throw new MojoFailureException(
          result.module.name()
              + " cannot be judged: "
              + Words.count(result.problems.size(), "problem is", "problems are")
              + " listed above.");
    }
    if (failing && result.violations() > 0) {
      throw new MojoFailureException(
          Words.count(result.violations(), "bundled dependency leaks", "bundled dependencies leak")
              + " from "
              + result.module.name()
              + "; the edits are listed above.");
    }
  }
}
