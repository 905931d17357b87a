package io.github.shadeoptional.mojo;

import io.github.shadeoptional.mojo.goal.CheckGoal;
import io.github.shadeoptional.run.GoalCall;
import io.github.shadeoptional.run.workspace.MavenComponents;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Fails if this module bundles a dependency and also passes it on to modules that depend on it, and
 * says what to edit. It downloads POMs only, so it runs at any phase and on a fresh checkout.
 * Started from the command line, it lists the leaks of all selected modules before it fails.
 *
 * @since 0.1.0
 */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public class CheckMojo extends JudgingGoal {

  /**
   * With <code>false</code>, the same findings are printed as warnings and the build goes on.
   *
   * @since 0.1.0
   */
  @Parameter(property = "shade-optional.failOnLeak", defaultValue = "true")
  boolean failOnLeak;

  /**
   * The file of the findings that are accepted for now, relative to the reactor's root. By default,
   * that is <code>shade-optional-baseline.txt</code>.
   *
   * @since 0.5.0
   */
  @Parameter(property = "shade-optional.baselineFile")
  String baselineFile;

  /**
   * Writes the goal's findings for this module to the baseline, and lets the goal pass.
   *
   * @since 0.5.0
   */
  @Parameter(property = "shade-optional.updateBaseline", defaultValue = "false")
  boolean updateBaseline;

  @Inject
  public CheckMojo(MavenComponents tools) {
    super(tools);
  }

  @Override
  final void run(GoalCall call) throws MojoFailureException {
    new CheckGoal(call).run();
  }
}
