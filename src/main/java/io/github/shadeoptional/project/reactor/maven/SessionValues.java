package io.github.shadeoptional.project.reactor.maven;

import java.util.function.Supplier;
import org.apache.maven.execution.MavenSession;
import org.eclipse.aether.SessionData;

/** Values that last as long as a Maven run. */
public final class SessionValues {
  private SessionValues() {}

  /**
   * All copies of this plugin in a reactor share a key that is a string, so its value must not have
   * our types.
   */
  @SuppressWarnings("unchecked") // Each key has one owner.
  public static <T> T of(MavenSession session, Object key, Supplier<T> initial) {
    SessionData data = session.getRepositorySession().getData();
    if (data.get(key) == null) {
      data.set(key, null, initial.get());
    }
    return (T) data.get(key);
  }
}
