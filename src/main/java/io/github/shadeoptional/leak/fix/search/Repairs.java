package io.github.shadeoptional.leak.fix.search;

import static java.lang.String.format;
import static java.util.Arrays.asList;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.leak.advice.Edit;
import io.github.shadeoptional.leak.fix.Change;
import io.github.shadeoptional.leak.fix.Outcome;
import io.github.shadeoptional.leak.fix.Refusal;
import io.github.shadeoptional.leak.fix.needs.ModuleStates;
import io.github.shadeoptional.leak.fix.needs.Need;
import io.github.shadeoptional.leak.fix.spelling.EditSpeller;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.graph.Resolver;
import io.github.shadeoptional.project.graph.Tree;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.prediction.PomContext;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.Exclusion;
import io.github.shadeoptional.project.reactor.PomProfile;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.Scopes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Completes a set of edits until the invariants hold. A repair takes the edits and one broken
 * invariant. It gives better edits, the same ones if it does not apply, or a refusal.
 */
final class Repairs {
  /** Each round goes one level further down the graph; real ones need a handful. */
  private static final int ROUNDS = 50;

  /** More exclusions than this make a declaration too long to review. */
  private static final int MOST_EXCLUSIONS = 3;

  private final List<BiFunction<EditSet, Change, Outcome<EditSet>>> repairs =
      asList(
          this::excludeGained,
          this::stopPassingOn,
          this::passOnToUsers,
          this::declareBringer,
          this::declareLost);

  private final ModuleStates states;
  private final Invariants invariants;
  private final EditSpeller speller;
  private final PomContext context;
  private final Resolver resolver;

  Repairs(
      ModuleStates states,
      Invariants invariants,
      EditSpeller speller,
      PomContext context,
      Resolver resolver) {
    this.resolver = resolver;
    this.states = states;
    this.invariants = invariants;
    this.speller = speller;
    this.context = context;
  }

  Outcome<EditSet> complete(EditSet start) {
    EditSet edits = start;
    for (int round = 0; ; round++) {
      List<Change> broken = invariants.brokenBy(edits);
      if (broken.isEmpty()) {
        return Outcome.of(edits);
      }
      Outcome<EditSet> next = round < ROUNDS ? repairCauses(edits, broken) : Outcome.of(edits);
      if (next.isRefused()) {
        return next;
      }
      if (next.get().equals(edits)) {
        Change first = broken.get(0);
        return Outcome.refused(
            Refusal.of(Refusal.Kind.IRREPARABLE, states.module(), first.key()).undoing(first));
      }
      edits = next.get();
    }
  }

  /** Repairs all changes that follow from no other, or else the first of the rest that it can. */
  private Outcome<EditSet> repairCauses(EditSet edits, List<Change> broken) {
    Set<ArtifactKey> changed = Lists.mapToSet(broken, change -> change.key());
    Map<ArtifactKey, Change> causes = new LinkedHashMap<>();
    broken.stream()
        .filter(change -> !change.followsFrom(changed))
        .forEach(change -> causes.merge(change.key(), change, Change::and));
    Tree tree = edits.build().tree();
    Outcome<EditSet> outcome = Outcome.of(edits);
    for (Change cause : causes.values()) {
      outcome = outcome.then(each -> repair(each, withRouteIn(tree, cause)));
    }
    for (Change change : broken) {
      outcome =
          outcome.then(
              each ->
                  each.equals(edits) ? repair(each, withRouteIn(tree, change)) : Outcome.of(each));
    }
    return outcome;
  }

  /** What only users lose is declared beside the dependency that still brings it to the module. */
  private static Change withRouteIn(Tree tree, Change change) {
    Resolved here = tree.get(change.key());
    return change.place() == Change.Place.PUBLISHED_POM && here != null
        ? change.beside(here.route.start)
        : change;
  }

  private Outcome<EditSet> repair(EditSet edits, Change change) {
    for (BiFunction<EditSet, Change, Outcome<EditSet>> repair : repairs) {
      Outcome<EditSet> outcome = repair.apply(edits, change);
      if (outcome.refusal != null) {
        return Outcome.refused(outcome.refusal.undoing(change));
      }
      if (!outcome.get().equals(edits)) {
        return outcome;
      }
    }
    return Outcome.of(edits);
  }

  /** A new declaration, here or in a sibling, has let a library past an exclusion or a conflict. */
  private Outcome<EditSet> excludeGained(EditSet edits, Change change) {
    if (!isGain(change)) {
      return Outcome.of(edits);
    }
    Resolved gained = requireNonNull(change.now());
    // A route in the published POM may start at a declaration that only shade writes.
    boolean isEditable =
        change.place() != Change.Place.PUBLISHED_POM || edits.of(gained.route.start.key()) != null;
    return Outcome.of(isEditable ? edits.excluding(gained) : edits);
  }

  private boolean isGain(Change change) {
    return change.was() == null
        && !(change.place() == Change.Place.JAR && states.before.tree().contains(change.key()));
  }

  /** Users have another version already, which serves them as it did. */
  private Outcome<EditSet> stopPassingOn(EditSet edits, Change change) {
    Resolved now = change.now();
    boolean applies =
        change.place() == Change.Place.PUBLISHED_POM
            && change.was() != null
            && now != null
            && edits.passesOn(now.route.start.key());
    return Outcome.of(
        applies ? edits.withFlag(requireNonNull(now).route.start.key(), true) : edits);
  }

  /** A flag has taken from the published POM what lay beneath it. */
  private Outcome<EditSet> passOnToUsers(EditSet edits, Change change) {
    Resolved wanted = declarable(change);
    if (wanted == null || change.place() != Change.Place.PUBLISHED_POM) {
      return Outcome.of(edits);
    }
    Need need = Need.of(Need.Kind.PUBLISHED, wanted.scope);
    Edit ours = edits.of(change.key());
    if (ours == null) {
      return declare(
          edits,
          wanted,
          change.beside() != null ? change.beside() : wanted.route.start,
          false,
          need,
          Optional.empty());
    }
    return Outcome.of(
        edits.declares(change.key()) && ours.result().optional
            ? edits
                .withFlag(change.key(), false)
                .because(change.key(), edits.needs.getOrDefault(change.key(), need).passedOn(false))
            : edits);
  }

  /**
   * Tests can have a library by way of what brought it, and so without a copy of its exclusions.
   */
  private Outcome<EditSet> declareBringer(EditSet edits, Change change) {
    Resolved wanted = declarable(change);
    Need need = change.need();
    if (wanted == null
        || need == null
        || change.now() != null
        || !need.scope().equals(Scopes.TEST)
        || need.isInOwnCode()
        || exclusionsOf(wanted).size() <= MOST_EXCLUSIONS) {
      return Outcome.of(edits);
    }
    Resolved bringer = states.had(requireNonNull(wanted.route.parent).end.key());
    return bringer == null
            || edits.build().tree().contains(bringer.key())
            || exclusionsOf(bringer).size() > MOST_EXCLUSIONS
        ? Outcome.of(edits)
        : declare(
            edits,
            bringer,
            bringer.route.start,
            false,
            Need.of(Need.Kind.BRINGER, Scopes.TEST, change.key().artifactId),
            Optional.empty());
  }

  private List<Exclusion> exclusionsOf(Resolved library) {
    return states.before.walker().exclusionsToCarryOver(library.route);
  }

  /** The class path or a jar has lost a library, or has it in another version or scope. */
  private Outcome<EditSet> declareLost(EditSet edits, Change change) {
    Resolved wanted = declarable(change);
    if (wanted == null || change.place() == Change.Place.PUBLISHED_POM) {
      return Outcome.of(edits);
    }
    Need need = change.need() != null ? change.need() : Need.of(Need.Kind.VERSION, wanted.scope);
    Resolved other = change.now();
    if (other != null && wouldDowngrade(other, wanted)) {
      return Outcome.refused(
          Refusal.of(Refusal.Kind.DOWNGRADE, states.module(), change.key())
              .about(
                  format(
                      "%s, while %s asks for %s",
                      wanted.coordinates().version(),
                      other.route.start.key().artifactId,
                      other.coordinates().version())));
    }
    Edit ours = edits.of(change.key());
    if (ours != null
        && (ours.kind() != Edit.Kind.DECLARE || Scopes.covers(ours.result().scope, need.scope()))) {
      return Outcome.of(edits);
    }
    return declare(
        edits,
        wanted,
        wanted.route.start,
        isOptional(wanted, need),
        need.and(edits.needs.getOrDefault(change.key(), need)),
        Optional.empty());
  }

  /**
   * The dependency that asks for the newer version may well not run with the one that a leak has
   * given.
   */
  private boolean wouldDowngrade(Resolved askedFor, Resolved kept) {
    boolean cameByLeak = !kept.hasVersionAndScopeOf(states.unedited.tree().get(kept.key()));
    return cameByLeak
        && !askedFor.scope.equals(Scopes.TEST)
        && resolver.isOlder(kept.coordinates().version(), askedFor.coordinates().version());
  }

  /** The library as the module had it, if a new declaration can bring that back. */
  private @Nullable Resolved declarable(Change change) {
    Resolved had = states.had(change.key());
    return isGain(change) || had == null || had.route.isDirect() || had.scope.equals(Scopes.SYSTEM)
        ? null
        : had;
  }

  /**
   * An optional declaration changes nothing for consumers, and neither does one that is reduced.
   */
  private boolean isOptional(Resolved library, Need need) {
    ModuleBuild build = states.before;
    if (!Scopes.isPassedOn(need.scope())) {
      return false;
    }
    if (states.unreduced.mainJar().containsKey(library.key()) && !library.optional) {
      return !build.bindsReduce
          || build.jars.reductions().stream().noneMatch(each -> each.removes().test(library));
    }
    return library.optional || (!need.passedOn() && !context.packsOnlyNonOptional());
  }

  /** Declares a library as the module had it, next to the declaration that brings it. */
  Outcome<EditSet> declare(
      EditSet edits,
      Resolved library,
      Declaration bringer,
      boolean optional,
      Need need,
      Optional<PomProfile> profile) {
    Resolved had = states.had(library.key());
    Resolved wanted = had != null ? had : library;
    ReactorModule module = states.unedited.module;
    if (wanted.scope.equals(Scopes.SYSTEM)) {
      return Outcome.refused(Refusal.of(Refusal.Kind.SYSTEM_PATH, module, library.key()));
    }
    // New text goes next to the author's declaration, not next to its edited copy.
    Declaration authors = module.declarationOf(bringer.key()).orElse(wanted.route.start);
    Edit edit =
        Edit.declare(module, wanted.inScope(need.scope()), authors, optional, exclusionsOf(wanted));
    return speller
        .declaring(edit, wanted.route, profile)
        .map(forms -> edits.with(forms).because(edit.key(), need));
  }
}
