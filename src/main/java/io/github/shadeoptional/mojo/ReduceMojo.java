package io.github.shadeoptional.mojo;

import io.github.shadeoptional.leak.siblings.SiblingBuild;
import io.github.shadeoptional.mojo.goal.ReduceGoal;
import io.github.shadeoptional.run.GoalCall;
import io.github.shadeoptional.run.workspace.MavenComponents;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Once maven-shade-plugin has written this module's dependency-reduced POM, has the rest of the
 * build use it. Siblings then receive what they would if the module were installed on its own.
 *
 * @since 0.3.0
 */
@Mojo(name = "reduce", defaultPhase = LifecyclePhase.VALIDATE, threadSafe = true)
public final class ReduceMojo extends SiblingGoal {
  /**
   * Turns this goal off. The other goals then judge the module as if it did not bind this one.
   *
   * @since 0.3.0
   */
  @Parameter(property = "shade-optional.skipReduce", defaultValue = "false")
  boolean skipReduce;

  @Inject
  public ReduceMojo(MavenComponents tools) {
    super(tools);
  }

  @Override
  boolean isSkipped() {
    return skipReduce;
  }

  @Override
  void afterStart(SiblingBuild build, GoalCall call) {
    new ReduceGoal(call).run(build);
  }
}
