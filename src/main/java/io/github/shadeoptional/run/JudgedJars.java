package io.github.shadeoptional.run;

import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.jar.InspectedJar;
import io.github.shadeoptional.project.prediction.BuiltJar;
import io.github.shadeoptional.project.reactor.maven.SessionValues;
import io.github.shadeoptional.run.workspace.JarLocator;
import io.github.shadeoptional.run.workspace.JarParameters;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.maven.execution.MavenSession;

/**
 * The verdicts that one build has reached, so that it judges each jar once, whichever goals ask.
 */
final class JudgedJars {
  private final Map<List<Object>, Optional<InspectedJar>> verdicts = new ConcurrentHashMap<>();

  static JudgedJars of(MavenSession session) {
    return SessionValues.of(session, JudgedJars.class, JudgedJars::new);
  }

  Optional<InspectedJar> once(
      BuiltJar jar,
      JarParameters parameters,
      ModuleView view,
      Supplier<Optional<InspectedJar>> judge) {
    List<Object> key = view.keyOf(jar, parameters);
    Optional<InspectedJar> verdict = verdicts.get(key);
    if (verdict == null) {
      verdict = judge.get();
      // A goal that may download can see what this one could not.
      if (view.search == JarLocator.Search.DOWNLOAD
          || !verdict.filter(JudgedJars::hasGaps).isPresent()) {
        verdicts.put(key, verdict);
      }
    }
    return verdict;
  }

  private static boolean hasGaps(InspectedJar jar) {
    return jar.findings().stream().anyMatch(each -> each.kind() == FindingKind.NOT_INSPECTED);
  }
}
