package io.github.shadeoptional.project.graph.maven;

import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.project.graph.Gap;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.graph.Route;
import io.github.shadeoptional.project.graph.Tree;
import io.github.shadeoptional.project.graph.poms.Descriptor;
import io.github.shadeoptional.project.graph.poms.Diagnosis;
import io.github.shadeoptional.project.graph.poms.Repositories;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.Scopes;
import io.github.shadeoptional.project.reactor.maven.Conversions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.collection.CollectResult;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.resolution.VersionRangeResolutionException;

/** Copies one tree out of Maven's nodes, and notes the holes that matter. */
final class TreeReader {
  private final MavenGraphs graphs;
  private final ReactorModule module;
  private final List<Resolved> nodes = new ArrayList<>();
  private final List<Gap> gaps = new ArrayList<>();
  private final List<Route> unreadBeyondRuntime = new ArrayList<>();
  private final Map<Coordinates, Gap.Cause> failedRanges = new LinkedHashMap<>();
  private final Set<ArtifactKey> seen = new HashSet<>();

  TreeReader(MavenGraphs graphs, ReactorModule module) {
    this.graphs = graphs;
    this.module = module;
  }

  Tree read(CollectResult result, Repositories where) {
    for (Exception failure : result.getExceptions()) {
      // Newer collectors work in threads, and wrap what those throw.
      for (VersionRangeResolutionException cause :
          Diagnosis.causes(failure, VersionRangeResolutionException.class)) {
        failedRanges.put(
            Conversions.coordinates(cause.getResult().getRequest().getArtifact()),
            graphs.diagnosis.ofEmptyRange(cause.getResult()));
      }
    }
    Map<ArtifactKey, Declaration> declarations = new HashMap<>();
    for (Declaration declaration : module.declarations) {
      declarations.put(declaration.key(), declaration);
      Gap.Cause cause = failedRanges.get(declaration.coordinates);
      if (cause != null && cause.kind == Gap.Kind.UNANSWERED) {
        gaps.add(new Gap(Route.startingAt(declaration, declaration.coordinates), cause));
      }
    }
    for (DependencyNode child : result.getRoot().getChildren()) {
      Coordinates resolved = coordinates(child);
      Declaration declaration = declarations.get(resolved.key());
      add(
          child,
          Route.startingAt(
              declaration != null ? declaration : relocatedTo(resolved.key(), where), resolved),
          where);
    }
    return new Tree(nodes, gaps, unreadBeyondRuntime);
  }

  private Coordinates coordinates(DependencyNode node) {
    return graphs.served.real(Conversions.coordinates(node.getArtifact()));
  }

  private Declaration relocatedTo(ArtifactKey moved, Repositories where) {
    for (Declaration declaration : module.declarations) {
      Artifact declared = graphs.reactor.conversions.artifact(declaration.coordinates);
      for (Artifact version :
          Coordinates.isRange(declared.getVersion())
              ? graphs.descriptors.versionsInRange(declared, where)
              : singletonList(declared)) {
        Artifact target = graphs.descriptors.read(version, where).relocatedTo;
        if (target != null
            && target.getGroupId().equals(moved.groupId)
            && target.getArtifactId().equals(moved.artifactId)
            && version.getClassifier().equals(moved.classifier)) {
          return declaration;
        }
      }
    }
    throw new CannotJudgeException(
        module.name() + " resolves " + moved + ", and none of its declarations stands for that.");
  }

  private void add(DependencyNode node, Route route, Repositories where) {
    if (!seen.add(route.end.key())) {
      return;
    }
    String scope = Conversions.scope(node.getDependency());
    nodes.add(new Resolved(route, scope, node.getDependency().isOptional()));
    if (!scope.equals(Scopes.SYSTEM)
        && (graphs.collector.isUnread(node.getArtifact()) || !failedRanges.isEmpty())) {
      // A POM that is known to be missing cannot change a version, but one that may be there can.
      gapsAt(
              route,
              graphs.descriptors.read(node.getArtifact(), where),
              Scopes.isCompileOrRuntime(scope))
          .stream()
          .filter(gap -> Scopes.isCompileOrRuntime(scope) || gap.cause.kind == Gap.Kind.UNANSWERED)
          .forEach(gaps::add);
    }
    if ((scope.equals(Scopes.TEST) || scope.equals(Scopes.PROVIDED))
        && graphs.collector.isUnread(node.getArtifact())) {
      unreadBeyondRuntime.add(route);
    }
    Repositories beneath = graphs.descriptors.beneath(node.getArtifact(), where);
    for (DependencyNode child : node.getChildren()) {
      add(
          child,
          route.then(
              coordinates(child), Conversions.exclusions(child.getDependency().getExclusions())),
          beneath);
    }
  }

  private List<Gap> gapsAt(Route route, Descriptor descriptor, boolean atRuntime) {
    List<Gap> found = new ArrayList<>();
    Gap.Cause trouble = atRuntime || descriptor.unanswered ? descriptor.trouble() : null;
    if (trouble != null) {
      found.add(new Gap(route, trouble));
    }
    failedRanges.forEach(
        (range, cause) -> {
          if (range.key().equals(route.end.key())) {
            // Even on a test path, the range would have had a say in this version.
            found.add(
                new Gap(
                    route,
                    new Gap.Cause(
                        "another path asks for " + range.version() + ", and " + cause.reason,
                        cause.kind)));
          } else if (route.allExclusions().stream().noneMatch(each -> each.excludes(range.key()))
              && passesOn(descriptor, range)) {
            found.add(new Gap(route.then(range, emptyList()), cause));
          }
        });
    return found;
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
