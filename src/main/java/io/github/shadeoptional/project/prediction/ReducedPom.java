package io.github.shadeoptional.project.prediction;

import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.project.bundler.jar.Reduction;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.Exclusion;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.Scopes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Predicts the dependencies that consumers find in a module's dependency-reduced POM. */
public final class ReducedPom {
  private ReducedPom() {}

  /** The module's own declarations, unless one of the reductions removes something. */
  static ReactorModule of(ModuleBuild build, List<Reduction> reductions) {
    List<Declaration> result = build.module.declarations;
    // Each execution starts from the author's POM, so the last one that removes something counts.
    for (Reduction reduction : reductions) {
      List<Declaration> all = reduction.promotes() ? promoted(build) : build.module.declarations;
      List<Declaration> remaining =
          Lists.filter(
              all,
              each ->
                  !(reduction.promotes()
                      ? reduction.removes().test(Resolved.declared(each))
                      : removes(reduction, each, build)));
      if (remaining.size() < all.size()) {
        remaining.replaceAll(each -> withShadesExclusions(each, build, reduction.promotes()));
        result =
            withIrreducible(
                remaining, reduction.keepsAsProvided() ? all : remaining, reduction, build.module);
      }
    }
    return build.module.declaring(result);
  }

  /**
   * Shade compares the group, artifact, type and classifier as they are written with those of what
   * Maven has resolved. So it misses a declaration whenever resolving changes one of them.
   */
  private static boolean removes(Reduction reduction, Declaration declaration, ModuleBuild build) {
    return reduction.removes().test(Resolved.declared(declaration))
        && !declaration.key().isClassifierImplied()
        && build.walker().resolvedKeyOf(declaration).equals(declaration.key());
  }

  /** Whether consumers of the published POM get what lies beneath a bundled declaration. */
  public static boolean passesOnChildrenOf(Declaration bundled, ModuleBuild build) {
    List<Reduction> reductions = build.jars.publishedReductions();
    return reductions.stream().anyMatch(each -> each.promotes())
        || reductions.stream().noneMatch(each -> removes(each, bundled, build));
  }

  private static List<Declaration> promoted(ModuleBuild build) {
    return Lists.map(
        Lists.filter(build.tree().nodes(), ReducedPom::isRuntimeJar),
        each ->
            new Declaration(
                each.coordinates(),
                each.scope,
                each.optional,
                emptyList(),
                null,
                Declaration.Origin.OWN,
                each.route.start.location));
  }

  private static boolean isRuntimeJar(@Nullable Resolved node) {
    return node != null && Scopes.isCompileOrRuntime(node.scope) && !node.key().isPom();
  }

  /** Shade excludes each child that is no jar on the module's runtime class path. */
  private static Declaration withShadesExclusions(
      Declaration declaration, ModuleBuild build, boolean promoted) {
    if (!declaration.reachesConsumers() || declaration.scope.equals(Scopes.SYSTEM)) {
      return declaration;
    }
    Set<Exclusion> exclusions = new LinkedHashSet<>(declaration.exclusions);
    for (ArtifactKey child : build.walker().childrenOf(declaration)) {
      if (child.isPom() || (promoted && !isRuntimeJar(build.tree().get(child)))) {
        exclusions.add(Exclusion.of(child.groupId, child.artifactId));
      }
    }
    return declaration.excluding(exclusions);
  }

  /**
   * The reduced POM keeps its parent and its profiles. A profile's declaration replaces one in the
   * list, and the parent's counts only where the list has none.
   */
  private static List<Declaration> withIrreducible(
      List<Declaration> remaining,
      List<Declaration> listed,
      Reduction reduction,
      ReactorModule module) {
    Map<ArtifactKey, Declaration> all = new LinkedHashMap<>();
    remaining.forEach(each -> all.put(each.key(), each));
    Set<ArtifactKey> overridden = Lists.mapToSet(listed, Declaration::key);
    for (Declaration each : Lists.filter(module.irreducible.get(), reduction.bringsBack())) {
      if (each.origin == Declaration.Origin.OWN_PROFILE) {
        all.put(
            each.key(),
            module
                .declarationOf(each.key())
                .filter(edited -> edited.location.equals(each.location))
                .orElse(each));
      } else if (!overridden.contains(each.key())) {
        all.putIfAbsent(each.key(), each);
      }
    }
    return new ArrayList<>(all.values());
  }
}
