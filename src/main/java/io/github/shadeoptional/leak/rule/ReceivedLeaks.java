package io.github.shadeoptional.leak.rule;

import static java.util.Collections.emptyList;
import static java.util.Collections.singleton;
import static java.util.stream.Collectors.toSet;

import com.google.auto.value.AutoValue;
import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.project.graph.PathWalker;
import io.github.shadeoptional.project.graph.Reach;
import io.github.shadeoptional.project.graph.Route;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.Exclusion;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.util.AbstractMap.SimpleEntry;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells which of a module's bundled dependencies reach someone, whatever is selected. */
public final class ReceivedLeaks {
  private ReceivedLeaks() {}

  /**
   * A project that binds reduce wants no flags, and those of a program on which no module depends
   * would serve nobody.
   */
  public static boolean isApplicationUnderReduce(ModuleBuild build, ReactorBuild builds) {
    boolean isProgram =
        build.jars.intoMainJar().stream()
            .anyMatch(
                each ->
                    each.rewrite.shade != null
                        && each.rewrite.shade.transformers.stream()
                            .anyMatch(it -> it.namesMainClass));
    return build.bindsReduce && isProgram && builds.reactor.dependents(build.module).isEmpty();
  }

  /** Those that a module of the reactor receives through it, or the users of its published POM. */
  public static Set<ArtifactKey> among(
      Set<ArtifactKey> bundled, ModuleBuild build, ReactorBuild builds) {
    Set<ArtifactKey> open = new HashSet<>(bundled);
    Set<Visit> visited = new HashSet<>();
    Deque<Map.Entry<ReactorModule, List<Declaration>>> ways = new ArrayDeque<>();
    ways.add(new SimpleEntry<>(build.module, emptyList()));
    try {
      while (!ways.isEmpty() && !open.isEmpty()) {
        Map.Entry<ReactorModule, List<Declaration>> way = ways.remove();
        if (builds.buildTools().stream().anyMatch(use -> use.tool.id().equals(way.getKey().id()))) {
          // A plugin's class path has all that the module passes on.
          return bundled;
        }
        for (ReactorModule sibling : builds.reactor.dependents(way.getKey())) {
          for (Declaration step : declarationsOf(way.getKey(), sibling)) {
            List<Declaration> steps = new ArrayList<>(way.getValue());
            steps.add(step);
            Route route = routeAlong(steps, build.module);
            if (route != null
                && visited.add(Visit.of(sibling.id(), step.location, route.allExclusions()))) {
              Reach beneath =
                  new PathWalker(builds.resolver.paths(sibling))
                      .from(singleton(route.asDeclaration()));
              open.removeIf(
                  key -> beneath.contains(key) && !sibling.declarationOf(key).isPresent());
              if (step.reachesConsumers()) {
                ways.add(new SimpleEntry<>(sibling, steps));
              }
            }
          }
        }
      }
      if (!open.isEmpty()
          && builds.contexts.apply(build.module).isDeployed()
          && !isApplicationUnderReduce(build, builds)) {
        open.removeIf(builds.publishedView(build)::contains);
      }
    } catch (CannotJudgeException e) {
      builds.debug.log("All leaks of " + build.module.name() + " count as received.", e);
      return bundled;
    }
    return bundled.stream().filter(key -> !open.contains(key)).collect(toSet());
  }

  private static List<Declaration> declarationsOf(ReactorModule module, ReactorModule sibling) {
    ArtifactKey key = module.coordinates.key();
    return Lists.filter(
        sibling.declarations,
        each ->
            each.key().groupId.equals(key.groupId) && each.key().artifactId.equals(key.artifactId));
  }

  /** The steps lead up from the module. Null if one excludes another. */
  private static @Nullable Route routeAlong(List<Declaration> steps, ReactorModule module) {
    Route route = null;
    for (int i = steps.size() - 1; i >= 0; i--) {
      Declaration step = steps.get(i);
      Coordinates target =
          i == 0 ? Coordinates.of(step.key(), module.coordinates.version()) : step.coordinates;
      if (route != null
          && route.allExclusions().stream().anyMatch(each -> each.excludes(step.key()))) {
        return null;
      }
      route = route == null ? Route.startingAt(step, target) : route.then(target, step.exclusions);
    }
    return route;
  }

  /** A sibling's declaration, with all that is excluded on the way from it to the module. */
  @AutoValue
  abstract static class Visit {

    abstract String sibling();

    abstract Location step();

    abstract Set<Exclusion> exclusions();

    static Visit of(String sibling, Location step, Set<Exclusion> exclusions) {
      return new AutoValue_ReceivedLeaks_Visit(sibling, step, exclusions);
    }
  }
}
