package io.github.shadeoptional.jar;

import static java.util.Arrays.asList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.jar.needs.LostAlong;
import io.github.shadeoptional.jar.needs.Unmet;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides which of the needs that one run does not meet are errors. */
final class Verdicts {
  private final OpenJar jar;
  private final Run run;
  private final Causes causes;

  /** The libraries that lie inside a sibling's jar, which answers for their providers and files. */
  private final Set<ArtifactKey> inSiblings = new HashSet<>();

  Verdicts(OpenJar jar, Run run, Causes causes, ReactorBuild builds) {
    this.jar = jar;
    this.run = run;
    this.causes = causes;
    for (ClassPathEntry entry : jar.before.entries) {
      if (entry.library != null) {
        inSiblings.addAll(builds.inside(entry.library));
      }
    }
  }

  void addTo(Faults faults, List<Unmet> needs) {
    // Code that asks whether a library is there is likely to use it only if it is.
    Set<List<@Nullable ClassPathEntry>> probes =
        Lists.mapToSet(Lists.filter(needs, Unmet::isProbe), Verdicts::userAndSource);
    List<Unmet> missing = new ArrayList<>();
    for (Unmet need : needs) {
      if (isSiblingsBusiness(need)) {
        continue;
      }
      Cause cause = causes.of(need, run);
      boolean isProbed =
          need.kind() == Unmet.Kind.MISSING_CLASS && probes.contains(userAndSource(need));
      boolean isError = need.reached().isCertain() && !isProbed && !isExcused(cause);
      if (faults.add(cause, new Fault(need, isError, isError)) && isError && isOfLostClass(need)) {
        missing.add(need);
      }
    }
    for (Unmet need : LostAlong.with(missing, run.comparison)) {
      Cause cause = causes.of(need, run);
      faults.add(cause, new Fault(need, false, !isExcused(cause)));
    }
  }

  private static List<@Nullable ClassPathEntry> userAndSource(Unmet need) {
    return asList(need.userSource(), need.source());
  }

  private boolean isOfLostClass(Unmet need) {
    boolean isOfClass =
        need.kind() == Unmet.Kind.MISSING_CLASS || need.kind() == Unmet.Kind.LOST_PROVIDER;
    return isOfClass && need.source() != null && jar.origins.inJar(need.oldClass()) == null;
  }

  private boolean isSiblingsBusiness(Unmet need) {
    ClassPathEntry source = need.source();
    return !need.entry().endsWith(".class")
        && source != null
        && !jar.bundles(source)
        && inSiblings.contains(jar.keyOf(source));
  }

  private boolean isExcused(Cause cause) {
    return cause.leniency == Cause.Leniency.ALWAYS
        || (cause.leniency == Cause.Leniency.UNLESS_NEEDED_BY_MODULE
            && run.start == Run.Start.LIBRARIES);
  }
}
