package io.github.shadeoptional.mojo;

import io.github.shadeoptional.mojo.goal.CheckJarGoal;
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
 * Reads the jars that this module has built, and fails on what bundling has broken in them:
 * whatever could be loaded before bundling has to load after it.
 *
 * @since 0.4.0
 */
@Mojo(name = "check-jar", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckJarMojo extends FaultGoal {
  /**
   * If set, each class in those jars must lie in one of these packages, or below it.
   *
   * @since 0.4.0
   */
  @Parameter(property = "shade-optional.allowedPackages")
  List<String> allowedPackages = new ArrayList<>();

  /**
   * Ant-style patterns of jar entries whose faults are accepted, such as <code>com/acme/unused/**
   * </code>.
   *
   * @since 0.4.0
   */
  @Parameter(property = "shade-optional.ignoreEntries")
  List<String> ignoreEntries = new ArrayList<>();

  /**
   * Patterns of the file names of the jars that this execution judges, such as <code>*-all.jar
   * </code>. By default, it judges all.
   *
   * @since 0.5.0
   */
  @Parameter(property = "shade-optional.jars")
  List<String> jars = new ArrayList<>();

  /**
   * If set, each file in a jar must match one of these patterns, or be a class that <code>
   * allowedPackages</code> allows.
   *
   * @since 0.5.0
   */
  @Parameter(property = "shade-optional.allowedEntries")
  List<String> allowedEntries = new ArrayList<>();

  /**
   * Each of these patterns must match an entry of the jar.
   *
   * @since 0.5.0
   */
  @Parameter(property = "shade-optional.requiredEntries")
  List<String> requiredEntries = new ArrayList<>();

  /**
   * No entry of the jar may match one of these patterns.
   *
   * @since 0.5.0
   */
  @Parameter(property = "shade-optional.forbiddenEntries")
  List<String> forbiddenEntries = new ArrayList<>();

  /**
   * More classes that the jar's users start from, or packages such as <code>com.acme.*</code>.
   *
   * @since 0.5.0
   */
  @Parameter(property = "shade-optional.entryPoints")
  List<String> entryPoints = new ArrayList<>();

  /**
   * Dependencies that whatever runs the jar supplies, written as in <code>ignores</code>. They
   * count as <code>provided</code> for <code>check-jar</code> and in all advice.
   *
   * @since 0.5.0
   */
  @Parameter(property = "shade-optional.providedByHost")
  List<String> providedByHost = new ArrayList<>();

  @Inject
  public CheckJarMojo(MavenComponents tools) {
    super(tools);
  }

  @Override
  void run(GoalCall call) throws MojoFailureException {
    new CheckJarGoal(call).run();
  }
}
