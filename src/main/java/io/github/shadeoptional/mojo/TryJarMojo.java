package io.github.shadeoptional.mojo;

import io.github.shadeoptional.mojo.goal.TryJarGoal;
import io.github.shadeoptional.run.GoalCall;
import io.github.shadeoptional.run.workspace.MavenComponents;
import java.util.ArrayList;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Runs the module's own tests on each jar that a bundler has written, and fails if a test passes
 * without bundling and fails there. Surefire runs them, with the module's configuration.
 *
 * @since 0.6.0
 */
@Mojo(name = "try-jar", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class TryJarMojo extends FaultGoal {
  /**
   * Ant-style patterns of the classes whose failures are accepted: the test, the class that is
   * missing, or the one that needs it.
   *
   * @since 0.6.0
   */
  @Parameter(property = "shade-optional.ignoreEntries")
  List<String> ignoreEntries = new ArrayList<>();

  /**
   * Patterns of the file names of the jars that this execution tries, such as <code>*-all.jar
   * </code>. By default, it tries all.
   *
   * @since 0.6.0
   */
  @Parameter(property = "shade-optional.jars")
  List<String> jars = new ArrayList<>();

  /**
   * Dependencies that whatever runs the jar supplies, written as in <code>ignores</code>. They lie
   * beside the jar while the tests run.
   *
   * @since 0.6.0
   */
  @Parameter(property = "shade-optional.providedByHost")
  List<String> providedByHost = new ArrayList<>();

  @Inject
  public TryJarMojo(MavenComponents tools) {
    super(tools);
  }

  @Override
  void run(GoalCall call) throws MojoFailureException {
    new TryJarGoal(call).run();
  }
}
