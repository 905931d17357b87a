package io.github.shadeoptional.jar;

import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.jar.needs.LostAlong;
import io.github.shadeoptional.jar.needs.Unmet;
import io.github.shadeoptional.linker.archive.FileKinds;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives the needs that one run does not meet their causes and their {@link Facts}. */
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
    // A library that asks whether a class is there is likely to use it only if it is.
    Set<List<@Nullable Object>> probed =
        Lists.mapToSet(Lists.filter(needs, Unmet::isProbe), Verdicts::libraryAndClass);
    List<Unmet> missing = new ArrayList<>();
    for (Unmet need : needs) {
      if (isSiblingsBusiness(need)) {
        continue;
      }
      Cause cause = causes.of(need, run);
      Facts facts =
          Facts.of(
              isListedInVain(need) ? need.asCertain() : need,
              need.kind() == Unmet.Kind.MISSING_CLASS
                  && probed.contains(libraryAndClass(need))
                  && !need.isByConvention(),
              cause,
              run);
      if (faults.add(cause, new Fault(need, facts, facts.isError()))
          && facts.isError()
          && isOfLostClass(need)) {
        missing.add(need);
      }
    }
    for (Unmet need : LostAlong.with(missing, run.comparison)) {
      Cause cause = causes.of(need, run);
      Facts facts = Facts.of(need, false, cause, run);
      faults.add(cause, new Fault(need, facts, !facts.isExcused()));
    }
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

  private static List<@Nullable Object> libraryAndClass(Unmet need) {
    return asList(need.userSource(), need.entry());
  }

  /**
   * A service file that names a class which a filter has removed makes each loader throw, and an
   * application has no host to make up for it.
   */
  private boolean isListedInVain(Unmet need) {
    ClassPathEntry source = need.source();
    if (need.kind() != Unmet.Kind.LOST_PROVIDER
        || run.start != Run.Start.MANIFEST
        || source == null) {
      return false;
    }
    return jar.content.archive.has(need.entry())
        && !Removals.filtersOf(jar, source, need.oldClass() + ".class").isEmpty()
        && jar.content
            .services()
            .getOrDefault(FileKinds.serviceOf(need.entry()), emptyList())
            .contains(jar.origins.newName(need.oldClass()));
  }
}
