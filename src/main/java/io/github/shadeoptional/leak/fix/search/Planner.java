package io.github.shadeoptional.leak.fix.search;

import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.common.Progress;
import io.github.shadeoptional.leak.advice.Edit;
import io.github.shadeoptional.leak.advice.ModuleResult;
import io.github.shadeoptional.leak.fix.needs.Evidence;
import io.github.shadeoptional.leak.fix.needs.ModuleStates;
import io.github.shadeoptional.leak.rule.ReceivedLeaks;
import io.github.shadeoptional.leak.rule.Settings;
import io.github.shadeoptional.leak.usage.CodeIndex;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Goes through the reactor until a pass learns nothing new. What a module turns out to need may
 * change the edits of one before it.
 */
public final class Planner {
  final ReactorBuild builds;
  final Function<ReactorModule, Settings> settings;
  final Function<ReactorModule, Access> access;
  final Progress progress;
  final Evidence evidence;
  private final Map<String, ReactorModule> hasty;
  private final Function<ReactorModule, ModuleBuild> before;
  private final Function<ReactorModule, ModuleBuild> unreduced;
  private final Map<String, Set<ArtifactKey>> received = new HashMap<>();

  public Planner(
      ReactorBuild builds,
      CodeIndex code,
      Function<ReactorModule, Settings> settings,
      Function<ReactorModule, Access> access,
      Progress progress) {
    this.builds = builds;
    this.settings = settings;
    this.access = module -> settings.apply(module).skip ? Access.LEFT_OUT : access.apply(module);
    this.progress = progress;
    before = remembering(builds);
    Function<ReactorModule, ModuleBuild> flagged =
        builds.reactor.modules().stream().anyMatch(builds.bindsReduce)
            ? remembering(builds.withoutReduce())
            : before;
    hasty = HastyFlags.lifted(builds, code, flagged);
    ReactorBuild lifted = builds.withoutReduce();
    hasty.values().forEach(lifted.resolver::serve);
    unreduced = hasty.isEmpty() ? flagged : remembering(lifted);
    evidence = new Evidence(builds, code, unreduced);
  }

  private static Function<ReactorModule, ModuleBuild> remembering(ReactorBuild builds) {
    Map<String, ModuleBuild> known = new HashMap<>();
    return module -> known.computeIfAbsent(module.id(), unused -> builds.of(module));
  }

  public Plan plan() {
    Map<Declaration, ReactorModule> parentFlags =
        ParentFlags.find(
            evidence,
            before,
            settings,
            module -> access.apply(module) == Access.SELECTED,
            this::isToEnd);
    Constraints constraints = Constraints.NONE;
    while (true) {
      Set<Location> vetoed = constraints.notInParent;
      parentFlags.keySet().removeIf(each -> vetoed.contains(each.location));
      PlanningPass pass = new PlanningPass(this, parentFlags, constraints);
      Plan plan = pass.run();
      if (!pass.learnt().exceeds(constraints)) {
        return plan;
      }
      constraints = pass.learnt();
    }
  }

  /** The leaks that stay whatever the siblings need. Flags alone are never refused that way. */
  public static List<UnfixedLeak> refusedOnItsOwn(
      ModuleBuild build, ModuleResult result, ReactorBuild builds, CodeIndex code) {
    if (result.edits.stream()
        .allMatch(each -> each.edit.kind() == Edit.Kind.FLAG && each.toKeep.isEmpty())) {
      return emptyList();
    }
    Function<ReactorModule, ModuleBuild> siblings = remembering(builds);
    Evidence evidence =
        new Evidence(
            builds, code, module -> module.equals(build.module) ? build : siblings.apply(module));
    Settings settings = result.settings;
    return new ModulePlanner(
            evidence, new ModuleStates(build, build, build), settings, settings.dropSecondCopies)
        .leftOnItsOwn();
  }

  ModuleBuild before(ReactorModule module) {
    return before.apply(module);
  }

  /** Whether its siblings lack something already, before any edit. */
  boolean withholds(ReactorModule module) {
    return builds.bindsReduce.test(module) || hasty.containsKey(module.id());
  }

  ModuleBuild unreduced(ReactorModule module) {
    return unreduced.apply(module);
  }

  /** Whether a leak is one that the user wants to end. */
  boolean isToEnd(ReactorModule module, ArtifactKey leak) {
    return !settings.apply(module).onlyReceived
        || received
            .computeIfAbsent(
                module.id(),
                unused ->
                    ReceivedLeaks.among(before(module).mainJar().keySet(), before(module), builds))
            .contains(leak);
  }
}
