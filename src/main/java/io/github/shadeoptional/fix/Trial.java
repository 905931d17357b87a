package io.github.shadeoptional.fix;

import static java.lang.String.format;
import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.graph.Resolved;
import io.github.shadeoptional.graph.Tree;
import io.github.shadeoptional.prediction.ModuleBuild;
import io.github.shadeoptional.prediction.PomContext;
import io.github.shadeoptional.reactor.Declaration;
import io.github.shadeoptional.reactor.Exclusion;
import io.github.shadeoptional.reactor.PomProfile;
import io.github.shadeoptional.reactor.Scopes;
import io.github.shadeoptional.rule.Edit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Edits under consideration for one module, which it completes until the invariants hold. */
final class Trial {
  /** Each round goes one level further down the graph; real ones need a handful. */
  private static final int ROUNDS = 50;

  private final ModuleBuild original;
  private final ModuleBuild unedited;
  private final Invariants invariants;
  private final EditSpeller speller;
  private final PomContext context;

  /** For each artifact, the edit that counts in this build, and then those for other profiles. */
  private final Map<ArtifactKey, List<Edit>> edits = new LinkedHashMap<>();

  private final Map<ArtifactKey, Need> needs = new HashMap<>();
  private final Set<ArtifactKey> handedOn = new HashSet<>();
  private @Nullable ModuleBuild build;

  /** What was being undone last, which tells whose leak the module lives off. */
  @Nullable Change undoing;

  Trial(
      ModuleBuild original,
      ModuleBuild unedited,
      Invariants invariants,
      EditSpeller speller,
      PomContext context) {
    this.original = original;
    this.unedited = unedited;
    this.invariants = invariants;
    this.speller = speller;
    this.context = context;
  }

  Trial copy() {
    Trial copy = new Trial(original, unedited, invariants, speller, context);
    copy.edits.putAll(edits);
    copy.needs.putAll(needs);
    copy.handedOn.addAll(handedOn);
    copy.build = build;
    return copy;
  }

  List<Edit> edits() {
    return Lists.map(edits.values(), forms -> forms.get(0));
  }

  List<Edit> editsForAllProfiles() {
    return edits.values().stream().flatMap(List::stream).collect(toList());
  }

  Optional<Need> needOf(ArtifactKey declared) {
    return Optional.ofNullable(needs.get(declared));
  }

  ModuleBuild build() {
    if (build == null) {
      build = edits.isEmpty() ? unedited : unedited.of(Edit.applyAll(unedited.module, edits()));
    }
    return build;
  }

  private @Nullable Edit editOf(ArtifactKey key) {
    List<Edit> forms = edits.get(key);
    return forms == null ? null : forms.get(0);
  }

  /** {@code bundled} is what the flag is for: the declared dependency, or one beneath it. */
  void mark(Declaration declaration, Resolved bundled) {
    Edit ours = editOf(declaration.key());
    if (ours != null && ours.kind == Edit.Kind.DECLARE) {
      change(ours, true, emptyList());
    } else {
      put(
          speller.marking(
              unedited.module.declarationOf(declaration.key()).orElse(declaration), bundled));
    }
  }

  void declareOptional(Resolved bundled, Declaration bringer) {
    declare(
        bundled,
        bringer,
        true,
        Need.pin(bundled.scope, "it is bundled"),
        context.bundlesOnlyUnder(bundled));
  }

  /** Passes on a library that the module's jar needs and does not hold. */
  void handOn(Resolved library) {
    Optional<PomProfile> profile =
        original.bundledAbove(library.key()).stream()
            .findFirst()
            .flatMap(user -> context.bundlesOnlyUnder(user.dependency));
    declare(
        library,
        library.route.start,
        false,
        new Need(library.scope, "its jar needs it, and does not hold it", true, false, null),
        profile);
  }

  /** Cuts a path by which consumers get a library. False if its declaration cannot be edited. */
  boolean exclude(Resolved library) {
    Declaration start = library.route.start;
    Edit bringer = editOf(start.key());
    if (bringer == null && start.origin != Declaration.Origin.INHERITED) {
      bringer = Edit.exclude(start);
      put(singletonList(bringer));
    }
    Exclusion exclusion = new Exclusion(library.key().groupId, library.key().artifactId);
    return bringer != null
        && (bringer.kind == Edit.Kind.DECLARE || bringer.kind == Edit.Kind.EXCLUDE)
        && !library.route.isDirect()
        && !bringer.result.exclusions.contains(exclusion)
        && change(bringer, bringer.result.optional, singletonList(exclusion));
  }

  Trial without(Edit edit) {
    Trial trial = copy();
    trial.edits.remove(edit.key());
    trial.build = null;
    return trial;
  }

  boolean holds() {
    return invariants.brokenBy(build(), handedOn).isEmpty();
  }

  /**
   * Adds declarations and exclusions until nothing that matters has changed.
   *
   * @throws Refusal if a change cannot be undone
   */
  void settle() {
    for (int round = 0; ; round++) {
      List<Change> changes = invariants.brokenBy(build(), handedOn);
      if (changes.isEmpty()) {
        return;
      }
      if (round == ROUNDS || !undoCauses(changes)) {
        Change change = changes.get(0);
        undoing = change;
        throw new Refusal(
            change.toString(),
            format(
                "declare %s in %s as you want it, and run fix again",
                change.key, original.module.pom.file));
      }
    }
  }

  private boolean undoCauses(List<Change> changes) {
    Tree resolved = build().tree();
    Set<ArtifactKey> changed = Lists.mapToSet(changes, change -> change.key);
    Map<ArtifactKey, Change> causes = new LinkedHashMap<>();
    changes.stream()
        .filter(change -> !change.followsFrom(changed))
        .forEach(change -> causes.merge(change.key, change, Change::and));
    boolean undone = false;
    for (Change change : causes.values()) {
      undone |= undo(change, resolved);
    }
    return undone || changes.stream().anyMatch(change -> undo(change, resolved));
  }

  private boolean undo(Change change, Tree resolved) {
    undoing = change;
    Edit ours = editOf(change.key);
    Resolved now = change.now;
    if (change.was == null
        && !(change.place == Change.Place.JAR && original.tree().contains(change.key))) {
      // It has escaped from an exclusion or a lost conflict by way of a new declaration.
      return editOf(requireNonNull(now).route.start.key()) != null && exclude(now);
    }
    boolean published = change.place == Change.Place.PUBLISHED_POM;
    if (published && now != null && handedOn.remove(now.route.start.key())) {
      // Users have another version already, which serves them as it did.
      return change(requireNonNull(editOf(now.route.start.key())), true, emptyList());
    }
    Resolved wanted = original.tree().get(change.key);
    if (wanted == null || wanted.route.isDirect() || wanted.scope.equals(Scopes.SYSTEM)) {
      return false;
    }
    if (published) {
      return ours == null
          ? declare(
              wanted,
              resolved.contains(change.key)
                  ? requireNonNull(resolved.get(change.key)).route.start
                  : wanted.route.start,
              false,
              Need.pin(wanted.scope, "its users receive it"),
              Optional.empty())
          : ours.kind == Edit.Kind.DECLARE
              && ours.result.optional
              && change(ours, false, emptyList());
    }
    Need need =
        change.need != null ? change.need : Need.pin(wanted.scope, "it would change version");
    if (ours != null
        && (ours.kind != Edit.Kind.DECLARE || Scopes.covers(ours.result.scope, need.scope))) {
      return false;
    }
    return declare(
        wanted,
        wanted.route.start,
        isOptional(wanted, need),
        ours == null ? need : need.and(requireNonNull(needs.get(change.key))),
        Optional.empty());
  }

  /** An optional declaration changes nothing for consumers. */
  private boolean isOptional(Resolved library, Need need) {
    if (!Scopes.isPassedOn(need.scope)) {
      return false;
    }
    if (library.optional || original.mainJar().containsKey(library.key())) {
      return true;
    }
    return !need.handedOn && !context.packsOnlyNonOptional();
  }

  private boolean declare(
      Resolved dependency,
      Declaration bringer,
      boolean optional,
      Need need,
      Optional<PomProfile> profile) {
    Resolved asItWas = original.tree().get(dependency.key());
    Resolved wanted = asItWas != null ? asItWas : dependency;
    // New text goes next to the author's declaration, not next to its edited copy.
    Declaration authors = unedited.module.declarationOf(bringer.key()).orElse(wanted.route.start);
    Edit edit =
        Edit.declare(
            unedited.module,
            wanted.inScope(need.scope),
            authors,
            optional,
            original.walker().exclusionsToCarryOver(wanted.route));
    needs.put(edit.key(), need);
    if (need.handedOn && !optional) {
      handedOn.add(edit.key());
    }
    return put(speller.declaring(edit, wanted.route, profile));
  }

  private boolean change(Edit edit, boolean optional, List<Exclusion> moreExclusions) {
    return put(
        Lists.map(
            requireNonNull(edits.get(edit.key())), form -> form.with(optional, moreExclusions)));
  }

  private boolean put(List<Edit> forms) {
    edits.put(forms.get(0).key(), forms);
    build = null;
    return true;
  }
}
