package io.github.shadeoptional.mojo;

import static java.util.Arrays.asList;
import static java.util.Collections.disjoint;

import io.github.shadeoptional.bundler.Bundlers;
import io.github.shadeoptional.bundler.config.ConfigurationReader;
import io.github.shadeoptional.bundler.jar.Jars;
import io.github.shadeoptional.common.BadInputException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Progress;
import io.github.shadeoptional.fix.Access;
import io.github.shadeoptional.graph.maven.MavenGraphs;
import io.github.shadeoptional.prediction.PomContext;
import io.github.shadeoptional.prediction.ReactorBuild;
import io.github.shadeoptional.prediction.maven.MavenPomContext;
import io.github.shadeoptional.reactor.ReactorModule;
import io.github.shadeoptional.reactor.maven.MavenReactor;
import io.github.shadeoptional.usage.CodeIndex;
import io.github.shadeoptional.usage.maven.MavenCode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.SessionData;

/** What all executions of one Maven run share, so that no POM is read twice. */
final class Workspace {
  final MavenReactor reactor;
  final MavenGraphs graphs;
  final Progress progress;

  /** Reads only the jars that are at hand. */
  final ReactorBuild builds;

  private final MavenSession session;
  private final Tools tools;
  private final MojoExecution first;
  private final Map<String, Boolean> bindsReduce = new ConcurrentHashMap<>();

  private final Map<String, PomContext> contexts = new ConcurrentHashMap<>();

  private Workspace(MavenSession session, MojoExecution first, Tools tools, Log log) {
    boolean wholeReactor = first.getMojoDescriptor().isAggregator();
    this.tools = tools;
    this.first = first;
    this.session = session;
    progress = new Progress(new LogConsole(log)::info, System::nanoTime);
    reactor = new MavenReactor(session, tools.projects, wholeReactor, log::debug);
    graphs = new MavenGraphs(reactor, tools.services, () -> toResolve(wholeReactor), progress);
    builds = builds(MavenCode.atHand(graphs));
  }

  void resolveAhead(Predicate<MavenProject> isSkipped) {
    List<ReactorModule> needed = toResolve(first.getMojoDescriptor().isAggregator());
    graphs.resolveAhead(Lists.filter(needed, each -> !isSkipped.test(reactor.project(each))));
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
    } catch (BadInputException reportedInItsTurn) {
      return false;
    }
  }

  private Jars jars(ReactorModule module) {
    return Bundlers.read(reactor.project(module), configurations(reactor.project(module)));
  }

  /** An aggregator goal also sees the modules that only an inactive profile lists. */
  static Workspace of(MavenSession session, MojoExecution execution, Tools tools, Log log) {
    boolean withInactive = execution.getMojoDescriptor().isAggregator();
    SessionData data = session.getRepositorySession().getData();
    Object key = asList(Workspace.class, withInactive);
    if (data.get(key) == null) {
      data.set(key, null, new Workspace(session, execution, tools, log));
    }
    return (Workspace) data.get(key);
  }

  ModuleParameters parameters(MavenProject module) {
    return new ModuleParameters(
        session, module, first.getPlugin().getKey(), configurations(module), "");
  }

  ReactorBuild downloading() {
    return builds(MavenCode.downloading(graphs, progress));
  }

  private ReactorBuild builds(CodeIndex code) {
    return new ReactorBuild(
        reactor,
        graphs.resolver(),
        this::jars,
        code,
        module ->
            contexts.computeIfAbsent(
                module.id(),
                unused ->
                    new MavenPomContext(reactor.project(module), reactor, this::configurations)),
        module ->
            bindsReduce.computeIfAbsent(
                module.id(),
                unused -> parameters(reactor.project(module)).runs("reduce", "skipReduce")),
        reactor.debug);
  }

  ConfigurationReader configurations(MavenProject project) {
    return new ConfigurationReader(
        session, first, project, tools.configurator, tools.plugins, reactor.locations());
  }

  Function<ReactorModule, Access> access(Collection<MavenProject> selected) {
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
