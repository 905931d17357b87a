package io.github.shadeoptional.leak.fix.search;

import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.leak.fix.needs.Evidence;
import io.github.shadeoptional.leak.rule.Settings;
import io.github.shadeoptional.leak.usage.Code;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;

/** Finds inherited declarations for which one flag in the parent serves all who inherit them. */
final class ParentFlags {
  private ParentFlags() {}

  /** Each with the parent that has it. {@code ends} tells the modules whose leaks are to end. */
  static Map<Declaration, ReactorModule> find(
      Evidence evidence,
      Function<ReactorModule, ModuleBuild> originals,
      Function<ReactorModule, Settings> settings,
      Predicate<ReactorModule> editable,
      BiPredicate<ReactorModule, ArtifactKey> ends) {
    ReactorBuild builds = evidence.builds;
    Map<Location, List<ReactorModule>> heirs = new HashMap<>();
    List<ReactorModule> modules = builds.reactor.modules();
    Set<ReactorModule> dependedOn = new HashSet<>();
    for (ReactorModule module : modules) {
      module
          .passedOn()
          .forEach(
              each ->
                  heirs.computeIfAbsent(each.location, unused -> new ArrayList<>()).add(module));
      dependedOn.addAll(builds.reactor.declaredSiblings(module));
    }
    Map<Declaration, ReactorModule> flags = new LinkedHashMap<>();
    for (ReactorModule parent : modules) {
      for (Declaration declaration : parent.passedOn()) {
        List<ReactorModule> all = heirs.getOrDefault(declaration.location, emptyList());
        if (declaration.origin == Declaration.Origin.INHERITED
            || all.size() < 2
            || !editable.test(parent)) {
          continue;
        }
        Predicate<ReactorModule> bundles =
            heir -> bundles(heir, declaration.location, originals, settings.apply(heir));
        if (all.stream()
                .anyMatch(
                    heir ->
                        bundles.test(heir)
                            && !isReducedAway(declaration, originals.apply(heir))
                            && ends.test(heir, declaration.key()))
            && (all.stream()
                    .allMatch(
                        heir ->
                            (bundles.test(heir) && editable.test(heir))
                                || (heir.coordinates.key().isPom() && !dependedOn.contains(heir)))
                || isEmpty(declaration, parent, evidence))) {
          flags.put(declaration, parent);
        }
      }
    }
    return flags;
  }

  /** The reduced POM overrides an inherited declaration only if it keeps it as provided. */
  private static boolean isReducedAway(Declaration inherited, ModuleBuild heir) {
    return heir.bindsReduce
        && heir.jars.reductions().stream()
            .anyMatch(
                each ->
                    each.keepsAsProvided() && each.removes().test(Resolved.declared(inherited)));
  }

  /** By the declaration alone, which also works for an heir that cannot be resolved. */
  private static boolean bundles(
      ReactorModule heir,
      Location inherited,
      Function<ReactorModule, ModuleBuild> originals,
      Settings settings) {
    try {
      List<Execution> executions = originals.apply(heir).jars.intoMainJar();
      return heir.declarations.stream()
          .filter(each -> each.location.equals(inherited))
          .map(Resolved::declared)
          .anyMatch(each -> !settings.ignores(each) && Execution.anyTakes(executions, each));
    } catch (CannotJudgeException reportedWhenItIsVisited) {
      return false;
    }
  }

  /** Nobody misses a jar that holds nothing and brings nothing. */
  private static boolean isEmpty(Declaration declaration, ReactorModule parent, Evidence evidence) {
    ReactorBuild builds = evidence.builds;
    try {
      return builds.resolver.namedBy(declaration.coordinates, parent).isEmpty()
          && evidence.code.of(declaration.coordinates, parent).map(Code::isEmpty).orElse(false);
    } catch (CannotJudgeException | FileAccessException e) {
      builds.debug.log("Cannot tell whether " + declaration.key() + " is empty.", e);
      return false;
    }
  }
}
