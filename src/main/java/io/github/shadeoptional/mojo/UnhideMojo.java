package io.github.shadeoptional.mojo;

import io.github.shadeoptional.common.UserMistakeException;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.run.workspace.MavenComponents;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * In a build that has not bundled this module, such as <code>mvn test</code>, lets its siblings
 * receive the bundled dependencies as if they were not optional. It changes no file, and never
 * fails a build.
 *
 * @since 0.2.0
 */
@Mojo(name = "unhide", defaultPhase = LifecyclePhase.VALIDATE, threadSafe = true)
public final class UnhideMojo extends SiblingGoal {
  /**
   * Turns this goal off.
   *
   * @since 0.3.0
   */
  @Parameter(property = "shade-optional.skipUnhide", defaultValue = "false")
  boolean skipUnhide;

  @Inject
  public UnhideMojo(MavenComponents tools) {
    super(tools);
  }

  @Override
  boolean isSkipped() {
    return skipUnhide;
  }

  @Override
  void rejectMisspeltBooleans() {
    try {
      super.rejectMisspeltBooleans();
    } catch (UserMistakeException e) {
      getLog().warn(Words.oneLine(e.explanation()));
    }
  }
}
