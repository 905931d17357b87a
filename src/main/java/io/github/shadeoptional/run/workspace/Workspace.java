package io.github.shadeoptional.run.workspace;

import static java.util.Collections.disjoint;

import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.DebugLog;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Option;
import io.github.shadeoptional.common.Progress;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.leak.fix.search.Access;
import io.github.shadeoptional.project.bundler.KnownBundlers;
import io.github.shadeoptional.project.bundler.config.ConfigurationReader;
import io.github.shadeoptional.project.bundler.jar.Bundling;
import io.github.shadeoptional.project.graph.maven.MavenGraphs;
import io.github.shadeoptional.project.prediction.PomContext;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.maven.MavenReactor;
import io.github.shadeoptional.project.reactor.maven.SessionValues;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/**
 * What all goals of one Maven run share, so that no POM is read twice. It holds what POMs say, and
 * nothing about other files: that belongs to a {@link GoalScope}.
 */
public final class Workspace {
  /** An aggregator goal also sees the modules that only an inactive profile lists. */
  private enum Sight {
    ACTIVE_MODULES,
    ALL_MODULES
  }

  public final MavenReactor reactor;
  public final Progress progress;
  final MavenGraphs graphs;
  private final MavenSession session;
  final MavenComponents tools;
  private final MojoExecution first;
  private final Map<String, Boolean> bindsReduce = new ConcurrentHashMap<>();
  private final Map<String, PomContext> contexts = new ConcurrentHashMap<>();

  private Workspace(MavenSession session, MojoExecution first, MavenComponents tools, Log log) {
    boolean wholeReactor = first.getMojoDescriptor().isAggregator();
    this.tools = tools;
    this.first = first;
    this.session = session;
    progress = new Progress(line -> log.info(Words.oneLine(line)), System::nanoTime);
    reactor = new MavenReactor(session, tools.projects, wholeReactor, new DebugLog(log::debug));
    graphs = new MavenGraphs(reactor, tools.services, () -> toResolve(wholeReactor), progress);
  }

  public static Workspace of(
      MavenSession session, MojoExecution execution, MavenComponents tools, Log log) {
    Sight key =
        execution.getMojoDescriptor().isAggregator() ? Sight.ALL_MODULES : Sight.ACTIVE_MODULES;
    return SessionValues.of(session, key, () -> new Workspace(session, execution, tools, log));
  }

  public GoalScope open() {
    return new GoalScope(this);
  }

  /** The selected modules that bundle, and for an aggregator goal, all that depend on them. */
  private List<ReactorModule> toResolve(boolean withDependents) {
    Set<ReactorModule> modules = new LinkedHashSet<>();
    for (ReactorModule module : reactor.modules()) {
      if ((reactor.isSelected(module) && bundles(module))
          || (withDependents && !disjoint(reactor.declaredSiblings(module), modules))) {
        modules.add(module);
      }
    }
    return new ArrayList<>(modules);
  }

  private boolean bundles(ReactorModule module) {
    try {
      return !jars(module).intoMainJar().isEmpty();
    } catch (CannotJudgeException reportedInItsTurn) {
      return false;
    }
  }

  Bundling jars(ReactorModule module) {
    return KnownBundlers.read(reactor.project(module), configurations(reactor.project(module)));
  }

  boolean bindsReduce(ReactorModule module) {
    return bindsReduce.computeIfAbsent(
        module.id(),
        unused -> parameters(reactor.project(module)).runs("reduce", Option.SKIP_REDUCE));
  }

  PomContext context(ReactorModule module) {
    return contexts.computeIfAbsent(
        module.id(),
        unused ->
            new MavenPomContext(
                reactor.project(module),
                reactor,
                this::configurations,
                new Lazy<>(
                    () -> JarParameters.providedByAnyHost(parameters(reactor.project(module))))));
  }

  public ModuleParameters parameters(MavenProject module) {
    return new ModuleParameters(
        session, module, first.getPlugin().getKey(), configurations(module));
  }

  public ConfigurationReader configurations(MavenProject project) {
    return new ConfigurationReader(
        session, first, project, tools.configurator, tools.plugins, reactor.locations());
  }

  public Function<ReactorModule, Access> access(Collection<MavenProject> selected) {
    Set<MavenProject> chosen = new HashSet<>(selected);
    boolean isWhole =
        chosen.size() == session.getAllProjects().size() && session.getRequest().isRecursive();
    return module -> {
      if (chosen.contains(reactor.project(module))) {
        return Access.SELECTED;
      }
      if (!module.pom.isInProjectUnder(reactor.locations().root())) {
        return Access.OUTSIDE;
      }
      return isWhole ? Access.KEEP_WORKING : Access.LEFT_OUT;
    };
  }
}
