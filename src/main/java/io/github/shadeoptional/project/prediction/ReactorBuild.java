package io.github.shadeoptional.project.prediction;

import static java.util.Collections.emptySet;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.DebugLog;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.project.bundler.jar.Bundling;
import io.github.shadeoptional.project.graph.Resolver;
import io.github.shadeoptional.project.graph.Tree;
import io.github.shadeoptional.project.reactor.Reactor;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The builds of a reactor's modules as their authors wrote them, and what they publish. It serves
 * one goal, on one thread.
 */
public final class ReactorBuild {
  public final Reactor reactor;
  public final Resolver resolver;

  public final Function<ReactorModule, PomContext> contexts;
  private final Function<ReactorModule, Bundling> jarsOf;
  public final Predicate<ReactorModule> bindsReduce;
  public final DebugLog debug;
  private final Supplier<List<BuildTool>> buildTools = new Lazy<>(this::findBuildTools);

  /** The ids of the modules whose bundlers are not configured as they were built. */
  private final Set<String> reconfigured;

  private final Resolver plain;
  private final Resolver publishedResolver;
  private final Map<ReactorModule.State, Tree> publishedViews = new HashMap<>();

  private final Map<String, Map<ArtifactKey, Bundled>> mainJars = new HashMap<>();

  public ReactorBuild(
      Reactor reactor,
      Resolver resolver,
      Function<ReactorModule, Bundling> jarsOf,
      Function<ReactorModule, PomContext> contexts,
      Predicate<ReactorModule> bindsReduce,
      DebugLog debug) {
    this(reactor, resolver, jarsOf, contexts, bindsReduce, debug, emptySet());
  }

  private ReactorBuild(
      Reactor reactor,
      Resolver resolver,
      Function<ReactorModule, Bundling> jarsOf,
      Function<ReactorModule, PomContext> contexts,
      Predicate<ReactorModule> bindsReduce,
      DebugLog debug,
      Set<String> reconfigured) {
    this.reconfigured = reconfigured;
    this.debug = debug;
    this.bindsReduce = bindsReduce;
    this.plain = resolver;

    this.contexts = contexts;
    this.reactor = reactor;
    this.jarsOf = jarsOf;
    this.publishedResolver =
        new ReducingResolver(
            resolver.fork(), reactor, (module, among) -> Optional.of(published(of(module))));
    this.resolver = new ReducingResolver(resolver.fork(), reactor, this::seenBySiblings);
  }

  private Optional<ReactorModule> seenBySiblings(ReactorModule module, Resolver among) {
    return Optional.of(module)
        .filter(bindsReduce)
        .map(each -> of(each).of(each, among).seenBySiblings().module);
  }

  /** The same reactor as it is built where no module binds {@code reduce}. */
  public ReactorBuild withoutReduce() {
    return new ReactorBuild(reactor, plain, jarsOf, contexts, module -> false, debug);
  }

  /** And as it is built where all do. */
  public ReactorBuild withReduce() {
    return new ReactorBuild(reactor, plain, jarsOf, contexts, module -> true, debug);
  }

  /** With other bundlers for some modules, by their ids. */
  public ReactorBuild with(Map<String, Bundling> others) {
    return new ReactorBuild(
        reactor,
        plain,
        module -> others.containsKey(module.id()) ? others.get(module.id()) : jarsOf.apply(module),
        contexts,
        bindsReduce,
        debug,
        others.keySet());
  }

  /** One use of each module that another's build runs, and each module that runs itself. */
  public List<BuildTool> buildTools() {
    return buildTools.get();
  }

  private List<BuildTool> findBuildTools() {
    Set<String> seen = new HashSet<>();
    Set<String> seenAsOwnTool = new HashSet<>();
    return reactor.modules().stream()
        .flatMap(module -> contexts.apply(module).buildTools().stream())
        .filter(use -> (use.tool.equals(use.user) ? seenAsOwnTool : seen).add(use.tool.id()))
        .collect(toList());
  }

  public ModuleBuild of(ReactorModule module) {
    return new ModuleBuild(
        module, jarsOf.apply(module), resolver, bindsReduce.test(module), this::observed);
  }

  /** An edited state has not been built, and neither has a POM that is reduced after package. */
  private Optional<ReactorModule> observed(ReactorModule state) {
    return reactor
        .find(state.coordinates)
        .filter(
            written ->
                !reconfigured.contains(written.id())
                    && written.declarations.equals(state.declarations)
                    && jarsOf.apply(written).isReducedByPackage())
        .flatMap(reactor::asPackaged);
  }

  /** What is inside an artifact, if it is the main jar of a module: directly or in a sibling's. */
  public Set<ArtifactKey> inside(Coordinates artifact) {
    Set<ArtifactKey> inside = new HashSet<>();
    addInside(artifact, inside);
    return inside;
  }

  private void addInside(Coordinates artifact, Set<ArtifactKey> inside) {
    Optional<ReactorModule> module =
        reactor.find(artifact).filter(unused -> artifact.key().classifier.isEmpty());
    if (module.isPresent()) {
      for (Bundled bundled :
          mainJars
              .computeIfAbsent(module.get().id(), unused -> of(module.get()).mainJar())
              .values()) {
        if (inside.add(bundled.key())) {
          addInside(bundled.dependency.coordinates(), inside);
        }
      }
    }
  }

  /** What a project outside the reactor receives, with every module's POM as it is published. */
  public Tree publishedView(ModuleBuild build) {
    ReactorModule module = build.module.declaring(published(build).passedOn());
    // Most edits that fix tries out leave the published POM as it is.
    return publishedViews.computeIfAbsent(
        module.state(), unused -> publishedResolver.consumerView(module));
  }

  private static ReactorModule published(ModuleBuild build) {
    return build.reducedBy(build.jars.publishedReductions());
  }
}
