package io.github.shadeoptional.fix;

import io.github.shadeoptional.reactor.ReactorModule;
import io.github.shadeoptional.reactor.Scopes;
import org.jspecify.annotations.Nullable;

/** Why a module cannot do without a library, and on which class paths. */
final class Need {
  final String scope;
  final String reason;

  /** Whether those who depend on the module will need the library too. */
  final boolean handedOn;

  /** Whether the module's own code names it, which is all that dependency analysis accepts. */
  final boolean byOwnCode;

  /** The sibling whose jar needs it, and which had better pass it on itself. */
  final @Nullable ReactorModule bySibling;

  Need(
      String scope,
      String reason,
      boolean handedOn,
      boolean byOwnCode,
      @Nullable ReactorModule bySibling) {
    this.scope = scope;
    this.reason = reason;
    this.handedOn = handedOn;
    this.byOwnCode = byOwnCode;
    this.bySibling = bySibling;
  }

  /** For a declaration that only holds a version or a jar's contents in place. */
  static Need pin(String scope, String reason) {
    return new Need(scope, reason, false, false, null);
  }

  Need and(Need other) {
    boolean first = Scopes.covers(scope, other.scope);
    return new Need(
        Scopes.union(scope, other.scope),
        first ? reason : other.reason,
        handedOn || other.handedOn,
        first ? byOwnCode : other.byOwnCode,
        bySibling != null ? bySibling : other.bySibling);
  }
}
