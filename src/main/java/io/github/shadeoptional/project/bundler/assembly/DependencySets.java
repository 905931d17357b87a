package io.github.shadeoptional.project.bundler.assembly;

import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.project.bundler.config.BoundExecution;
import io.github.shadeoptional.project.bundler.config.ClassFilters;
import io.github.shadeoptional.project.bundler.config.Configuration;
import io.github.shadeoptional.project.bundler.config.PluginLibrary;
import io.github.shadeoptional.project.bundler.jar.Filter;
import io.github.shadeoptional.project.bundler.jar.Rewrite;
import io.github.shadeoptional.project.bundler.jar.Selection;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.reactor.Scopes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The dependency sets that an assembly unpacks into the root of a jar. */
final class DependencySets {
  private final BoundExecution execution;
  private final List<Configuration> sets;
  private final PluginLibrary library;

  DependencySets(BoundExecution execution, List<Configuration> sets) {
    this.execution = execution;
    this.sets = sets;
    this.library = new PluginLibrary(execution);
  }

  boolean takeOwnJar() {
    return sets.stream()
        .anyMatch(
            set ->
                set.child("useProjectArtifact").flag(true)
                    && patterns(set).test(execution.ownArtifact()));
  }

  /** One for each set, because each may resolve on its own. */
  List<Selection> selections() {
    return Lists.map(sets, this::selection);
  }

  private Selection selection(Configuration set) {
    Set<String> scopes = Scopes.onClassPath(set.child("scope").textOr(Scopes.RUNTIME));
    boolean transitive = set.child("useTransitiveDependencies").flag(true);
    Predicate<Resolved> inScope =
        each ->
            scopes.contains(each.scope)
                && !each.key().isPom()
                && (transitive || each.route.isDirect());
    // These drop the other scopes before they resolve, so other versions may win.
    boolean resolvesAnew = execution.isAtLeast("3.7.0") || !execution.isAtLeast("2.2");

    return new Selection(
        inScope.and(patterns(set)),
        emptyList(),
        transitive && resolvesAnew ? scopes : null,
        emptyList());
  }

  private Predicate<Resolved> patterns(Configuration set) {
    return filter("PatternIncludesArtifactFilter", set, "includes")
        .and(filter("PatternExcludesArtifactFilter", set, "excludes"));
  }

  private Predicate<Resolved> filter(String name, Configuration set, String list) {
    List<Configuration.Item> patterns = set.child(list).items();
    return patterns.isEmpty()
        ? dependency -> true
        : library.artifactFilter(name, patterns, set.child("useTransitiveFiltering").flag(false));
  }

  Rewrite rewrite() {

    List<Filter> filters = new ArrayList<>();
    for (Configuration set : sets) {
      Configuration options = set.child("unpackOptions");

      filters.add(
          new Filter(
              "*:*",
              options.location(),
              artifact -> true,
              ClassFilters.patterns(options.child("includes").items()),
              ClassFilters.patterns(options.child("excludes").items())));
    }
    return new Rewrite(emptyList(), filters, false, null);
  }
}
