package io.github.shadeoptional.mojo;

import io.github.shadeoptional.mojo.goal.FixJarGoal;
import io.github.shadeoptional.run.GoalCall;
import io.github.shadeoptional.run.workspace.MavenComponents;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Edits the configuration of maven-shade-plugin to mend what <code>check-jar</code> and <code>
 * try-jar</code> find. It builds and judges a jar with each edit before it writes that, so it runs
 * after <code>package</code>. Where you have to choose, it states the choice and edits nothing.
 *
 * @since 0.5.0
 */
@Mojo(name = "fix-jar", aggregator = true, threadSafe = true)
public final class FixJarMojo extends AbstractGoal {
  /**
   * Prints the edits as a unified diff and writes nothing.
   *
   * @since 0.5.0
   */
  @Parameter(property = "shade-optional.dryRun", defaultValue = "false")
  boolean dryRun;

  /**
   * Set in one module, it leaves that module out.
   *
   * @since 0.5.0
   */
  @Parameter(property = "shade-optional.skip", defaultValue = "false")
  boolean skip;

  @Inject
  public FixJarMojo(MavenComponents tools) {
    super(tools);
  }

  @Override
  void run(GoalCall call) {
    new FixJarGoal(call, dryRun).run();
  }
}
