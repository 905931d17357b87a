package io.github.shadeoptional.mojo;

import io.github.shadeoptional.mojo.goal.FixNoticeGoal;
import io.github.shadeoptional.run.GoalCall;
import io.github.shadeoptional.run.workspace.MavenComponents;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Updates the versions in the modules' NOTICE files, and adds each new library to the list whose
 * entries declare the same licence. Where there is no such list, or no file, it starts one. It
 * removes nothing.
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
  void run(GoalCall call) throws MojoFailureException {
    new FixNoticeGoal(call, dryRun).run();
  }
}
