package io.github.shadeoptional.prediction;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import io.github.shadeoptional.bundler.jar.Reduction;
import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.graph.Resolved;
import io.github.shadeoptional.reactor.Declaration;
import io.github.shadeoptional.reactor.Exclusion;
import io.github.shadeoptional.reactor.ReactorModule;
import io.github.shadeoptional.reactor.Scopes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Predicts the dependencies in the POM that a module installs and deploys. */
public final class PublishedPom {
  private PublishedPom() {}

  static ReactorModule of(ModuleBuild build) {
    List<Declaration> published = build.module.declarations;
    // Each execution starts from the author's POM, so the last one that removes something counts.
    for (Reduction reduction : build.jars.reductions()) {
      Set<ArtifactKey> bundled =
          build.tree().nodes().stream()
              .filter(reduction.removes)
              .map(Resolved::key)
              .collect(toSet());
      List<Declaration> remaining =
          new ArrayList<>(reduction.promotes ? promoted(build) : build.module.declarations);
      if (remaining.removeIf(declaration -> bundled.contains(declaration.key()))) {
        published = withInherited(remaining, build.module);
      }
    }
    return build.module.declaring(published);
  }

  /** Whether consumers of the published POM get what lies beneath a bundled declaration. */
  public static boolean passesOnChildrenOf(Declaration bundled, ModuleBuild build) {
    List<Reduction> reductions = build.jars.reductions();
    return reductions.stream().anyMatch(each -> each.promotes)
        || (bundled.origin != Declaration.Origin.INHERITED
            && reductions.stream()
                .noneMatch(each -> each.removes.test(Resolved.declared(bundled))));
  }

  /** Shade declares the whole tree, and excludes from it whatever the tree lacks. */
  private static List<Declaration> promoted(ModuleBuild build) {
    List<Resolved> runtime =
        Lists.filter(
            build.tree().nodes(),
            each -> Scopes.isCompileOrRuntime(each.scope) && !each.key().isPom());
    List<Exclusion> absent =
        Lists.filter(
            build.reach().effectiveExclusions,
            exclusion -> runtime.stream().noneMatch(each -> exclusion.excludes(each.key())));
    List<Declaration> promoted = new ArrayList<>();
    for (Resolved each : runtime) {
      Set<Exclusion> exclusions = each.route.allExclusions();
      exclusions.retainAll(absent);
      promoted.add(
          new Declaration(
              each.coordinates(),
              each.scope,
              each.optional,
              new ArrayList<>(exclusions),
              null,
              Declaration.Origin.OWN,
              each.route.start.location));
    }
    return promoted;
  }

  /** The reduced POM keeps its parent, so it inherits again what was removed from it. */
  private static List<Declaration> withInherited(List<Declaration> own, ReactorModule module) {
    Set<ArtifactKey> declared = Lists.mapToSet(own, Declaration::key);
    return Stream.concat(
            own.stream(),
            module.parentDeclarations.stream().filter(each -> !declared.contains(each.key())))
        .collect(toList());
  }
}
