package io.github.shadeoptional.leak.fix.needs;

import static java.util.Collections.emptySet;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.Scopes;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The states of one module that its edits start from and are compared with. */
public final class ModuleStates {
  /** As it is built today. */
  public final ModuleBuild before;

  /** As it is built without {@code reduce}. Its code may use anything that it receives there. */
  public final ModuleBuild unreduced;

  /** Without edits of its own, among siblings that are already edited. */
  public final ModuleBuild unedited;

  /** Libraries that {@code reduce} takes away, and that no edit can bring back. */
  private final Set<ArtifactKey> givenUp;

  public ModuleStates(ModuleBuild before, ModuleBuild unreduced, ModuleBuild unedited) {
    this(before, unreduced, unedited, emptySet());
  }

  private ModuleStates(
      ModuleBuild before, ModuleBuild unreduced, ModuleBuild unedited, Set<ArtifactKey> givenUp) {
    this.givenUp = givenUp;
    this.before = before;
    this.unreduced = unreduced;
    this.unedited = unedited;
  }

  public ReactorModule module() {
    return before.module;
  }

  /** A library as the module has received it. */
  public @Nullable Resolved had(ArtifactKey key) {
    return (before.tree().contains(key) ? before : unreduced).tree().get(key);
  }

  /**
   * Whether {@code reduce} alone takes the library off a class path, and its uses are still to be
   * met.
   */
  public boolean isToMeet(ArtifactKey key) {
    Resolved without = unreduced.tree().get(key);
    Resolved with = before.tree().get(key);
    return without != null
        && !givenUp.contains(key)
        && (with == null || !Scopes.covers(with.scope, without.scope));
  }

  public ModuleStates givingUp(List<ArtifactKey> libraries) {
    return new ModuleStates(
        before, unreduced, unedited, new HashSet<>(Lists.concat(givenUp, libraries)));
  }
}
