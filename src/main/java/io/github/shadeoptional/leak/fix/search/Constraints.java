package io.github.shadeoptional.leak.fix.search;

import static java.util.Collections.emptyMap;
import static java.util.Collections.emptySet;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.leak.fix.Refusal;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** What modules have to respect for the sake of those that depend on them. It only ever grows. */
final class Constraints {
  static final Constraints NONE = new Constraints(emptyMap(), emptyMap(), emptySet(), emptySet());

  /** By module: the edits that have to stay undone. */
  private final Map<String, Map<ArtifactKey, Refusal>> vetoes;

  /** By module: unbundled libraries that its jar needs, and that siblings have to keep getting. */
  private final Map<String, Set<ArtifactKey>> toPassOn;

  /** Inherited declarations that must not get the flag in the parent. */
  final Set<Location> notInParent;

  /** The modules for which an edit stays undone, because Maven cannot resolve them. */
  private final Set<String> awaited;

  private Constraints(
      Map<String, Map<ArtifactKey, Refusal>> vetoes,
      Map<String, Set<ArtifactKey>> toPassOn,
      Set<Location> notInParent,
      Set<String> awaited) {
    this.awaited = awaited;
    this.vetoes = vetoes;
    this.toPassOn = toPassOn;
    this.notInParent = notInParent;
  }

  Map<ArtifactKey, Refusal> vetoesFor(ReactorModule module) {
    return vetoes.getOrDefault(module.id(), emptyMap());
  }

  Set<ArtifactKey> toPassOn(ReactorModule module) {
    return toPassOn.getOrDefault(module.id(), emptySet());
  }

  boolean waitFor(ReactorModule module) {
    return awaited.contains(module.id());
  }

  /** Whether these have grown from the earlier ones. They cannot for ever, so the search ends. */
  boolean exceeds(Constraints earlier) {
    return size() > earlier.size();
  }

  private int size() {
    return vetoes.values().stream().mapToInt(Map::size).sum()
        + toPassOn.values().stream().mapToInt(Set::size).sum()
        + notInParent.size()
        + awaited.size();
  }

  Constraints vetoing(ReactorModule module, ArtifactKey edit, Refusal refusal) {
    Map<ArtifactKey, Refusal> its = new HashMap<>(vetoesFor(module));
    its.putIfAbsent(edit, refusal);
    Set<String> more = new HashSet<>(awaited);
    if (refusal.kind() == Refusal.Kind.UNRESOLVABLE) {
      more.add(refusal.module().id());
    }
    return new Constraints(with(vetoes, module, its), toPassOn, notInParent, more);
  }

  Constraints passingOn(ReactorModule module, ArtifactKey library) {
    Set<ArtifactKey> its = new HashSet<>(toPassOn(module));
    its.add(library);
    return new Constraints(vetoes, with(toPassOn, module, its), notInParent, awaited);
  }

  Constraints vetoingInParent(Location declaration) {
    Set<Location> more = new HashSet<>(notInParent);
    more.add(declaration);
    return new Constraints(vetoes, toPassOn, more, awaited);
  }

  private static <T> Map<String, T> with(Map<String, T> map, ReactorModule module, T value) {
    Map<String, T> copy = new HashMap<>(map);
    copy.put(module.id(), value);
    return copy;
  }
}
