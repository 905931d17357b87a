package io.github.shadeoptional.graph.poms;

import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;
import static java.util.Collections.emptySet;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.reactor.ReactorModule;
import io.github.shadeoptional.reactor.Scopes;
import io.github.shadeoptional.reactor.maven.Conversions;
import io.github.shadeoptional.reactor.maven.MavenReactor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.Dependency;

/**
 * Fetches the POMs that the modules' graphs will need, side by side. It only fills the local
 * repository: what fails here is tried again, and reported, by whoever needs it.
 */
public final class Prefetch {

  private static final int MOST_VISITS = 8;
  private final MavenReactor reactor;
  private final Descriptors descriptors;
  private final Supplier<List<ReactorModule>> modules;
  private final Map<List<Object>, List<Set<Object>>> visited = new HashMap<>();
  private final Map<String, CompletableFuture<Optional<Descriptor>>> poms =
      new ConcurrentHashMap<>();
  private volatile boolean done;

  public Prefetch(
      MavenReactor reactor, Descriptors descriptors, Supplier<List<ReactorModule>> modules) {
    this.reactor = reactor;
    this.descriptors = descriptors;
    this.modules = modules;
  }

  /** Other callers wait too, so that no more requests are under way than Maven's setting allows. */
  public void runOnce() {
    if (!done) {
      run();
    }
  }

  private synchronized void run() {
    if (done) {
      return;
    }
    try (Workers pool = new Workers(Workers.allowedIn(reactor.session.getRepositorySession()))) {
      Map<List<Dependency>, Integer> managements = new HashMap<>();
      List<CompletableFuture<Void>> walks = new ArrayList<>();
      for (ReactorModule module : modules.get()) {
        Walk walk =
            new Walk(
                managements.computeIfAbsent(
                    reactor.managedDependencies(module), unused -> managements.size()),
                pool);
        walks.add(
            walk.follow(
                Lists.map(module.declarations, reactor.conversions::dependency),
                Level.of(module, reactor),
                emptySet()));
      }
      Workers.await(Lists.map(walks, walk -> walk.exceptionally(metAgainIfItMatters -> null)));
    } finally {
      done = true;

      poms.clear();
    }
  }

  /** Modules with the same dependencyManagement share what they have visited. */
  private final class Walk {
    private final int management;
    private final Executor pool;

    Walk(int management, Executor pool) {
      this.management = management;
      this.pool = pool;
    }

    CompletableFuture<Void> follow(
        List<Dependency> dependencies, Level level, Set<Object> excluded) {
      List<CompletableFuture<Void>> visits = new ArrayList<>();
      for (Dependency declared : dependencies) {
        if (level.selector.selectDependency(declared)) {
          Dependency managed = level.manage(declared);
          Set<Object> beneath = new HashSet<>(excluded);
          beneath.addAll(managed.getExclusions());
          if (!managed.getScope().equals(Scopes.SYSTEM) && mayShowMore(managed, beneath)) {
            visits.add(visit(managed, level, beneath));
          }
        }
      }
      return Workers.all(visits);
    }

    /**
     * Only a path with fewer exclusions can. What a later one would find is fetched in its turn.
     */
    private boolean mayShowMore(Dependency dependency, Set<Object> excluded) {
      synchronized (visited) {
        List<Set<Object>> earlier =
            visited.computeIfAbsent(
                asList(management, Conversions.coordinates(dependency.getArtifact())),
                unused -> new ArrayList<>());
        return earlier.size() < MOST_VISITS
            && earlier.stream().noneMatch(excluded::containsAll)
            && earlier.add(excluded);
      }
    }

    private CompletableFuture<Void> visit(
        Dependency dependency, Level level, Set<Object> excluded) {
      Artifact artifact = dependency.getArtifact();
      if (Coordinates.isRange(artifact.getVersion())) {
        return CompletableFuture.supplyAsync(
                () -> descriptors.versionsInRange(artifact, level.repositories), pool)
            .thenApply(all -> all.subList(Math.max(0, all.size() - 1), all.size()))
            .thenCompose(top -> follow(Lists.map(top, dependency::setArtifact), level, excluded));
      }
      Supplier<Optional<Descriptor>> fetch = () -> descriptors.guess(artifact, level.repositories);
      Function<Descriptor, Optional<CompletableFuture<Void>>> descend =
          pom ->
              level
                  .beneath(dependency, pom, descriptors)
                  .map(next -> follow(pom.dependencies, next, excluded));
      String id = Conversions.coordinates(artifact).pomId();
      return poms.computeIfAbsent(id, unused -> CompletableFuture.supplyAsync(fetch, pool))
          .thenComposeAsync(pom -> pom.flatMap(descend).orElse(Workers.all(emptyList())), pool);
    }
  }
}
