package io.github.shadeoptional.leak.fix.search;

import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.leak.advice.Edit;
import io.github.shadeoptional.leak.advice.LeakEdit;
import io.github.shadeoptional.leak.advice.LeakEditSearch;
import io.github.shadeoptional.leak.fix.Change;
import io.github.shadeoptional.leak.fix.Outcome;
import io.github.shadeoptional.leak.fix.Refusal;
import io.github.shadeoptional.leak.fix.needs.Evidence;
import io.github.shadeoptional.leak.fix.needs.ModuleStates;
import io.github.shadeoptional.leak.fix.needs.Need;
import io.github.shadeoptional.leak.fix.needs.NeedFinder;
import io.github.shadeoptional.leak.fix.needs.SiblingCopies;
import io.github.shadeoptional.leak.fix.spelling.EditSpeller;
import io.github.shadeoptional.leak.rule.Judgement;
import io.github.shadeoptional.leak.rule.Rule;
import io.github.shadeoptional.leak.rule.Settings;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.graph.Tree;
import io.github.shadeoptional.project.prediction.Bundled;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.prediction.PomContext;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.PomProfile;
import io.github.shadeoptional.project.reactor.Scopes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Finds the edits for one module, once those that it depends on are edited. */
final class ModulePlanner {
  /** Edits that keep the invariants, and the leaks that they leave. */
  static final class Result {
    final EditSet edits;
    final List<UnfixedLeak> unfixed;

    Result(EditSet edits, List<UnfixedLeak> unfixed) {
      this.edits = edits;
      this.unfixed = unfixed;
    }
  }

  final NeedFinder needs;
  private final ModuleStates states;
  private final Settings settings;
  private final SiblingCopies copies;
  private final PomContext context;
  private final EditSpeller speller;
  private final Invariants invariants;
  private final Repairs repairs;

  ModulePlanner(
      Evidence evidence, ModuleStates states, Settings settings, boolean dropsSecondCopies) {
    this.states = states;
    this.settings = settings;
    this.copies = evidence.copies;
    context = evidence.builds.contexts.apply(states.module());
    needs =
        new NeedFinder(
            evidence,
            states,
            settings.onlyOwnUses ? NeedFinder.Users.THE_MODULE : NeedFinder.Users.ALL);
    speller = new EditSpeller(evidence.builds, states.unedited.module);
    invariants = new Invariants(evidence, needs, states, dropsSecondCopies);
    repairs = new Repairs(states, invariants, speller, context, evidence.builds.resolver);
  }

  /** Declares what the module took from its siblings' leaks and cannot do without. */
  Outcome<EditSet> keepWorking() {
    return repairs.complete(new EditSet(states.unedited)).map(this::prune);
  }

  /** {@code vetoes} are the edits that a sibling cannot live with. */
  Result endLeaks(EditSet start, Map<ArtifactKey, Refusal> vetoes, Predicate<Judgement> wanted) {
    Map<ArtifactKey, Refusal> refusals = new HashMap<>(vetoes);
    EditSet edits = prune(allSteps(start, wanted, refusals));
    return new Result(edits, unfixed(edits, wanted, refusals));
  }

  /** What would stay, without the search for the fewest edits. Mostly, all hold at once. */
  List<UnfixedLeak> leftOnItsOwn() {
    EditSet none = new EditSet(states.unedited);
    Outcome<EditSet> all = attempt(apply(none, findings(none, leak -> true)));
    if (!all.isRefused() && leaks(all.get()).isEmpty()) {
      return emptyList();
    }
    Map<ArtifactKey, Refusal> refusals = new HashMap<>();
    return unfixed(allSteps(none, leak -> true, refusals), leak -> true, refusals);
  }

  /** Passes over the edits in {@code refusals}, and adds those that are refused on the way. */
  private EditSet allSteps(
      EditSet start, Predicate<Judgement> wanted, Map<ArtifactKey, Refusal> refusals) {
    Set<ArtifactKey> vetoed = new HashSet<>(refusals.keySet());
    EditSet edits = start;
    // An edit that fails on its own may hold once others are made. Each step ends a leak.
    while (true) {
      List<LeakEdit> open =
          Lists.filter(findings(edits, wanted), each -> !vetoed.contains(each.edit.key()));
      EditSet better = step(edits, open, refusals);
      if (better.equals(edits)) {
        return edits;
      }
      edits = better;
    }
  }

  private List<UnfixedLeak> unfixed(
      EditSet edits, Predicate<Judgement> wanted, Map<ArtifactKey, Refusal> refusals) {
    return Lists.map(
        findings(edits, wanted),
        each ->
            new UnfixedLeak(
                each,
                refusals.getOrDefault(each.edit.key(), noGain(each)),
                needs.codeOf(each.subject.bundled.dependency).isPresent()));
  }

  /** Makes all flags at once, or else the first edit that holds. Notes those that are refused. */
  private EditSet step(EditSet edits, List<LeakEdit> findings, Map<ArtifactKey, Refusal> refusals) {
    List<LeakEdit> flags = Lists.filter(findings, each -> each.edit.kind() != Edit.Kind.DECLARE);
    if (flags.size() > 1) {
      Outcome<EditSet> all = endingALeak(apply(edits, flags), edits, flags.get(0));
      if (!all.isRefused()) {
        return all.get();
      }
    }
    for (LeakEdit finding : findings) {
      Outcome<EditSet> outcome =
          flagOnBringer(edits, finding, refusals.keySet())
              .orElseGet(() -> endingALeak(apply(edits, singletonList(finding)), edits, finding));
      if (outcome.refusal == null) {
        return outcome.get();
      }
      refusals.put(finding.edit.key(), outcome.refusal);
    }
    return edits;
  }

  /** Instead of a declaration, the flag on what brings it is enough where no user receives that. */
  private Optional<Outcome<EditSet>> flagOnBringer(
      EditSet edits, LeakEdit finding, Set<ArtifactKey> refused) {
    Declaration bringer = finding.subject.route.start;
    if (finding.edit.kind() != Edit.Kind.DECLARE
        || refused.contains(bringer.key())
        || !(bringer.key().isPom() || !copies.inMainJar(states.before, bringer.key()).isEmpty())) {
      return Optional.empty();
    }
    return Optional.of(
            endingALeak(mark(edits, bringer, finding.subject.bundled.dependency), edits, finding))
        .filter(each -> !each.isRefused() && each.get().list().size() <= edits.list().size() + 1);
  }

  private Outcome<EditSet> endingALeak(
      Outcome<EditSet> proposed, EditSet before, LeakEdit finding) {
    return attempt(proposed)
        .then(
            each ->
                leaks(each).size() < leaks(before).size()
                    ? Outcome.of(each)
                    : Outcome.refused(noGain(finding)));
  }

  private Outcome<EditSet> attempt(Outcome<EditSet> proposed) {
    return proposed.then(repairs::complete).unless(this::unusedDeclaration);
  }

  private Refusal noGain(LeakEdit finding) {
    return Refusal.of(Refusal.Kind.NO_GAIN, states.module(), finding.edit.key());
  }

  private Outcome<EditSet> apply(EditSet edits, List<LeakEdit> findings) {
    Outcome<EditSet> outcome = Outcome.of(edits);
    Map<ArtifactKey, Coordinates> declared = new LinkedHashMap<>();
    for (LeakEdit finding : findings) {
      Resolved bundled = finding.subject.bundled.dependency;
      Declaration bringer = finding.subject.route.start;
      if (finding.edit.kind() == Edit.Kind.DECLARE) {
        Need need = Need.of(Need.Kind.BUNDLED, bundled.scope);
        outcome =
            outcome.then(
                each ->
                    repairs.declare(
                        each, bundled, bringer, true, need, context.bundlesOnlyUnder(bundled)));
        finding.leaks().forEach(leak -> declared.put(leak.key(), leak.coordinates()));
      } else {
        outcome = outcome.then(each -> mark(each, bringer, bundled));
      }
    }
    return outcome.then(each -> cutOff(each, declared));
  }

  /** {@code bundled} is what the flag is for: the declared dependency, or one beneath it. */
  private Outcome<EditSet> mark(EditSet edits, Declaration declaration, Resolved bundled) {
    return edits.declares(declaration.key())
        ? Outcome.of(edits.withFlag(declaration.key(), true))
        : speller
            .marking(
                states.unedited.module.declarationOf(declaration.key()).orElse(declaration),
                bundled)
            .map(edits::with);
  }

  /** A declaration alone would only turn the leak into a shared dependency. */
  private Outcome<EditSet> cutOff(EditSet edits, Map<ArtifactKey, Coordinates> declared) {
    EditSet cut = edits;
    for (Coordinates bundled : declared.values()) {
      ArtifactKey key = bundled.key();
      Resolved received = edits.build().consumerView().get(key);
      if (received != null && !received.route.passesThrough(declared::containsKey)) {
        EditSet excluding = cut.excluding(received);
        if (excluding.equals(cut)
            || !copies.haveAllOf(bundled, copies.inMainJar(states.before, key))) {
          return Outcome.refused(
              Refusal.of(Refusal.Kind.UNBUNDLED_BRINGER, states.module(), key)
                  .about(received.route.start.key().artifactId));
        }
        cut = excluding;
      }
    }
    return cut.equals(edits) ? Outcome.of(edits) : cutOff(cut, declared);
  }

  /**
   * Passes on libraries that its jar needs. What it cannot, the siblings declare for themselves.
   */
  EditSet passOn(EditSet start, Set<ArtifactKey> libraries) {
    EditSet edits = start;
    ModuleBuild build = states.unreduced;
    for (Resolved library :
        Lists.filter(build.tree().nodes(), each -> libraries.contains(each.key()))) {
      boolean canPassOn =
          !library.optional
              && !library.route.isDirect()
              && Scopes.isCompileOrRuntime(library.scope)
              && !build.mainJar().containsKey(library.key());
      if (canPassOn && !edits.build().seenBySiblings().consumerView().contains(library.key())) {
        Optional<PomProfile> profile =
            build.bundledAbove(library.key()).stream()
                .findFirst()
                .flatMap(user -> context.bundlesOnlyUnder(user.dependency));
        Need need = Need.of(Need.Kind.BUNDLED_CODE, library.scope).passedOn(true);
        Outcome<EditSet> outcome =
            attempt(repairs.declare(edits, library, library.route.start, false, need, profile));
        if (!outcome.isRefused() && leaks(edits).containsAll(leaks(outcome.get()))) {
          edits = outcome.get();
        }
      }
    }
    return edits;
  }

  /** Drops each new declaration that later ones have made unnecessary. */
  private EditSet prune(EditSet start) {
    EditSet edits = start;
    for (Edit edit : Lists.filter(start.list(), each -> each.kind() == Edit.Kind.DECLARE)) {
      EditSet smaller = edits.without(edit.key());
      if (leaks(edits).containsAll(leaks(smaller)) && invariants.brokenBy(smaller).isEmpty()) {
        edits = smaller;
      }
    }
    return edits;
  }

  /** Refuses a new declaration on which the module's dependency analysis would fail. */
  Optional<Refusal> unusedDeclaration(EditSet edits) {
    return Lists.first(
            edits.list(),
            edit ->
                edit.kind() == Edit.Kind.DECLARE
                    && context.failsOnUnused(edit.result())
                    && !requireNonNull(edits.needs.get(edit.key())).isInOwnCode())
        .map(
            edit ->
                Refusal.of(Refusal.Kind.UNUSED_DECLARATION, states.module(), edit.key())
                    .undoing(causeOf(edit, edits)));
  }

  /** The change to the class path that a declaration or an exclusion undoes. */
  Change causeOf(Edit edit, EditSet edits) {
    Tree unedited = states.unedited.tree();
    Optional<Resolved> gained =
        Lists.first(
            unedited.nodes(),
            node ->
                edit.kind() != Edit.Kind.DECLARE
                    && edit.addedExclusions().stream().anyMatch(each -> each.excludes(node.key())));
    ArtifactKey key = gained.map(Resolved::key).orElse(edit.key());
    return Change.of(Change.Place.CLASS_PATH, key, states.had(key), unedited.get(key))
        .because(edits.needs.getOrDefault(key, Need.of(Need.Kind.GAINED, edit.result().scope)));
  }

  private Set<ArtifactKey> leaks(EditSet edits) {
    return Rule.leaking(edits.build(), settings);
  }

  private List<LeakEdit> findings(EditSet edits, Predicate<Judgement> wanted) {
    ModuleBuild build = edits.build();
    List<Bundled> unmarked =
        Lists.filter(build.mainJar().values(), each -> Rule.lacksFlag(build, each));
    return Lists.filter(
        LeakEditSearch.of(build, Rule.of(build, unmarked, settings)),
        each -> each.leaks().stream().anyMatch(wanted));
  }
}
