package io.github.shadeoptional.mojo;

import io.github.shadeoptional.mojo.goal.FixGoal;
import io.github.shadeoptional.run.GoalCall;
import io.github.shadeoptional.run.workspace.MavenComponents;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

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
  void run(GoalCall call) throws MojoFailureException {
    new FixGoal(call, dryRun).run();
  }
}
