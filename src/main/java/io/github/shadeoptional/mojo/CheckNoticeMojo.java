package io.github.shadeoptional.mojo;

import io.github.shadeoptional.mojo.goal.CheckNoticeGoal;
import io.github.shadeoptional.run.GoalCall;
import io.github.shadeoptional.run.workspace.MavenComponents;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Fails if this module bundles a library that its NOTICE does not list, and prints the entries that
 * are lacking. It needs the POMs alone.
 *
 * @since 0.4.0
 */
@Mojo(name = "check-notice", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckNoticeMojo extends FaultGoal {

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

  @Inject
  public CheckNoticeMojo(MavenComponents tools) {
    super(tools);
  }

  @Override
  void run(GoalCall call) throws MojoFailureException {
    new CheckNoticeGoal(call).run();
  }
}
