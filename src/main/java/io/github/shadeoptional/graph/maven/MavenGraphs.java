package io.github.shadeoptional.graph.maven;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Progress;
import io.github.shadeoptional.graph.Resolver;
import io.github.shadeoptional.graph.poms.Collector;
import io.github.shadeoptional.graph.poms.DescriptorReader;
import io.github.shadeoptional.graph.poms.Diagnosis;
import io.github.shadeoptional.graph.poms.MavenServices;
import io.github.shadeoptional.graph.poms.PathContext;
import io.github.shadeoptional.graph.poms.Prefetch;
import io.github.shadeoptional.graph.poms.ServedPoms;
import io.github.shadeoptional.graph.poms.TemporaryPoms;
import io.github.shadeoptional.reactor.ReactorModule;
import io.github.shadeoptional.reactor.maven.Conversions;
import io.github.shadeoptional.reactor.maven.MavenReactor;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.maven.RepositoryUtils;
import org.apache.maven.shared.dependency.graph.DependencyNode;
import org.eclipse.aether.RepositorySystemSession;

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

  /** The module's dependencies as the running build finds them; empty if it cannot. */
  public Optional<Map<ArtifactKey, Coordinates>> inBuild(ReactorModule module) {
    return collector
        .treeInBuild(reactor.project(module))
        .map(
            root -> {
              Map<ArtifactKey, Coordinates> found = new HashMap<>();
              for (Deque<DependencyNode> open = new ArrayDeque<>(root.getChildren());
                  !open.isEmpty();
                  open.addAll(open.remove().getChildren())) {
                Coordinates library =
                    Conversions.coordinates(
                        RepositoryUtils.toArtifact(open.element().getArtifact()));
                found.put(library.key(), library);
              }
              return found;
            });
  }
}
