package io.github.shadeoptional.project.graph.maven;

import static java.lang.String.format;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.project.graph.Resolver;
import io.github.shadeoptional.project.graph.Step;
import io.github.shadeoptional.project.graph.Tree;
import io.github.shadeoptional.project.graph.poms.Repositories;
import io.github.shadeoptional.project.graph.poms.ServedPoms;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.Scopes;
import io.github.shadeoptional.project.reactor.maven.Conversions;
import io.github.shadeoptional.project.reactor.maven.MavenReactor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.collection.CollectResult;
import org.eclipse.aether.collection.DependencyCollectionException;
import org.eclipse.aether.collection.UnsolvableVersionConflictException;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.DependencyNode;

/** Asks Maven's own collector, so that mediation is that of the Maven which runs the build. */
final class MavenResolver implements Resolver {
  private static final int ATTEMPTS = 5;

  private final MavenGraphs graphs;
  private final MavenReactor reactor;
  private final Map<String, ReactorModule> edited = new ConcurrentHashMap<>();
  private final Map<String, String> versions = new ConcurrentHashMap<>();

  MavenResolver(MavenGraphs graphs) {
    this.graphs = graphs;
    this.reactor = graphs.reactor;
  }

  @Override
  public Resolver fork() {
    return new MavenResolver(graphs);
  }

  @Override
  public void serve(ReactorModule module) {
    edited.put(module.id(), module);
    versions.remove(module.id());
  }

  private ReactorModule state(ReactorModule module) {
    return edited.getOrDefault(module.id(), module);
  }

  /** Empty where a module is served under its own version. */
  private String versionOf(ReactorModule module) {
    return versions.computeIfAbsent(
        module.id(),
        unused ->
            ServedPoms.isRelocated(reactor.project(module))
                    || (state(module).declarations.equals(module.declarations)
                        && !graphs.served.isServedAsWritten(module)
                        // Under its own version, it would be held against the checksum of its real
                        // POM.
                        && !graphs.collector.verifiesChecksums())
                ? ""
                : graphs.served.versionOf(state(module)));
  }

  @Override
  public Map<ArtifactKey, Reliance> namedBy(Coordinates library, ReactorModule user) {
    Map<ArtifactKey, Reliance> named = new HashMap<>();
    Artifact artifact = reactor.conversions.artifact(library);
    List<Dependency> declared =
        reactor
            .find(library)
            .map(
                sibling ->
                    Lists.<Declaration, Dependency>map(
                        sibling.declarations, reactor.conversions::dependency))
            .orElseGet(() -> graphs.descriptors.read(artifact, repositories(user)).dependencies);
    for (Dependency each : declared) {
      Reliance unlessOptional =
          Scopes.isPassedOn(each.getScope()) ? Reliance.REQUIRED : Reliance.PROVIDED;
      if (!each.getScope().equals(Scopes.TEST)) {
        named.put(
            Conversions.key(each.getArtifact()),
            each.isOptional() ? Reliance.OPTIONAL : unlessOptional);
      }
    }
    return named;
  }

  private Repositories repositories(ReactorModule module) {
    return new Repositories(reactor.project(module).getRemoteProjectRepositories());
  }

  @Override
  public Function<Declaration, Step> paths(ReactorModule module) {
    return new PathGraph(reactor, graphs.descriptors, this::state, module)::firstStep;
  }

  @Override
  public Tree tree(ReactorModule module) {
    return resolve(graphs.trees, module, session -> collectTree(module, session));
  }

  private CollectResult collectTree(ReactorModule module, RepositorySystemSession session) {
    Optional<DependencyNode> built =
        edited.isEmpty() && reactor.isSelected(module)
            ? BuiltTree.of(module, graphs, session)
            : Optional.empty();
    if (built.isPresent()) {
      return new CollectResult(new CollectRequest()).setRoot(built.get());
    }

    CollectRequest request =
        request(module, module.coordinates)
            .setManagedDependencies(reactor.managedDependencies(module));
    module.declarations.forEach(
        each -> request.addDependency(reactor.conversions.dependency(each)));
    return collect(module, request, session);
  }

  @Override
  public Tree consumerView(ReactorModule module) {
    ReactorModule seen = module.declaring(module.passedOn());
    return seen.declarations.isEmpty()
        ? Tree.EMPTY
        : resolve(graphs.consumerViews, seen, session -> collectAsDependency(seen, session));
  }

  private CollectResult collectAsDependency(ReactorModule module, RepositorySystemSession session) {
    Coordinates served = Coordinates.of(module.coordinates.key(), graphs.served.versionOf(module));
    CollectRequest request =
        request(module, Coordinates.of(ArtifactKey.jar("shade-optional", "consumer"), "0"));
    request.addDependency(new Dependency(reactor.conversions.artifact(served), Scopes.COMPILE));
    CollectResult result = collect(module, request, session);
    DependencyNode asDependency = result.getRoot().getChildren().get(0);
    if (asDependency.getChildren().isEmpty()) {
      // Maven takes an invalid POM for an empty one, and that would hide everything.
      throw new CannotJudgeException(
          format(
              "Cannot work out what a consumer of %s receives: Maven resolves none of %s",
              module.name(), module.declarations));
    }
    return result.setRoot(asDependency);
  }

  private Tree resolve(
      KnownTrees known,
      ReactorModule module,
      Function<RepositorySystemSession, CollectResult> collection) {
    return known.get(module.state(), this::versionOf, met -> resolveAnew(module, collection, met));
  }

  private Tree resolveAnew(
      ReactorModule module,
      Function<RepositorySystemSession, CollectResult> collection,
      Map<ReactorModule, String> met) {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Optional<Tree> tree =
          graphs.collector.collecting(
              session ->
                  RangeTops.collect(
                      session.setDependencyManager(
                          new Redirection(
                              session.getDependencyManager(), artifact -> redirect(artifact, met))),
                      collection,
                      top ->
                          graphs.descriptors.read(top, repositories(module)).relocatedTo != null),
              result -> new TreeReader(graphs, module).read(result, repositories(module)));
      if (tree.isPresent()) {
        return tree.get();
      }
    }
    throw new CannotJudgeException(
        "Cannot resolve the dependencies of "
            + module.name()
            + ": a repository answers differently each time.");
  }

  private Optional<String> redirect(Artifact artifact, Map<ReactorModule, String> met) {
    // Here the collector has no file of the local repository locked.
    if (graphs.collector.hasDownloaded()) {
      graphs.prefetch.runOnce();
    }
    return reactor
        .matching(artifact.getGroupId(), artifact.getArtifactId(), artifact.getVersion())
        .map(sibling -> met.computeIfAbsent(sibling, this::versionOf))
        .filter(version -> !version.isEmpty());
  }

  private CollectRequest request(ReactorModule module, Coordinates root) {
    return new CollectRequest()
        .setRootArtifact(reactor.conversions.artifact(root))
        .setRequestContext("project")
        .setRepositories(repositories(module).ofModule);
  }

  private CollectResult collect(
      ReactorModule module, CollectRequest request, RepositorySystemSession session) {
    try {
      return graphs.collector.collect(request, session);
    } catch (DependencyCollectionException e) {
      for (Exception cause : e.getResult().getExceptions()) {
        if (cause instanceof UnsolvableVersionConflictException) {
          return collect(
              module,
              VersionConflicts.without((UnsolvableVersionConflictException) cause, request, module),
              session);
        }
      }
      if (e.getResult().getRoot() == null) {
        throw new CannotJudgeException(
            "Cannot resolve the dependencies of " + module.name() + ": " + e.getMessage(), e);
      }
      // The rest of the graph is resolved. The holes that matter are found when it is read.
      return e.getResult();
    }
  }

  @Override
  public boolean isOlder(String version, String other) {
    return new ComparableVersion(version).compareTo(new ComparableVersion(other)) < 0;
  }
}
