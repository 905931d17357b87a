package io.github.shadeoptional.project.graph;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.project.reactor.Declaration;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A dependency as Maven resolves it: one version, one scope and the one route that won. */
public final class Resolved {
  public final Route route;
  public final String scope;
  public final boolean optional;

  public Resolved(Route route, String scope, boolean optional) {
    this.route = route;
    this.scope = scope;
    this.optional = optional;
  }

  /** A declaration as it would resolve, without asking Maven. */
  public static Resolved declared(Declaration declaration) {
    return new Resolved(
        Route.startingAt(declaration, declaration.coordinates),
        declaration.scope,
        declaration.optional);
  }

  public Coordinates coordinates() {
    return route.end;
  }

  public ArtifactKey key() {
    return route.end.key();
  }

  public Resolved inScope(String other) {
    return new Resolved(route, other, optional);
  }

  public boolean hasVersionAndScopeOf(@Nullable Resolved other) {
    return other != null && coordinates().equals(other.coordinates()) && scope.equals(other.scope);
  }

  @Override
  public String toString() {
    return coordinates() + " (" + scope + ")";
  }

  /** Whether it is one of these artifacts, or the tree has it beneath one. */
  public boolean isOrComesWith(Predicate<ArtifactKey> artifacts) {
    return artifacts.test(key()) || route.passesThrough(artifacts);
  }
}
