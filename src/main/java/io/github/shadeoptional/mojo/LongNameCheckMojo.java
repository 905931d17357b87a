package io.github.shadeoptional.mojo;

import io.github.shadeoptional.run.workspace.MavenComponents;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * The <code>check</code> goal under its long name.
 *
 * @since 0.1.0
 */
@Mojo(name = "check-shade-optional", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class LongNameCheckMojo extends CheckMojo {
  @Inject
  public LongNameCheckMojo(MavenComponents tools) {
    super(tools);
  }
}
