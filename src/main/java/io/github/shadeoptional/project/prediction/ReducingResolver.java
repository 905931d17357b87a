package io.github.shadeoptional.project.prediction;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.project.graph.Resolver;
import io.github.shadeoptional.project.graph.Step;
import io.github.shadeoptional.project.graph.Tree;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.Reactor;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Resolves with reduced POMs in the place of some siblings' own. */
final class ReducingResolver implements Resolver {
  private final Resolver plain;
  private final Reactor reactor;

  /** Gives a module's reduced state, if it has one, among the siblings that a resolver knows. */
  private final BiFunction<ReactorModule, Resolver, Optional<ReactorModule>> reduction;

  private final Set<String> served = new HashSet<>();

  ReducingResolver(
      Resolver plain,
      Reactor reactor,
      BiFunction<ReactorModule, Resolver, Optional<ReactorModule>> reduction) {
    this.plain = plain;
    this.reactor = reactor;
    this.reduction = reduction;
  }

  @Override
  public Tree tree(ReactorModule module) {
    serveSiblingsOf(module);
    return plain.tree(module);
  }

  @Override
  public Tree consumerView(ReactorModule module) {
    serveSiblingsOf(module);
    return plain.consumerView(module);
  }

  @Override
  public Function<Declaration, Step> paths(ReactorModule module) {
    serveSiblingsOf(module);
    return plain.paths(module);
  }

  @Override
  public Map<ArtifactKey, Reliance> namedBy(Coordinates library, ReactorModule user) {
    return plain.namedBy(library, user);
  }

  @Override
  public Resolver fork() {
    return new ReducingResolver(plain.fork(), reactor, reduction);
  }

  @Override
  public void serve(ReactorModule module) {
    plain.serve(reduction.apply(module, this).orElse(module));
    served.add(module.id());
  }

  private void serveSiblingsOf(ReactorModule module) {
    for (ReactorModule sibling : reactor.declaredSiblings(module)) {
      if (served.add(sibling.id())) {
        try {
          Optional<ReactorModule> reduced = reduction.apply(sibling, this);
          reduced.ifPresent(plain::serve);
          serveSiblingsOf(sibling.declaring(reduced.orElse(sibling).passedOn()));
        } catch (RuntimeException e) {
          // The next module that depends on it has to fail too.
          served.remove(sibling.id());
          throw e;
        }
      }
    }
  }

  @Override
  public boolean isOlder(String version, String other) {
    return plain.isOlder(version, other);
  }
}
