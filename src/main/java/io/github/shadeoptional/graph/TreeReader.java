package io.github.shadeoptional.graph;

import static java.util.Collections.emptyList;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.model.ArtifactKey;
import io.github.shadeoptional.model.Coordinates;
import io.github.shadeoptional.model.Declaration;
import io.github.shadeoptional.model.Gap;
import io.github.shadeoptional.model.ReactorModule;
import io.github.shadeoptional.model.Resolved;
import io.github.shadeoptional.model.Route;
import io.github.shadeoptional.model.Scopes;
import io.github.shadeoptional.model.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.resolution.VersionRangeResolutionException;

/** Copies one tree out of Maven's nodes, and notes the holes in its compile and runtime part. */
final class TreeReader {
  private final MavenReactor reactor;
  private final ReactorModule module;
  private final List<Resolved> nodes = new ArrayList<>();
  private final List<Gap> gaps = new ArrayList<>();
  private final Set<Coordinates> failedRanges = new LinkedHashSet<>();
  private final Set<ArtifactKey> seen = new HashSet<>();

  TreeReader(MavenReactor reactor, ReactorModule module) {
    this.reactor = reactor;
    this.module = module;
  }

  Tree read(DependencyNode root, List<Exception> failures) {
    for (Exception failure : failures) {
      // Newer collectors work in threads, and wrap what those throw.
      for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
        if (cause instanceof VersionRangeResolutionException) {
          failedRanges.add(
              Conversions.coordinates(
                  ((VersionRangeResolutionException) cause)
                      .getResult()
                      .getRequest()
                      .getArtifact()));
        }
      }
    }
    Map<ArtifactKey, Declaration> declarations = new HashMap<>();
    module.declarations.forEach(declaration -> declarations.put(declaration.key(), declaration));
    for (DependencyNode child : root.getChildren()) {
      Artifact declared =
          child.getRelocations().isEmpty() ? child.getArtifact() : child.getRelocations().get(0);
      Declaration declaration =
          requireNonNull(declarations.get(Conversions.key(declared)), declared::toString);
      add(child, Route.startingAt(declaration, Conversions.coordinates(child.getArtifact())));
    }
    return new Tree(nodes, gaps);
  }

  private void add(DependencyNode node, Route route) {
    if (!seen.add(route.end.key)) {
      return;
    }
    String scope = Conversions.scope(node.getDependency());
    nodes.add(new Resolved(route, scope, node.getDependency().isOptional()));
    if (Scopes.isCompileOrRuntime(scope)
        && (node.getChildren().isEmpty() || !failedRanges.isEmpty())) {
      findGaps(node, route);
    }
    for (DependencyNode child : node.getChildren()) {
      add(
          child,
          route.then(
              Conversions.coordinates(child.getArtifact()),
              Conversions.exclusions(child.getDependency().getExclusions())));
    }
  }

  private void findGaps(DependencyNode node, Route route) {
    Descriptor descriptor = reactor.descriptors.read(node.getArtifact(), node::getRepositories);
    if (descriptor.trouble != null) {
      gaps.add(new Gap(route, descriptor.trouble));
    }
    for (Coordinates range : failedRanges) {
      if (range.key.equals(route.end.key)) {
        // Even on a test path, the range would have had a say in this version.
        gaps.add(
            new Gap(
                route,
                new Gap.Cause(
                    "another path asks for "
                        + range.version
                        + ", and "
                        + reactor.descriptors.emptyRange().reason,
                    true)));
      } else if (route.allExclusions().stream()
              .noneMatch(exclusion -> exclusion.excludes(range.key))
          && passesOn(descriptor, range)) {
        gaps.add(new Gap(route.then(range, emptyList()), reactor.descriptors.emptyRange()));
      }
    }
  }

  private static boolean passesOn(Descriptor descriptor, Coordinates wanted) {
    return descriptor.dependencies.stream()
        .anyMatch(
            each ->
                !each.isOptional()
                    && Scopes.isCompileOrRuntime(Conversions.scope(each))
                    && Conversions.coordinates(each.getArtifact()).equals(wanted));
  }
}
