package io.github.shadeoptional.fix;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.graph.Resolved;
import io.github.shadeoptional.prediction.ModuleBuild;
import io.github.shadeoptional.reactor.ReactorModule;
import io.github.shadeoptional.reactor.Scopes;
import org.jspecify.annotations.Nullable;

/** The states of one module that its edits start from and are compared with. */
final class ModuleStates {
  /** As it is built today. */
  final ModuleBuild before;

  /** As it is built without {@code reduce}. Its code may use anything that it receives there. */
  final ModuleBuild unreduced;

  /** Without edits of its own, among siblings that are already edited. */
  final ModuleBuild unedited;

  ModuleStates(ModuleBuild before, ModuleBuild unreduced, ModuleBuild unedited) {
    this.before = before;
    this.unreduced = unreduced;
    this.unedited = unedited;
  }

  ReactorModule module() {
    return before.module;
  }

  /** A library as the module has received it. */
  @Nullable Resolved had(ArtifactKey key) {
    return (before.tree().contains(key) ? before : unreduced).tree().get(key);
  }

  /** Whether {@code reduce} alone takes the library off a class path. No edit is to blame then. */
  boolean isReducedAway(ArtifactKey key) {
    Resolved without = unreduced.tree().get(key);
    Resolved with = before.tree().get(key);
    return without != null && (with == null || !Scopes.covers(with.scope, without.scope));
  }
}
