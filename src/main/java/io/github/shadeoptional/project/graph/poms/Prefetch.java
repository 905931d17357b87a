package io.github.shadeoptional.project.graph.poms;

import static java.util.Collections.emptyList;
import static java.util.Collections.emptySet;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.GoalInterruptedException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.project.reactor.Exclusion;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.Scopes;
import io.github.shadeoptional.project.reactor.maven.Conversions;
import io.github.shadeoptional.project.reactor.maven.MavenReactor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.Dependency;

/**
 * Fetches the POMs that the modules' graphs will need, side by side. It only fills the local
 * repository: what fails here is tried again, and reported, by whoever needs it.
 */
public final class Prefetch {

  private static final int MOST_VISITS = 8;
  private static final int MAVENS_THREADS = 5;
  private final MavenReactor reactor;
  private final DescriptorReader descriptors;
  private final Supplier<List<ReactorModule>> modules;

  private final Map<String, CompletableFuture<Optional<Descriptor>>> poms =
      new ConcurrentHashMap<>();
  private volatile boolean done;

  public Prefetch(
      MavenReactor reactor, DescriptorReader descriptors, Supplier<List<ReactorModule>> modules) {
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
    ExecutorService pool = Executors.newFixedThreadPool(threads(), Prefetch::daemon);
    try {
      Map<List<Dependency>, Walk> byManagement = new HashMap<>();
      List<CompletableFuture<Void>> walks = new ArrayList<>();
      for (ReactorModule module : modules.get()) {
        walks.add(
            byManagement
                .computeIfAbsent(reactor.managedDependencies(module), unused -> new Walk(pool))
                .follow(
                    Lists.map(module.declarations, reactor.conversions::dependency),
                    PathContext.of(module, reactor),
                    emptySet()));
      }
      all(walks).get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      GoalInterruptedException.check();
    } catch (ExecutionException e) {
      reactor.debug.log("Some POMs are left to be fetched in their turn.", e);
    } finally {
      pool.shutdownNow();
      done = true;
      poms.clear();
    }
  }

  /** As many as Maven's own setting allows. */
  private int threads() {
    Map<String, Object> settings = reactor.session.getRepositorySession().getConfigProperties();
    return Stream.of(
            "aether.connector.basic.downstreamThreads",
            "aether.connector.basic.threads",
            "maven.artifact.threads")
        .map(name -> String.valueOf(settings.get(name)))
        .filter(text -> text.matches("\\d{1,4}"))
        .findFirst()
        .map(text -> Math.max(1, Integer.parseInt(text)))
        .orElse(MAVENS_THREADS);
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "shade-optional-prefetch");
    thread.setDaemon(true);
    return thread;
  }

  private static CompletableFuture<Void> all(List<CompletableFuture<Void>> tasks) {
    return CompletableFuture.allOf(tasks.toArray(new CompletableFuture<?>[0]));
  }

  /** Modules with the same dependencyManagement share what they have visited. */
  private final class Walk {
    private final Map<Coordinates, List<Set<Exclusion>>> visited = new HashMap<>();
    private final Executor pool;

    Walk(Executor pool) {
      this.pool = pool;
    }

    CompletableFuture<Void> follow(
        List<Dependency> dependencies, PathContext level, Set<Exclusion> excluded) {
      List<CompletableFuture<Void>> visits = new ArrayList<>();
      for (Dependency declared : dependencies) {
        if (level.selector.selectDependency(declared)) {
          Dependency managed = level.manage(declared);
          Set<Exclusion> beneath = new HashSet<>(excluded);
          beneath.addAll(Conversions.exclusions(managed.getExclusions()));
          if (!managed.getScope().equals(Scopes.SYSTEM) && mayShowMore(managed, beneath)) {
            visits.add(visit(managed, level, beneath));
          }
        }
      }
      return all(visits);
    }

    /**
     * Only a path with fewer exclusions can. What a later one would find is fetched in its turn.
     */
    private boolean mayShowMore(Dependency dependency, Set<Exclusion> excluded) {
      synchronized (visited) {
        List<Set<Exclusion>> earlier =
            visited.computeIfAbsent(
                Conversions.coordinates(dependency.getArtifact()), unused -> new ArrayList<>());
        return earlier.size() < MOST_VISITS
            && earlier.stream().noneMatch(excluded::containsAll)
            && earlier.add(excluded);
      }
    }

    private CompletableFuture<Void> visit(
        Dependency dependency, PathContext level, Set<Exclusion> excluded) {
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
          .thenComposeAsync(pom -> pom.flatMap(descend).orElse(all(emptyList())), pool);
    }
  }
}
