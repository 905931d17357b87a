package io.github.shadeoptional.prediction;

import io.github.shadeoptional.bundler.jar.Jars;
import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.BadInputException;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.graph.Resolver;
import io.github.shadeoptional.graph.Step;
import io.github.shadeoptional.graph.Tree;
import io.github.shadeoptional.reactor.Declaration;
import io.github.shadeoptional.reactor.Reactor;
import io.github.shadeoptional.reactor.ReactorModule;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Resolves as a build does in which some modules bind {@code reduce}: it sees their reduced POMs.
 */
final class ReducingResolver implements Resolver {
  private final Resolver plain;
  private final Reactor reactor;
  private final Predicate<ReactorModule> bindsReduce;
  private final Function<ReactorModule, Jars> jarsOf;
  private final Set<String> served = new HashSet<>();

  ReducingResolver(
      Resolver plain,
      Reactor reactor,
      Predicate<ReactorModule> bindsReduce,
      Function<ReactorModule, Jars> jarsOf) {
    this.plain = plain;
    this.reactor = reactor;
    this.bindsReduce = bindsReduce;
    this.jarsOf = jarsOf;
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
    return new ReducingResolver(plain.fork(), reactor, bindsReduce, jarsOf);
  }

  @Override
  public synchronized void serve(ReactorModule module) {
    served.add(module.id());
    plain.serve(
        bindsReduce.test(module)
            ? new ModuleBuild(module, jarsOf.apply(module), this, true).seenBySiblings().module
            : module);
  }

  private synchronized void serveSiblingsOf(ReactorModule module) {
    for (ReactorModule sibling : reactor.declaredSiblings(module)) {
      if (served.add(sibling.id())) {
        try {
          serveSiblingsOf(sibling);
          if (bindsReduce.test(sibling)) {
            serve(sibling);
          }
        } catch (BadInputException e) {
          // The next module that depends on it has to fail too.
          served.remove(sibling.id());
          throw e;
        }
      }
    }
  }
}
