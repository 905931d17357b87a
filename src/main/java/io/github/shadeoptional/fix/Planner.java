package io.github.shadeoptional.fix;

import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.common.Progress;
import io.github.shadeoptional.prediction.ModuleBuild;
import io.github.shadeoptional.prediction.ReactorBuild;
import io.github.shadeoptional.reactor.Declaration;
import io.github.shadeoptional.reactor.ReactorModule;
import io.github.shadeoptional.rule.Edit;
import io.github.shadeoptional.rule.ModuleResult;
import io.github.shadeoptional.rule.ReceivedLeaks;
import io.github.shadeoptional.rule.Settings;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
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
  final Copies copies;

  /** Kept across passes, because a module is not looked at again once it has held edits back. */
  final Map<String, ModuleResult> unresolved = new LinkedHashMap<>();

  /** By module: the edits that have to stay undone for a sibling's sake. */
  private final Map<String, Map<ArtifactKey, Refusal>> vetoes = new HashMap<>();

  /** By module: unbundled libraries that its jar needs, and that siblings have to keep getting. */
  private final Map<String, Set<ArtifactKey>> toHandOn = new HashMap<>();

  private final Map<String, ModuleBuild> originals = new HashMap<>();
  private final Map<String, Set<ArtifactKey>> received = new HashMap<>();
  private final Set<Location> unsafeInParent = new HashSet<>();
  private boolean learnt;

  public Planner(
      ReactorBuild builds,
      Function<ReactorModule, Settings> settings,
      Function<ReactorModule, Access> access,
      Progress progress) {
    this.builds = builds;
    this.settings = settings;
    this.access = module -> settings.apply(module).skip ? Access.LEFT_OUT : access.apply(module);
    this.progress = progress;
    this.copies = new Copies(builds, this::original);
  }

  public Plan plan() {
    Map<Declaration, ReactorModule> parentFlags =
        ParentFlags.find(
            builds,
            this::original,
            settings,
            module -> access.apply(module) == Access.MEND,
            this::isToEnd);
    while (true) {
      learnt = false;
      parentFlags.keySet().removeIf(each -> unsafeInParent.contains(each.location));
      Plan plan = new PlanningPass(this, parentFlags).run();
      if (!learnt) {
        return plan;
      }
    }
  }

  /** The leaks that are left whatever the siblings need. Flags alone are never refused that way. */
  public static List<ModulePlan.Left> refusedOnItsOwn(
      ModuleBuild build, ModuleResult result, ReactorBuild builds) {
    if (result.findings.stream()
        .allMatch(each -> each.edit.kind == Edit.Kind.FLAG && each.toKeep.isEmpty())) {
      return emptyList();
    }
    Function<ReactorModule, ModuleBuild> asWritten =
        module -> module.equals(build.module) ? build : builds.of(module);
    return new ModulePlanner(builds, new Copies(builds, asWritten), build, build, result.settings)
        .leftOnItsOwn();
  }

  ModuleBuild original(ReactorModule module) {
    return originals.computeIfAbsent(module.id(), unused -> builds.of(module));
  }

  /** Whether a leak is one that the user wants to end. */
  boolean isToEnd(ReactorModule module, ArtifactKey leak) {
    return !settings.apply(module).onlyReceived
        || received
            .computeIfAbsent(
                module.id(),
                unused ->
                    ReceivedLeaks.among(
                        original(module).mainJar().keySet(), original(module), builds))
            .contains(leak);
  }

  Map<ArtifactKey, Refusal> vetoesFor(ReactorModule module) {
    return vetoes.computeIfAbsent(module.id(), unused -> new HashMap<>());
  }

  void veto(ReactorModule module, ArtifactKey edit, Refusal refusal) {
    learnt |= vetoesFor(module).putIfAbsent(edit, refusal) == null;
  }

  void vetoInParent(Location declaration) {
    learnt |= unsafeInParent.add(declaration);
  }

  Set<ArtifactKey> toHandOn(ReactorModule module) {
    return toHandOn.computeIfAbsent(module.id(), unused -> new HashSet<>());
  }

  void askToHandOn(ReactorModule module, ArtifactKey library) {
    learnt |= toHandOn(module).add(library);
  }
}
