package io.github.shadeoptional.mojo;

import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;

import io.github.shadeoptional.project.reactor.maven.SessionValues;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.maven.execution.MavenSession;

/**
 * What checks tell each other in one run. A module with a build extension loads this plugin again,
 * and has a workspace of its own, so these notes are kept in the JDK's types.
 */
final class SessionNotes {
  private static final String KEY = "shade-optional.notes";

  /** Also the lock that keeps one module's lines together under -T. */
  final Map<String, List<Integer>> notes;

  SessionNotes(MavenSession session) {
    notes = SessionValues.of(session, KEY, ConcurrentHashMap::new);
  }

  /** True for the first caller that names this topic. */
  boolean isFirstTo(String topic) {
    return notes.putIfAbsent(topic, emptyList()) == null;
  }

  boolean hasDone(String topic) {
    return notes.containsKey(topic);
  }

  /** Runs a module's check unless one of this name has run. To be called under the lock. */
  Optional<CheckFailure> once(String name, String module, Supplier<Optional<CheckFailure>> check) {
    if (!hasDone(name)) {
      notes.put(
          name, check.get().map(each -> asList(each.errors, each.problems)).orElse(emptyList()));
    }
    List<Integer> counts = notes.getOrDefault(name, emptyList());
    return counts.isEmpty()
        ? Optional.empty()
        : Optional.of(new CheckFailure(module, counts.get(0), counts.get(1)));
  }
}
