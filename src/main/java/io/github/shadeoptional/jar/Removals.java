package io.github.shadeoptional.jar;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.linker.archive.FileKinds;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.linker.program.JdkServices;
import io.github.shadeoptional.project.bundler.jar.EntryPattern;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.bundler.jar.Filter;
import io.github.shadeoptional.project.bundler.jar.ShadeOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Says what has kept an entry of a bundled library out of the jar, where that can be seen. */
final class Removals {
  private final OpenJar jar;
  private final FilterRemedies remedies;

  Removals(OpenJar jar) {
    this.jar = jar;
    remedies = new FilterRemedies(jar);
  }

  /** A filter in one execution, and the artifact and name by which it meets an entry. */
  static final class Hit {
    final Execution execution;
    final Filter filter;
    final ArtifactKey container;
    final String entry;

    Hit(Execution execution, Filter filter, ArtifactKey container, String entry) {
      this.container = container;
      this.execution = execution;
      this.filter = filter;
      this.entry = entry;
    }
  }

  /** All filters that leave the entry out. Later executions meet it in the module's own jar. */
  static List<Hit> filtersOf(OpenJar jar, ClassPathEntry source, String oldEntry) {
    List<Hit> hits = new ArrayList<>();
    List<Execution> executions = jar.built.executions;
    int first =
        source.library == null ? 0 : jar.executionOf(source).map(executions::indexOf).orElse(0);
    ArtifactKey container = jar.keyOf(source);
    String entry = oldEntry;
    for (Execution execution : executions.subList(first, executions.size())) {
      for (Filter filter : execution.rewrite.filters) {
        if (filter.drops(container, entry)) {
          hits.add(new Hit(execution, filter, container, entry));
        }
      }
      container = jar.build.module.coordinates.key();
      entry = execution.rewrite.rename(entry);
    }
    return hits;
  }

  /** {@code noun} says what is left out, such as "classes". */
  Cause of(FindingKind kind, String noun, ClassPathEntry source, String oldEntry) {
    return byFilter(kind, noun, source, oldEntry)
        .orElseGet(() -> byOthers(kind, noun, source, oldEntry));
  }

  Optional<Cause> byFilter(FindingKind kind, String noun, ClassPathEntry source, String oldEntry) {
    return filtersOf(jar, source, oldEntry).stream()
        .findFirst()
        .map(hit -> excused(causeOf(hit, kind, noun), hit));
  }

  private Cause causeOf(Hit hit, FindingKind kind, String noun) {
    Filter filter = hit.filter;
    List<EntryPattern> excludes = filter.excludesOf(hit.entry);
    if (excludes.isEmpty()) {
      return new Cause(
          kind,
          "includes of " + filter.artifact,
          filter.location,
          "the includes of a filter leave out " + noun + " of %s",
          remedies::unfilter);
    }
    EntryPattern exclude = excludes.get(0);
    return new Cause(
        kind,
        "exclude " + exclude.text + " of " + filter.artifact,
        exclude.location,
        "a filter that excludes " + exclude.text + " leaves out " + noun + " of %s",
        remedies::unfilter);
  }

  private static Cause excused(Cause cause, Hit hit) {
    if (FileKinds.isServiceFile(hit.entry)) {
      if (hit.filter.singlesOutService(hit.container, hit.entry)) {
        return cause.chosenOutright("the filter singles out this service file");
      }
      boolean asksForJdk =
          hit.filter.excludesOf(hit.entry).stream().anyMatch(each -> each.text.contains("javax."));
      if (asksForJdk && JdkServices.takesFirstProvider(FileKinds.serviceOf(hit.entry))) {
        return cause.suppliedBy("the JDK then takes a provider of its own");
      }
    }
    return cause.chosen("a filter leaves it out, and only a library needs it");
  }

  private Cause byOthers(FindingKind kind, String noun, ClassPathEntry source, String oldEntry) {
    for (Execution execution : jar.built.executions) {
      ShadeOptions shade = execution.rewrite.shade;
      if (shade != null && shade.minimizeJar != null && oldEntry.endsWith(".class")) {
        return new Cause(
            kind,
            "minimizeJar",
            shade.minimizeJar,
            "minimizeJar leaves out " + noun + " of %s",
            faults -> remedies.keep(faults, execution));
      }
    }
    return Cause.choice(
            kind, "not in the jar", jar.locationOf(source), "the jar lacks " + noun + " of %s", "")
        .chosen("the build leaves it out, and only a library needs it");
  }
}
