package io.github.shadeoptional.graph;

import io.github.shadeoptional.model.ArtifactKey;
import io.github.shadeoptional.model.BadInputException;
import io.github.shadeoptional.model.Coordinates;
import io.github.shadeoptional.model.Declaration;
import io.github.shadeoptional.model.ReactorModule;
import io.github.shadeoptional.model.Resolver;
import io.github.shadeoptional.model.Scopes;
import io.github.shadeoptional.model.Step;
import io.github.shadeoptional.model.Tree;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apache.maven.repository.internal.ArtifactDescriptorReaderDelegate;
import org.eclipse.aether.DefaultRepositoryCache;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositoryCache;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.collection.CollectResult;
import org.eclipse.aether.collection.DependencyCollectionException;
import org.eclipse.aether.collection.UnsolvableVersionConflictException;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.repository.WorkspaceReader;

/** Asks Maven's own collector, so that mediation is that of the Maven which runs the build. */
final class MavenResolver implements Resolver {
  private final MavenReactor reactor;
  private final Map<String, ReactorModule> served = new ConcurrentHashMap<>();
  private final SiblingWorkspace workspace;
  private final RepositorySystemSession session;

  MavenResolver(MavenReactor reactor, RepositoryCache cache) {
    this.reactor = reactor;
    workspace = new SiblingWorkspace(reactor, this::state);
    session = sessionOver(reactor, workspace, cache);
  }

  static DefaultRepositorySystemSession sessionOver(
      MavenReactor reactor, WorkspaceReader workspace, RepositoryCache cache) {
    DefaultRepositorySystemSession session =
        new DefaultRepositorySystemSession(reactor.session.getRepositorySession());
    session.setConfigProperty(ArtifactDescriptorReaderDelegate.class.getName(), reactor.memo);
    // Maven's listener warns of every missing POM; we report those that matter, with their paths.
    return session.setWorkspaceReader(workspace).setCache(cache).setRepositoryListener(null);
  }

  private ReactorModule state(ReactorModule module) {
    return served.getOrDefault(module.id(), module);
  }

  @Override
  public Map<ArtifactKey, Boolean> namedBy(Coordinates library, ReactorModule user) {
    Map<ArtifactKey, Boolean> named = new HashMap<>();
    reactor
        .descriptors
        .read(
            reactor.conversions.artifact(library),
            reactor.project(user)::getRemoteProjectRepositories)
        .dependencies
        .stream()
        .filter(each -> !each.getScope().equals(Scopes.TEST))
        .forEach(each -> named.put(Conversions.key(each.getArtifact()), each.isOptional()));
    return named;
  }

  @Override
  public Resolver fork() {
    return new MavenResolver(reactor, new DefaultRepositoryCache());
  }

  @Override
  public void serve(ReactorModule module) {
    served.put(module.id(), module);
  }

  @Override
  public Function<Declaration, Step> paths(ReactorModule module) {
    return new PathGraph(reactor, this::state, module)::firstStep;
  }

  @Override
  public Tree tree(ReactorModule module) {
    CollectRequest request = request(module, reactor.conversions.artifact(module.coordinates));
    module.declarations.forEach(
        declaration -> request.addDependency(reactor.conversions.dependency(declaration)));
    request.setManagedDependencies(reactor.managedDependencies(module));

    CollectResult result = collect(module, request);
    return new TreeReader(reactor, module).read(result.getRoot(), result.getExceptions());
  }

  @Override
  public Tree consumerView(ReactorModule module) {
    List<Declaration> passedOn = module.passedOn();
    if (passedOn.isEmpty()) {
      return Tree.EMPTY;
    }
    Artifact consumer =
        reactor.conversions.artifact(
            new Coordinates(ArtifactKey.jar("shade-optional", "consumer"), "0"));
    CollectRequest request = request(module, consumer);
    Artifact trial = reactor.conversions.artifact(workspace.serveOnce(module.declaring(passedOn)));
    request.addDependency(new Dependency(trial, Scopes.COMPILE));
    CollectResult result = collect(module, request);
    DependencyNode asDependency = result.getRoot().getChildren().get(0);
    if (asDependency.getChildren().isEmpty()) {
      // Maven takes an invalid POM for an empty one, and that would hide everything.
      throw new BadInputException(
          "Cannot work out what a consumer of "
              + module.name()
              + " receives: Maven resolves none of "
              + passedOn);
    }
    return new TreeReader(reactor, module).read(asDependency, result.getExceptions());
  }

  private CollectRequest request(ReactorModule module, Artifact root) {
    return new CollectRequest()
        .setRootArtifact(root)
        .setRequestContext("project")
        .setRepositories(reactor.project(module).getRemoteProjectRepositories());
  }

  private CollectResult collect(ReactorModule module, CollectRequest request) {
    if (session.getVersionFilter() == null) {
      RangeTops tops = new RangeTops();
      try {
        CollectResult result =
            reactor.services.repositorySystem.collectDependencies(
                new DefaultRepositorySystemSession(session).setVersionFilter(tops), request);
        if (tops.sufficed(
            top -> reactor.descriptors.read(top, request::getRepositories).relocatedTo != null)) {
          return result;
        }
      } catch (DependencyCollectionException e) {
        // A lower version may be the way out.
        return collectAllVersions(module, request);
      }
    }
    return collectAllVersions(module, request);
  }

  private CollectResult collectAllVersions(ReactorModule module, CollectRequest request) {
    try {
      return reactor.services.repositorySystem.collectDependencies(session, request);
    } catch (DependencyCollectionException e) {
      for (Exception cause : e.getResult().getExceptions()) {
        if (cause instanceof UnsolvableVersionConflictException) {
          return collect(
              module,
              VersionConflicts.without(
                  (UnsolvableVersionConflictException) cause, request, module));
        }
      }
      if (e.getResult().getRoot() == null) {
        throw new BadInputException(
            "Cannot resolve the dependencies of " + module.name() + ": " + e.getMessage(), e);
      }
      // The rest of the graph is resolved. The holes that matter are found when it is read.
      return e.getResult();
    }
  }
}
