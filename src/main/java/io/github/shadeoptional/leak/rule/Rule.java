package io.github.shadeoptional.leak.rule;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.graph.Route;
import io.github.shadeoptional.project.prediction.Bundled;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.reactor.Declaration;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rule itself. */
public final class Rule {
  private Rule() {}

  public static List<Judgement> of(
      ModuleBuild build, Collection<Bundled> bundled, Settings settings) {
    return Lists.map(bundled, each -> judge(build, each, settings));
  }

  /** The leaks of the main jar. */
  public static Set<ArtifactKey> leaking(ModuleBuild build, Settings settings) {
    return Lists.mapToSet(
        Lists.filter(build.mainJar().values(), each -> leaks(build, each.dependency, settings)),
        Bundled::key);
  }

  /** Unless {@code reduce} is bound, this needs no consumer's view. */
  public static boolean leaks(ModuleBuild build, Resolved bundled, Settings settings) {
    return !settings.ignores(bundled)
        && leakingRoute(build, build, bundled) != null
        && !isReducedAway(build, bundled.key())
        && leakingRoute(build, build.markedByReduce(), bundled) != null;
  }

  /** Whether it would leak without {@code reduce}. */
  public static boolean lacksFlag(ModuleBuild build, Bundled bundled) {
    return leakingRoute(build, build, bundled.dependency) != null;
  }

  /** A sibling may share the module's dependencyManagement or not, so both views count. */
  private static boolean isReducedAway(ModuleBuild build, ArtifactKey key) {
    ModuleBuild seen = build.seenBySiblings();
    return build.bindsReduce
        && !seen.reach().plain.containsKey(key)
        && !seen.consumerView().contains(key);
  }

  /** {@code flagged} is the same module, perhaps with more flags. */
  private static @Nullable Route leakingRoute(
      ModuleBuild build, ModuleBuild flagged, Resolved dependency) {
    ArtifactKey key = dependency.key();
    List<Declaration> declared = declarationsOf(build, key);
    for (Declaration declaration : declared) {
      if (declaration.reachesConsumers() && flagged.module.declarations.contains(declaration)) {
        return Route.startingAt(declaration, dependency.coordinates());
      }
    }
    // Declaring it as provided marks it as well as the flag does. And another version of the module
    // itself never gets past the module.
    if (!declared.isEmpty()
        || flagged.reach().marked.containsKey(key)
        || key.equals(build.module.coordinates.key())) {
      return null;
    }
    // Maven's own path counts where ours were too many to try.
    boolean trustsTree = flagged.reach().isPartial() && dependency.route.start.reachesConsumers();
    return flagged.reach().plain.getOrDefault(key, trustsTree ? dependency.route : null);
  }

  private static Judgement judge(ModuleBuild build, Bundled bundled, Settings settings) {
    Resolved dependency = bundled.dependency;
    ArtifactKey key = dependency.key();
    if (settings.ignores(dependency)) {
      return new Judgement(bundled, Verdict.IGNORED, dependency.route, null);
    }
    Route unmarked = leakingRoute(build, build, dependency);
    if (unmarked != null && isReducedAway(build, key)) {
      return new Judgement(bundled, Verdict.HIDDEN, unmarked, Judgement.Cure.REDUCE);
    }
    Route leaking =
        unmarked == null ? null : leakingRoute(build, build.markedByReduce(), dependency);
    if (leaking != null) {
      return new Judgement(bundled, Verdict.LEAK, leaking, null);
    }
    Resolved received = build.seenBySiblings().consumerView().get(key);
    if (received != null) {
      return new Judgement(bundled, Verdict.SHARED, received.route, null);
    }
    return new Judgement(
        bundled,
        Verdict.HIDDEN,
        build.reach().marked.getOrDefault(key, dependency.route),
        unmarked != null || build.consumerView().contains(key)
            ? Judgement.Cure.REDUCE
            : Judgement.Cure.OPTIONAL);
  }

  private static List<Declaration> declarationsOf(ModuleBuild build, ArtifactKey key) {
    Resolved resolved = build.tree().get(key);
    // After a relocation, only the tree knows which declaration stands for the dependency.
    Declaration relocated =
        resolved != null && resolved.route.isDirect() ? resolved.route.start : null;
    return Lists.filter(
        build.module.declarations, each -> each.key().equals(key) || each.equals(relocated));
  }
}
