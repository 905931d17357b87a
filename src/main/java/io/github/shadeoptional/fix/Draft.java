package io.github.shadeoptional.fix;

import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import io.github.shadeoptional.model.ArtifactKey;
import io.github.shadeoptional.model.Declaration;
import io.github.shadeoptional.model.Edit;
import io.github.shadeoptional.model.Exclusion;
import io.github.shadeoptional.model.Resolved;
import io.github.shadeoptional.model.Scopes;
import io.github.shadeoptional.model.Tree;
import io.github.shadeoptional.rule.Build;
import io.github.shadeoptional.rule.Finding;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Edits under consideration for one module, which it completes until the invariants hold. */
final class Draft {
  /** Each round goes one level further down the graph; real ones need a handful. */
  private static final int ROUNDS = 50;

  private final Build original;
  private final Build unedited;
  private final Invariants invariants;
  private final Map<ArtifactKey, Edit> edits = new LinkedHashMap<>();
  private @Nullable Build build;

  Draft(Build original, Build unedited, Invariants invariants) {
    this.original = original;
    this.unedited = unedited;
    this.invariants = invariants;
  }

  private Draft copy() {
    Draft copy = new Draft(original, unedited, invariants);
    copy.edits.putAll(edits);
    return copy;
  }

  List<Edit> edits() {
    return new ArrayList<>(edits.values());
  }

  Build build() {
    if (build == null) {
      build = unedited.edited(edits.values());
    }
    return build;
  }

  Draft mending(List<Finding> findings) {
    Draft draft = copy();
    for (Finding finding : findings) {
      if (finding.edit.kind == Edit.Kind.DECLARE) {
        draft.declare(finding.subject.bundled.dependency, finding.subject.route.start, true);
      } else {
        Edit ours = edits.get(finding.edit.key());
        draft.put(
            ours != null && ours.kind == Edit.Kind.DECLARE
                ? ours.with(true, emptyList())
                : Edit.markOptional(unedited.module, finding.subject.route.start));
      }
    }
    return draft;
  }

  Draft without(Edit edit) {
    Draft draft = copy();
    draft.edits.remove(edit.key());
    return draft;
  }

  boolean holds() {
    return invariants.brokenBy(build()).isEmpty();
  }

  /** Adds pins and exclusions. Returns the change that none of them can undo, if there is one. */
  Optional<Change> settle() {
    for (int round = 0; ; round++) {
      List<Change> changes = invariants.brokenBy(build());
      if (changes.isEmpty()) {
        return Optional.empty();
      }
      if (round == ROUNDS || !undoCauses(changes)) {
        return Optional.of(changes.get(0));
      }
    }
  }

  private boolean undoCauses(List<Change> changes) {
    Tree resolved = build().tree();
    Set<ArtifactKey> changed = changes.stream().map(change -> change.key).collect(toSet());
    Set<ArtifactKey> undone = new HashSet<>();
    for (Change change : changes) {
      if (!change.followsFrom(changed) && !undone.contains(change.key) && undo(change, resolved)) {
        undone.add(change.key);
      }
    }
    return !undone.isEmpty() || changes.stream().anyMatch(change -> undo(change, resolved));
  }

  private boolean undo(Change change, Tree resolved) {
    Edit ours = edits.get(change.key);
    if (change.was == null
        && !(change.place == Change.Place.JAR && original.tree().contains(change.key))) {
      return exclude(requireNonNull(change.now));
    }
    boolean published = change.place == Change.Place.PUBLISHED_POM;
    if (ours != null) {
      boolean pinHidesIt = published && ours.kind == Edit.Kind.DECLARE && ours.result.optional;
      return pinHidesIt && put(ours.with(false, emptyList()));
    }
    Resolved wanted = original.tree().get(change.key);
    boolean declaredByAuthor = wanted != null && wanted.route.isDirect();
    if (wanted == null || declaredByAuthor || wanted.scope.equals(Scopes.SYSTEM)) {
      return false;
    }
    if (published && resolved.contains(change.key)) {
      wanted = requireNonNull(resolved.get(change.key));
    }
    // An optional pin changes nothing for consumers.
    return declare(wanted, wanted.route.start, !published && Scopes.isPassedOn(wanted.scope));
  }

  /** For what has escaped from an exclusion or a lost conflict by way of a new declaration. */
  private boolean exclude(Resolved intruder) {
    Edit bringer = edits.get(intruder.route.start.key());
    if (bringer == null || bringer.kind != Edit.Kind.DECLARE || intruder.route.isDirect()) {
      return false;
    }
    Exclusion exclusion = new Exclusion(intruder.key().groupId, intruder.key().artifactId);
    return !bringer.result.exclusions.contains(exclusion)
        && put(bringer.with(bringer.result.optional, singletonList(exclusion)));
  }

  private boolean declare(Resolved dependency, Declaration bringer, boolean optional) {
    Resolved asItWas = original.tree().get(dependency.key());
    Resolved wanted = asItWas != null ? asItWas : dependency;
    // New text goes next to the author's declaration, not next to its edited copy.
    Declaration authors =
        unedited.module.declarations.stream()
            .filter(each -> each.key().equals(bringer.key()))
            .findFirst()
            .orElse(wanted.route.start);
    return put(
        Edit.declare(
            unedited.module,
            wanted,
            authors,
            optional,
            original.walker().exclusionsToCarryOver(wanted.route)));
  }

  private boolean put(Edit edit) {
    edits.put(edit.key(), edit);
    build = null;
    return true;
  }
}
