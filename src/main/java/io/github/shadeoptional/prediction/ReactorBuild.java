package io.github.shadeoptional.prediction;

import static java.util.Arrays.asList;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.bundler.jar.Jars;
import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.DebugLog;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.graph.Resolver;
import io.github.shadeoptional.graph.Tree;
import io.github.shadeoptional.reactor.Reactor;
import io.github.shadeoptional.reactor.ReactorModule;
import io.github.shadeoptional.usage.CodeIndex;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The builds of a reactor's modules as their authors wrote them, and what they publish. */
public final class ReactorBuild {
  public final Reactor reactor;
  public final Resolver resolver;
  public final CodeIndex code;
  public final Function<ReactorModule, PomContext> contexts;
  private final Function<ReactorModule, Jars> jarsOf;
  public final Predicate<ReactorModule> bindsReduce;
  public final DebugLog debug;
  private final Supplier<List<BuildTool>> buildTools = new Lazy<>(this::findBuildTools);
  private final Resolver plain;
  private final Supplier<Resolver> publishedResolver;
  private final Map<String, Tree> publishedViews = new ConcurrentHashMap<>();
  private final Set<String> published = new HashSet<>();
  private final Map<String, Supplier<Map<ArtifactKey, Bundled>>> mainJars =
      new ConcurrentHashMap<>();

  public ReactorBuild(
      Reactor reactor,
      Resolver resolver,
      Function<ReactorModule, Jars> jarsOf,
      CodeIndex code,
      Function<ReactorModule, PomContext> contexts,
      Predicate<ReactorModule> bindsReduce,
      DebugLog debug) {
    this.debug = debug;
    this.bindsReduce = bindsReduce;
    this.plain = resolver;
    this.code = code;
    this.contexts = contexts;
    this.reactor = reactor;
    this.jarsOf = jarsOf;
    this.publishedResolver = new Lazy<>(resolver::fork);
    this.resolver = new ReducingResolver(resolver.fork(), reactor, bindsReduce, jarsOf);
  }

  /** The same reactor as it is built where no module binds {@code reduce}. */
  public ReactorBuild withoutReduce() {
    return new ReactorBuild(reactor, plain, jarsOf, code, contexts, module -> false, debug);
  }

  /** One use of each module that another's build runs, and each module that runs itself. */
  public List<BuildTool> buildTools() {
    return buildTools.get();
  }

  private List<BuildTool> findBuildTools() {
    Set<List<Object>> seen = new HashSet<>();
    return reactor.modules().stream()
        .flatMap(module -> contexts.apply(module).buildTools().stream())
        .filter(use -> seen.add(asList(use.tool.id(), use.tool.equals(use.user))))
        .collect(toList());
  }

  public ModuleBuild of(ReactorModule module) {
    return new ModuleBuild(module, jarsOf.apply(module), resolver, bindsReduce.test(module));
  }

  /** What is inside an artifact, if it is the main jar of a module: directly or in a sibling's. */
  public Set<ArtifactKey> inside(Coordinates artifact) {
    Set<ArtifactKey> inside = new HashSet<>();
    addInside(artifact, inside);
    return inside;
  }

  private void addInside(Coordinates artifact, Set<ArtifactKey> inside) {
    Optional<ReactorModule> module =
        reactor.find(artifact).filter(unused -> artifact.key.classifier.isEmpty());
    if (module.isPresent()) {
      for (Bundled bundled :
          mainJars
              .computeIfAbsent(
                  module.get().id(), unused -> new Lazy<>(() -> of(module.get()).mainJar()))
              .get()
              .values()) {
        if (inside.add(bundled.key())) {
          addInside(bundled.dependency.coordinates(), inside);
        }
      }
    }
  }

  /** What a project outside the reactor receives, with every module's POM as it is published. */
  public Tree publishedView(ModuleBuild build) {
    ReactorModule module = published(build);
    // Most edits that fix tries out leave the published POM as it is.
    String identity = module.id() + module.passedOn();
    Tree view = publishedViews.get(identity);
    if (view == null) {
      publishSiblingsOf(module);
      view = publishedResolver.get().consumerView(module);
      publishedViews.put(identity, view);
    }
    return view;
  }

  private static ReactorModule published(ModuleBuild build) {
    return ReducedPom.of(build, build.jars.publishedReductions());
  }

  private synchronized void publishSiblingsOf(ReactorModule module) {
    for (ReactorModule sibling : reactor.declaredSiblings(module.declaring(module.passedOn()))) {
      if (published.add(sibling.id())) {
        ReactorModule pom = published(of(sibling));
        publishedResolver.get().serve(pom);
        publishSiblingsOf(pom);
      }
    }
  }
}
