package io.github.shadeoptional.project.prediction;

import static java.util.Collections.emptyList;
import static java.util.Collections.emptySet;
import static java.util.Collections.singleton;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.project.bundler.jar.Bundling;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.bundler.jar.Reduction;
import io.github.shadeoptional.project.bundler.jar.Selection;
import io.github.shadeoptional.project.graph.Gap;
import io.github.shadeoptional.project.graph.PathWalker;
import io.github.shadeoptional.project.graph.Reach;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.graph.Resolver;
import io.github.shadeoptional.project.graph.Tree;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** One state of a module, resolved as far as it is asked about. */
public final class ModuleBuild {
  public final ReactorModule module;
  public final Bundling jars;
  public final boolean bindsReduce;
  private final Resolver resolver;

  /** Gives the POM that shade has really written for a state of the module, if it has. */
  private final Function<ReactorModule, Optional<ReactorModule>> observed;

  private final Supplier<ModuleBuild> reduced;
  private final Supplier<ModuleBuild> marked;
  private final Supplier<Tree> tree;
  private final Supplier<Tree> consumerView;
  private final Supplier<PathWalker> walker;
  private final Supplier<Reach> reach;
  private final Supplier<Map<ArtifactKey, Bundled>> mainJar;
  private final Map<Execution, List<Resolved>> contents = new HashMap<>();

  ModuleBuild(
      ReactorModule module,
      Bundling jars,
      Resolver resolver,
      boolean bindsReduce,
      Function<ReactorModule, Optional<ReactorModule>> observed) {
    this.bindsReduce = bindsReduce;
    this.observed = observed;
    reduced =
        new Lazy<>(
            () -> new ModuleBuild(reducedBy(jars.reductions()), jars, resolver, false, observed));
    marked =
        new Lazy<>(
            () ->
                of(
                    module.declaring(
                        Lists.map(
                            module.declarations,
                            each -> isDropped(each) ? each.asOptional() : each))));
    this.module = module;
    this.jars = jars;
    this.resolver = resolver;
    tree = new Lazy<>(() -> resolver.tree(module));
    consumerView = new Lazy<>(() -> resolver.consumerView(module));
    walker = new Lazy<>(() -> new PathWalker(resolver.paths(module)));
    reach = new Lazy<>(() -> walker.get().from(module.declarations));
    mainJar = new Lazy<>(() -> bundledBy(jars.intoMainJar()));
  }

  /** The same build of the module in another state. */
  public ModuleBuild of(ReactorModule edited) {
    return of(edited, resolver);
  }

  /** The same, among the siblings that another resolver knows. */
  public ModuleBuild of(ReactorModule edited, Resolver other) {
    return new ModuleBuild(edited, jars, other, bindsReduce, observed);
  }

  /** What the build would be if the module bound {@code reduce}. */
  public ModuleBuild withReduce() {
    return new ModuleBuild(module, jars, resolver, true, observed);
  }

  /** With the declarations that later modules of the build find. */
  public ModuleBuild seenBySiblings() {
    return bindsReduce ? reduced.get() : this;
  }

  /** With the flag on each declaration that {@code reduce} drops, where it would change nothing. */
  public ModuleBuild markedByReduce() {
    return bindsReduce ? marked.get() : this;
  }

  private boolean isDropped(Declaration declaration) {
    return declaration.reachesConsumers()
        && reduced.get().module.passedOn().stream()
            .noneMatch(
                each ->
                    each.key().equals(declaration.key())
                        || each.key().equals(walker().resolvedKeyOf(declaration)));
  }

  ReactorModule reducedBy(List<Reduction> reductions) {
    return reductions.isEmpty()
        ? module
        : observed.apply(module).orElseGet(() -> ReducedPom.of(this, reductions));
  }

  public Tree tree() {
    return tree.get();
  }

  public PathWalker walker() {
    return walker.get();
  }

  public Tree consumerView() {
    return consumerView.get();
  }

  public Reach reach() {
    return reach.get();
  }

  /** What one execution takes, in the order of the tree. */
  public List<Resolved> contents(Execution execution) {
    return contents.computeIfAbsent(execution, unused -> select(execution.selection));
  }

  public List<Resolved> select(Selection selection) {
    Set<String> scopes = selection.rootScopes;
    List<Declaration> roots =
        Lists.filter(module.declarations, each -> scopes == null || scopes.contains(each.scope));
    Tree candidates =
        roots.size() == module.declarations.size()
            ? tree()
            : resolver.tree(module.declaring(roots));
    List<Resolved> taken =
        Lists.filter(Lists.concat(candidates.nodes(), selection.extras), selection.takes);
    return new ArrayList<>(new Tree(taken, emptyList()).nodes());
  }

  /** Each dependency that these executions take, with the first one that does. */
  public Map<ArtifactKey, Bundled> bundledBy(List<Execution> executions) {
    Map<ArtifactKey, Bundled> bundled = new LinkedHashMap<>();
    for (Execution execution : executions) {
      contents(execution)
          .forEach(each -> bundled.putIfAbsent(each.key(), new Bundled(each, execution)));
    }
    return bundled;
  }

  public boolean bundlesAny(boolean allJars) {
    return !bundledBy(jars.judged(allJars)).isEmpty();
  }

  public Map<ArtifactKey, Bundled> mainJar() {
    return mainJar.get();
  }

  /** The bundled libraries that lead to this one, by any compile or runtime path, nearest first. */
  public List<Bundled> bundledAbove(ArtifactKey library) {
    Map<ArtifactKey, Bundled> bundled = mainJar();
    List<Bundled> above = new ArrayList<>();
    Set<ArtifactKey> visited = new HashSet<>(singleton(library));
    for (Deque<ArtifactKey> open = new ArrayDeque<>(visited); !open.isEmpty(); ) {
      for (Coordinates dependent : reach().dependents.getOrDefault(open.remove(), emptySet())) {
        Bundled inJar = bundled.get(dependent.key());
        boolean isBundled = inJar != null && inJar.dependency.coordinates().equals(dependent);
        // An unbundled library answers for what lies beneath it; one of type pom has no code.
        if ((isBundled || dependent.key().isPom()) && visited.add(dependent.key())) {
          open.add(dependent.key());
          if (inJar != null) {
            above.add(inJar);
          }
        }
      }
    }
    return above;
  }

  /** The holes on compile and runtime paths. */
  public List<Gap> gaps() {
    List<Gap> inTree = tree().gaps;
    Map<Coordinates, Gap> gaps = new LinkedHashMap<>(reach().gaps);
    inTree.forEach(gap -> gaps.putIfAbsent(gap.route.end, gap));
    return new ArrayList<>(gaps.values());
  }
}
