package io.github.shadeoptional.project.graph.maven;

import static java.lang.String.format;
import static java.util.stream.Collectors.joining;

import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.Scopes;
import io.github.shadeoptional.project.reactor.maven.Conversions;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.collection.UnsolvableVersionConflictException;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.DependencyNode;

/** Deals with version ranges that have no version in common, on which Maven gives up. */
final class VersionConflicts {
  private VersionConflicts() {}

  /**
   * The request without the disputed artifact, if only test and provided paths lead to it.
   *
   * @throws CannotJudgeException otherwise
   */
  static CollectRequest without(
      UnsolvableVersionConflictException conflict, CollectRequest request, ReactorModule module) {
    List<String> paths = new ArrayList<>();
    Artifact disputed = null;
    boolean matters = false;
    for (List<? extends DependencyNode> path : conflict.getPaths()) {
      List<DependencyNode> steps = Lists.filter(path, node -> node.getDependency() != null);
      disputed = steps.get(steps.size() - 1).getArtifact();
      matters |= Scopes.isCompileOrRuntime(Conversions.scope(steps.get(0).getDependency()));
      paths.add(steps.stream().map(VersionConflicts::describe).collect(joining(" -> ")));
    }
    List<Dependency> remaining =
        disputed == null
            ? request.getDependencies()
            : excluding(disputed, request.getDependencies());
    if (matters || remaining.equals(request.getDependencies())) {
      throw new CannotJudgeException(
          format(
              "Cannot resolve the dependencies of %s: no version satisfies all of %s",
              module.name(), paths.stream().distinct().collect(joining("; "))),
          conflict);
    }
    return request.setDependencies(remaining);
  }

  private static String describe(DependencyNode node) {
    boolean range =
        node.getVersionConstraint() != null && node.getVersionConstraint().getRange() != null;
    return Conversions.key(node.getArtifact())
        + ":"
        + (range ? node.getVersionConstraint() : node.getArtifact().getBaseVersion());
  }

  private static List<Dependency> excluding(Artifact disputed, List<Dependency> roots) {
    List<Dependency> remaining = new ArrayList<>();
    for (Dependency root : roots) {
      if (Scopes.isCompileOrRuntime(Conversions.scope(root))) {
        remaining.add(root);
      } else if (!Conversions.key(root.getArtifact()).equals(Conversions.key(disputed))) {
        Set<org.eclipse.aether.graph.Exclusion> exclusions =
            new LinkedHashSet<>(root.getExclusions());
        exclusions.add(
            new org.eclipse.aether.graph.Exclusion(
                disputed.getGroupId(), disputed.getArtifactId(), "*", "*"));
        remaining.add(root.setExclusions(exclusions));
      }
    }
    return remaining;
  }
}
