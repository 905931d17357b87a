package io.github.shadeoptional.run;

import static java.util.Collections.emptyList;

import io.github.shadeoptional.project.reactor.maven.SessionValues;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.maven.execution.MavenSession;

/**
 * What checks tell each other in one run. A module with a build extension loads this plugin again,
 * and has a workspace of its own, so these notes are kept in the JDK's types.
 */
public final class SessionNotes {
  private static final String KEY = "shade-optional.notes";

  /** Also the lock that keeps one module's lines together under -T. */
  public final Map<String, List<Integer>> notes;

  public SessionNotes(MavenSession session) {
    notes = SessionValues.of(session, KEY, ConcurrentHashMap::new);
  }

  /** True for the first caller that names this topic. */
  public boolean isFirstTo(String topic) {
    return notes.putIfAbsent(topic, emptyList()) == null;
  }

  public boolean hasDone(String topic) {
    return notes.containsKey(topic);
  }
}
