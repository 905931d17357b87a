package io.github.shadeoptional.run.workspace;

import io.github.shadeoptional.leak.usage.CodeIndex;
import io.github.shadeoptional.linker.program.Linker;
import io.github.shadeoptional.project.bundler.jar.Bundling;
import io.github.shadeoptional.project.prediction.BuiltFiles;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Owns all that one goal learns from files other than POMs, since the next goal may change them.
 */
public final class GoalScope implements AutoCloseable {
  public final ReactorBuild builds;
  public final JarLocator jars;
  private final Workspace workspace;
  private final Map<JarLocator.Search, CodeIndex> code = new EnumMap<>(JarLocator.Search.class);
  private final Linker linker = Linker.forReactor();

  GoalScope(Workspace workspace) {
    this.workspace = workspace;
    Map<String, Bundling> bundlings = new ConcurrentHashMap<>();
    workspace.graphs.enter();
    workspace.progress.restart();
    builds =
        new ReactorBuild(
            workspace.reactor,
            workspace.graphs.resolver(),
            module -> bundlings.computeIfAbsent(module.id(), unused -> workspace.jars(module)),
            workspace::context,
            workspace::bindsReduce,
            workspace.reactor.debug);
    jars = new JarLocator(workspace, builds);
  }

  public CodeIndex code(JarLocator.Search search) {
    return code.computeIfAbsent(
        search, unused -> new MavenCode(workspace.reactor, builds, jars, search, linker));
  }

  public BuiltFiles files(JarLocator.Search search) {
    return files(builds, search);
  }

  public BuiltFiles files(ReactorBuild of, JarLocator.Search search) {
    return new MavenFiles(workspace.graphs, of, jars, search);
  }

  @Override
  public void close() {
    workspace.graphs.leave();
    linker.close();
  }
}
