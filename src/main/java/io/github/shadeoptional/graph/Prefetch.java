package io.github.shadeoptional.graph;

import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;
import static java.util.Collections.emptySet;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.model.BadInputException;
import io.github.shadeoptional.model.Coordinates;
import io.github.shadeoptional.model.ReactorModule;
import io.github.shadeoptional.model.Scopes;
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
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.Dependency;

/**
 * Fetches the POMs that the modules' graphs will need, side by side. It only fills the local
 * repository: what fails here is tried again, and reported, by whoever needs it.
 */
final class Prefetch {
  private static final int MAVENS_DEFAULT_THREADS = 5;
  private static final int MOST_VISITS = 8;
  private final MavenReactor reactor;
  private final Descriptors descriptors;
  private final Supplier<List<ReactorModule>> modules;
  private final Map<List<Object>, List<Set<Object>>> visited = new HashMap<>();
  private final Map<String, CompletableFuture<Optional<Descriptor>>> poms =
      new ConcurrentHashMap<>();
  private volatile boolean done;

  Prefetch(MavenReactor reactor, Descriptors descriptors, Supplier<List<ReactorModule>> modules) {
    this.reactor = reactor;
    this.descriptors = descriptors;
    this.modules = modules;
  }

  /** Other callers wait too, so that no more requests are under way than Maven's setting allows. */
  void runOnce() {
    if (!done) {
      run();
    }
  }

  private synchronized void run() {
    if (done) {
      return;
    }
    ExecutorService pool =
        Executors.newFixedThreadPool(
            threads(),
            task -> {
              Thread thread = new Thread(task, "shade-optional-prefetch");
              thread.setDaemon(true);
              return thread;
            });
    try {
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
                module.declarations.stream().map(reactor.conversions::dependency).collect(toList()),
                Level.of(module, reactor),
                emptySet()));
      }
      all(walks).exceptionally(metAgainIfItMatters -> null).get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new BadInputException("Interrupted while fetching POMs.", e);
    } catch (ExecutionException e) {
      throw new IllegalStateException(e);
    } finally {
      done = true;
      pool.shutdownNow();

      poms.clear();
    }
  }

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
        .orElse(MAVENS_DEFAULT_THREADS);
  }

  private static CompletableFuture<Void> all(List<CompletableFuture<Void>> tasks) {
    return CompletableFuture.allOf(tasks.toArray(new CompletableFuture<?>[0]));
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
      return all(visits);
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
            .thenCompose(
                all ->
                    follow(
                        all.stream()
                            .skip(Math.max(0, all.size() - 1))
                            .map(dependency::setArtifact)
                            .collect(toList()),
                        level,
                        excluded));
      }
      return poms.computeIfAbsent(
              Conversions.coordinates(artifact).pomId(),
              unused ->
                  CompletableFuture.supplyAsync(
                      () -> descriptors.guess(artifact, level.repositories), pool))
          .thenComposeAsync(
              pom ->
                  pom.flatMap(
                          read ->
                              level
                                  .beneath(dependency, read, descriptors)
                                  .map(next -> follow(read.dependencies, next, excluded)))
                      .orElse(all(emptyList())),
              pool);
    }
  }
}
