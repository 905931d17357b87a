package io.github.shadeoptional.leak.siblings;

import static java.lang.String.format;
import static java.util.Collections.singleton;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.project.graph.poms.FirstLevel;
import io.github.shadeoptional.project.graph.poms.ServedPoms;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.Scopes;
import io.github.shadeoptional.project.reactor.maven.Conversions;
import io.github.shadeoptional.project.reactor.maven.MavenReactor;
import java.lang.reflect.Field;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.maven.model.Dependency;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.artifact.ProjectArtifactsCache;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.collection.DependencyCollectionException;

/** Changes the models from which Maven resolves a module's siblings, and sees that it notices. */
@SuppressWarnings("deprecation") // Plugins still read getDependencyArtifacts, so it has to fit.
final class LiveModels {
  private final MavenReactor reactor;
  private final RepositorySystem resolver;
  private final ProjectArtifactsCache classPaths;

  /** The modules whose direct dependencies Maven had not yet listed when they were changed. */
  private final Set<MavenProject> unlisted = ConcurrentHashMap.newKeySet();

  LiveModels(MavenReactor reactor, RepositorySystem resolver, ProjectArtifactsCache classPaths) {
    this.reactor = reactor;
    this.resolver = resolver;
    this.classPaths = classPaths;
  }

  /** False if Maven keeps resolving the module as it was. */
  boolean change(MavenProject project, List<Dependency> dependencies) {
    if (project.getDependencyArtifacts() == null) {
      unlisted.add(project);
    }
    reactor.authors.replace(project, dependencies);
    // An aggregator goal may have resolved every module's class path already.
    classPaths.flush();
    for (MavenProject sibling :
        reactor.session.getProjectDependencyGraph().getDownstreamProjects(project, true)) {
      // One that has started already, as under a build cache, resolves again if this set is new.
      if (sibling.getDependencyArtifacts() != null) {
        sibling.setDependencyArtifacts(new LinkedHashSet<>(sibling.getDependencyArtifacts()));
      }
    }
    if (isSeen(project, dependencies)) {
      return true;
    }
    forgetDescriptors();
    return isSeen(project, dependencies);
  }

  void changeBack(MavenProject project) {
    if (reactor.authors.restore(project)) {
      classPaths.flush();
      if (unlisted.remove(project)) {
        project.setDependencyArtifacts(null);
      }
    }
  }

  boolean passOnTheSame(List<Dependency> some, List<Dependency> others) {
    return passedOn(some).equals(passedOn(others));
  }

  /** All that decides what a consumer of these dependencies receives. */
  private List<String> passedOn(List<Dependency> dependencies) {
    return describePassedOn(Lists.map(dependencies, reactor.conversions::dependency));
  }

  private static List<String> describePassedOn(
      List<org.eclipse.aether.graph.Dependency> dependencies) {
    return dependencies.stream()
        .filter(each -> !each.isOptional() && Scopes.isCompileOrRuntime(Conversions.scope(each)))
        .map(
            each ->
                format(
                    "%s %s%s",
                    each.getArtifact(),
                    Conversions.scope(each),
                    Conversions.exclusions(each.getExclusions())))
        .collect(toList());
  }

  /** Resolves a consumer, for each of the module's artifacts that the reactor names. */
  private boolean isSeen(MavenProject project, List<Dependency> dependencies) {
    List<String> expected = passedOn(dependencies);
    Set<ArtifactKey> artifacts =
        new LinkedHashSet<>(singleton(reactor.module(project).coordinates.key()));
    for (MavenProject sibling :
        reactor.session.getProjectDependencyGraph().getDownstreamProjects(project, false)) {
      reactor.module(sibling).declarations.stream()
          .map(Declaration::key)
          .filter(
              key ->
                  key.artifactId.equals(project.getArtifactId())
                      && key.groupId.equals(project.getGroupId()))
          .forEach(artifacts::add);
    }
    return ServedPoms.isRelocated(project)
        || artifacts.stream()
            .allMatch(key -> expected.equals(describePassedOn(declaredBy(key, project))));
  }

  /** What the POM passes on that Maven finds for the module in this build. */
  Set<ArtifactKey> passedOnBy(MavenProject project) {
    return Lists.mapToSet(
        Lists.filter(
            declaredBy(reactor.module(project).coordinates.key(), project),
            each -> !each.isOptional() && Scopes.isPassedOn(each.getScope())),
        each -> Conversions.key(each.getArtifact()));
  }

  private List<org.eclipse.aether.graph.Dependency> declaredBy(
      ArtifactKey key, MavenProject project) {
    FirstLevel level = new FirstLevel();
    try {
      level.collect(
          resolver,
          new DefaultRepositorySystemSession(reactor.session.getRepositorySession()),
          reactor.conversions.artifact(Coordinates.of(key, project.getVersion())),
          project.getRemoteProjectRepositories());
      return level.dependencies;
    } catch (DependencyCollectionException e) {
      throw new CannotJudgeException("Maven cannot resolve " + key + ": " + e.getMessage(), e);
    }
  }

  /** The resolver has no public way to drop the POMs that it has read, and its key has changed. */
  private void forgetDescriptors() {
    RepositorySystemSession session = reactor.session.getRepositorySession();
    try {
      Field key =
          resolver
              .getClass()
              .getClassLoader()
              .loadClass("org.eclipse.aether.internal.impl.collect.DataPool")
              .getDeclaredField("DESCRIPTORS");
      key.setAccessible(true);
      session.getCache().put(session, key.get(null), null);
    } catch (ReflectiveOperationException | RuntimeException e) {
      reactor.debug.log("Cannot make Maven's resolver read the modules again.", e);
    }
  }
}
