package io.github.shadeoptional.project.graph.maven;

import static java.util.stream.Collectors.toMap;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Progress;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.graph.Resolver;
import io.github.shadeoptional.project.graph.Route;
import io.github.shadeoptional.project.graph.poms.Collector;
import io.github.shadeoptional.project.graph.poms.DescriptorReader;
import io.github.shadeoptional.project.graph.poms.Diagnosis;
import io.github.shadeoptional.project.graph.poms.MavenServices;
import io.github.shadeoptional.project.graph.poms.PathContext;
import io.github.shadeoptional.project.graph.poms.Prefetch;
import io.github.shadeoptional.project.graph.poms.Repositories;
import io.github.shadeoptional.project.graph.poms.ServedPoms;
import io.github.shadeoptional.project.graph.poms.TemporaryPoms;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.maven.Conversions;
import io.github.shadeoptional.project.reactor.maven.MavenReactor;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.maven.RepositoryUtils;
import org.apache.maven.project.MavenProject;
import org.apache.maven.shared.dependency.graph.DependencyNode;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.repository.RemoteRepository;

/** What all resolvers of one Maven run share. */
public final class MavenGraphs {
  public final MavenReactor reactor;
  public final MavenServices services;
  final ServedPoms served;
  final Collector collector;
  public final Diagnosis diagnosis;
  final DescriptorReader descriptors;
  final Prefetch prefetch;
  final KnownTrees trees = new KnownTrees();
  final KnownTrees consumerViews = new KnownTrees();

  private int users;

  /**
   * {@code needed} gives the modules whose POMs are fetched ahead, once one POM has been missing.
   */
  public MavenGraphs(
      MavenReactor reactor,
      MavenServices services,
      Supplier<List<ReactorModule>> needed,
      Progress progress) {
    RepositorySystemSession session = reactor.session.getRepositorySession();
    this.reactor = reactor;
    this.services = services;

    served = new ServedPoms(reactor, new TemporaryPoms(PathContext.inheritsManagement(session)));
    collector = new Collector(services, session, served, progress);
    diagnosis = new Diagnosis(services.connectors, session);
    descriptors = new DescriptorReader(collector, diagnosis);
    prefetch = new Prefetch(reactor, descriptors, needed);
  }

  /** Resolves with the modules as their authors wrote them. */
  public Resolver resolver() {
    return new MavenResolver(this);
  }

  /** Temporary POMs are kept from here to the last {@link #leave}. */
  public synchronized void enter() {
    users++;
  }

  public synchronized void leave() {
    if (--users == 0) {
      served.files.clear();
    }
  }

  /**
   * Where Maven looks for a dependency: in the module's repositories, and in those that its path
   * adds.
   */
  public List<RemoteRepository> repositoriesOf(Coordinates library, ReactorModule user) {
    Repositories where = new Repositories(reactor.project(user).getRemoteProjectRepositories());
    Resolved node = resolver().tree(reactor.module(reactor.project(user))).get(library.key());
    Route above = node == null ? null : node.route.parent;
    for (Coordinates step : above == null ? Collections.<Coordinates>emptyList() : above.steps()) {
      where = descriptors.beneath(reactor.conversions.artifact(step), where);
    }
    return where.all();
  }

  /** The module's dependencies as the running build finds them; empty if it cannot. */
  public Optional<Map<ArtifactKey, Coordinates>> inBuild(ReactorModule module) {
    MavenProject asWritten = reactor.project(module).clone();
    asWritten.setDependencies(reactor.dependenciesAsWritten(reactor.project(module)));
    return collector
        .treeInBuild(asWritten)
        .map(
            root ->
                Lists.closure(root.getChildren(), DependencyNode::getChildren).stream()
                    .map(
                        node ->
                            Conversions.coordinates(RepositoryUtils.toArtifact(node.getArtifact())))
                    .collect(toMap(Coordinates::key, each -> each, (first, last) -> last)));
  }
}
