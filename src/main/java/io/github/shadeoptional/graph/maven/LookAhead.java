package io.github.shadeoptional.graph.maven;

import io.github.shadeoptional.common.BadInputException;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Progress;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.graph.poms.Workers;
import io.github.shadeoptional.reactor.Declaration;
import io.github.shadeoptional.reactor.ReactorModule;
import io.github.shadeoptional.reactor.maven.MavenReactor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.LocalArtifactRequest;

/**
 * Collects the trees of many modules on all cores, before they are asked for one by one. It is for
 * POMs that are in the local repository; the others are left to {@link Prefetch}.
 */
final class LookAhead {
  private static final int BATCHES_PER_THREAD = 2;

  private final MavenGraphs graphs;
  private final MavenReactor reactor;
  private final RepositorySystemSession session;
  private final Progress progress;
  private final Map<String, Boolean> siblingsAtHand = new HashMap<>();
  private final Map<Coordinates, Boolean> librariesAtHand = new HashMap<>();
  private final Map<String, Runnable> readings = new ConcurrentHashMap<>();

  LookAhead(MavenGraphs graphs, Progress progress) {
    this.graphs = graphs;
    this.reactor = graphs.reactor;
    this.session = reactor.session.getRepositorySession();
    this.progress = progress;
  }

  void run(List<ReactorModule> needed) {
    int threads = Math.min(Runtime.getRuntime().availableProcessors(), Workers.allowedIn(session));
    List<ReactorModule> modules = Lists.filter(needed, each -> areAtHand(each.declarations));
    if (threads < 2 || modules.size() < 2) {
      return;
    }
    // Neighbours in a reactor tend to share libraries, which two threads would both read.
    int batch = Math.max(1, modules.size() / (BATCHES_PER_THREAD * threads));
    // No tree may be read until every thread has noted its failures.
    synchronized (graphs.sessions.collecting) {
      try (Workers workers = new Workers(threads)) {
        List<CompletableFuture<Void>> tasks = new ArrayList<>();
        for (int from = 0; from < modules.size(); from += batch) {
          List<ReactorModule> some = modules.subList(from, Math.min(from + batch, modules.size()));
          tasks.add(CompletableFuture.runAsync(() -> some.forEach(this::collect), workers));
        }
        Workers.await(tasks);
      }
    }
    for (ReactorModule module : modules) {
      attempt(readings.getOrDefault(module.id(), () -> {}));
    }
  }

  private void collect(ReactorModule module) {
    if (!graphs.sessions.hasDownloaded()) {
      attempt(() -> readings.put(module.id(), new MavenResolver(graphs).collectAhead(module)));
      progress.report("Resolved " + Words.count(readings.size(), "module") + " so far.");
    }
  }

  private static void attempt(Runnable step) {
    try {
      step.run();
    } catch (BadInputException ignored) {
      // The module meets it again in its turn, and reports it.
    }
  }

  /** A guess from the first level: where that is there, the rest nearly always is. */
  private boolean areAtHand(List<Declaration> declarations) {
    return declarations.stream()
        .allMatch(
            each ->
                reactor
                    .find(each.coordinates)
                    .map(this::isAtHand)
                    .orElseGet(
                        () -> librariesAtHand.computeIfAbsent(each.coordinates, this::hasPom)));
  }

  private boolean isAtHand(ReactorModule sibling) {
    if (siblingsAtHand.putIfAbsent(sibling.id(), true) == null) {
      siblingsAtHand.put(sibling.id(), areAtHand(sibling.passedOn()));
    }
    return siblingsAtHand.getOrDefault(sibling.id(), false);
  }

  private boolean hasPom(Coordinates library) {
    if (Coordinates.isRange(library.version) || library.pomId().contains("${")) {
      return false;
    }
    Artifact pom =
        new DefaultArtifact(library.key.groupId, library.key.artifactId, "pom", library.version);
    LocalArtifactRequest request = new LocalArtifactRequest().setArtifact(pom);
    return session.getLocalRepositoryManager().find(session, request).getFile() != null;
  }
}
