package io.github.shadeoptional.report;

import static java.util.Collections.singleton;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.project.graph.Reach;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.graph.Route;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.reactor.Scopes;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a module receives through one node of its tree. */
final class Arrival {
  final Resolved node;
  private final ModuleBuild receiver;
  private final Supplier<Reach> beneath;

  Arrival(ModuleBuild receiver, Resolved node) {
    this.receiver = receiver;
    this.node = node;
    this.beneath = new Lazy<>(() -> receiver.walker().from(singleton(node.route.asDeclaration())));
  }

  /** Null also for what the receiver declares itself, which it has by its own choice. */
  @Nullable Route routeTo(ArtifactKey dependency) {
    Resolved received = receiver.tree().get(dependency);
    if (received == null || received.route.isDirect()) {
      return null;
    }
    if (received.route.passesThrough(node.key()::equals)) {
      return received.route;
    }
    // The tree shows one parent only, and which one depends on the order of declarations.
    Route onward = beneath.get().routeTo(dependency);
    return onward == null ? null : node.route.joinedWith(onward);
  }

  /** False where this node serves tests or is provided, and the dependency is there for more. */
  boolean couldSupply(Resolved dependency) {
    return Scopes.isCompileOrRuntime(node.scope) || !Scopes.isCompileOrRuntime(dependency.scope);
  }
}
