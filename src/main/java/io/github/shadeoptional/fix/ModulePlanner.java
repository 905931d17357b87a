package io.github.shadeoptional.fix;

import static java.lang.String.format;
import static java.util.Collections.emptySet;
import static java.util.Collections.singletonList;
import static java.util.stream.Collectors.toSet;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.graph.Resolved;
import io.github.shadeoptional.graph.Tree;
import io.github.shadeoptional.prediction.Bundled;
import io.github.shadeoptional.prediction.ModuleBuild;
import io.github.shadeoptional.prediction.PomContext;
import io.github.shadeoptional.prediction.ReactorBuild;
import io.github.shadeoptional.reactor.Declaration;
import io.github.shadeoptional.reactor.Scopes;
import io.github.shadeoptional.rule.Edit;
import io.github.shadeoptional.rule.Finding;
import io.github.shadeoptional.rule.Findings;
import io.github.shadeoptional.rule.Judgement;
import io.github.shadeoptional.rule.Settings;
import io.github.shadeoptional.rule.Verdicts;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Finds the edits for one module, once those that it depends on are mended. */
final class ModulePlanner {
  private final ModuleBuild original;
  private final Settings settings;
  private final Copies copies;
  private final PomContext context;
  private final Map<ArtifactKey, Refusal> refusals = new HashMap<>();
  private Predicate<Judgement> wanted = leak -> true;
  private Trial trial;
  final Needs needs;

  ModulePlanner(
      ReactorBuild builds,
      Copies copies,
      ModuleBuild original,
      ModuleBuild unedited,
      Settings settings) {
    this.original = original;
    this.settings = settings;
    this.copies = copies;
    this.context = builds.contexts.apply(original.module);
    this.needs = new Needs(builds, copies, original);
    Invariants invariants =
        new Invariants(builds, copies, needs, original, unedited, settings.dropSecondCopies);
    trial =
        new Trial(
            original, unedited, invariants, new EditSpeller(builds, unedited.module), context);
  }

  Trial trial() {
    return trial;
  }

  /** Declares what the module took from its siblings' leaks and cannot do without. */
  void keepWorking() {
    trial.settle();
    prune();
  }

  /** {@code vetoes} are the edits that a sibling cannot live with. */
  void mendLeaks(Map<ArtifactKey, Refusal> vetoes, Predicate<Judgement> which) {
    wanted = which;
    refusals.putAll(vetoes);
    adoptAll(vetoes.keySet());
    prune();
  }

  /** What would stay, without the search for the fewest edits. Mostly, all hold at once. */
  List<ModulePlan.Left> leftOnItsOwn() {
    if (attempt(it -> apply(it, findings()), it -> leaks(it).isEmpty()).isPresent()) {
      adoptAll(emptySet());
    }
    return left();
  }

  private void adoptAll(Set<ArtifactKey> vetoed) {
    // An edit that fails on its own may hold once others are made, so try until nothing moves.
    for (boolean progress = true; progress; ) {
      List<Finding> findings = Lists.filter(findings(), each -> !vetoed.contains(each.edit.key()));
      List<Finding> marks = Lists.filter(findings, each -> each.edit.kind != Edit.Kind.DECLARE);
      progress =
          (marks.size() > 1 && adopt(marks))
              || findings.stream().anyMatch(each -> adopt(singletonList(each)));
    }
  }

  /** What it cannot pass on, the siblings declare for themselves. */
  void handOn(Set<ArtifactKey> libraries) {
    for (Resolved library : original.tree().nodes()) {
      boolean canPassOn =
          !library.optional
              && !library.route.isDirect()
              && Scopes.isCompileOrRuntime(library.scope)
              && !original.mainJar().containsKey(library.key());
      if (libraries.contains(library.key())
          && canPassOn
          && !trial.build().consumerView().contains(library.key())) {
        attempt(it -> it.handOn(library), it -> leaks(trial).containsAll(leaks(it)));
      }
    }
  }

  /** Drops each new declaration that later ones have made unnecessary. */
  private void prune() {
    for (Edit edit : trial.edits()) {
      if (edit.kind == Edit.Kind.DECLARE) {
        Trial smaller = trial.without(edit);
        if (leaks(trial).containsAll(leaks(smaller)) && smaller.holds()) {
          trial = smaller;
        }
      }
    }
  }

  private boolean adopt(List<Finding> findings) {
    Finding first = findings.get(0);
    int leaks = leaks(trial).size();
    Predicate<Trial> endsLeaks = it -> leaks(it).size() < leaks;
    Optional<Refusal> refusal;
    if (first.edit.kind != Edit.Kind.DECLARE) {
      refusal = attempt(it -> apply(it, findings), endsLeaks);
    } else {
      // The flag on what brings it is enough where no user receives that anyway.
      int edits = trial.edits().size() + 1;
      Declaration bringer = first.subject.route.start;
      boolean flagSuffices =
          !refusals.containsKey(bringer.key())
              && isPomOrBundled(bringer)
              && !attempt(
                      it -> it.mark(bringer, first.subject.bundled.dependency),
                      endsLeaks.and(it -> it.edits().size() <= edits))
                  .isPresent();
      refusal = flagSuffices ? Optional.empty() : attempt(it -> apply(it, findings), endsLeaks);
    }
    if (findings.size() == 1) {
      refusal.ifPresent(why -> refusals.put(first.edit.key(), why));
    }
    return !refusal.isPresent();
  }

  private boolean isPomOrBundled(Declaration bringer) {
    return bringer.key().isPom() || !copies.inMainJar(original, bringer.key()).isEmpty();
  }

  private void apply(Trial attempt, List<Finding> findings) {
    Map<ArtifactKey, Judgement> declared = new LinkedHashMap<>();
    for (Finding each : findings) {
      if (each.edit.kind == Edit.Kind.DECLARE) {
        attempt.declareOptional(each.subject.bundled.dependency, each.subject.route.start);
        each.leaks().forEach(leak -> declared.put(leak.key(), leak));
      } else {
        attempt.mark(each.subject.route.start, each.subject.bundled.dependency);
      }
    }
    // A declaration alone would only turn the leak into a shared dependency.
    for (boolean cut = !declared.isEmpty(); cut; ) {
      Tree received = attempt.build().consumerView();
      cut = false;
      for (Judgement leak : declared.values()) {
        Resolved left = received.get(leak.key());
        if (left != null && !left.route.passesThrough(declared::containsKey)) {
          cutOff(attempt, leak, left);
          cut = true;
        }
      }
    }
  }

  private void cutOff(Trial attempt, Judgement leak, Resolved received) {
    String name = leak.key().artifactId;
    String bringer = received.route.start.key().artifactId;
    boolean sameCopy = copies.haveAllOf(leak.coordinates(), copies.inMainJar(original, leak.key()));
    if (!sameCopy || !attempt.exclude(received)) {
      throw new Refusal(
          bringer + " is not bundled and brings it, so a flag would change nothing for siblings",
          format(
              "bundle %s too, or stop bundling %s; to accept both copies, declare %2$s as optional or add it to ignores",
              bringer, name));
    }
  }

  /** Adopts a change to the trial if the invariants can be kept and the result is of use. */
  private Optional<Refusal> attempt(Consumer<Trial> change, Predicate<Trial> isOfUse) {
    Trial attempt = trial.copy();
    try {
      change.accept(attempt);
      attempt.settle();
      requireUse(attempt);
    } catch (Refusal refusal) {
      return Optional.of(refusal);
    }
    if (!isOfUse.test(attempt)) {
      return Optional.of(noGain());
    }
    trial = attempt;
    return Optional.empty();
  }

  private static Refusal noGain() {
    return new Refusal(
        "other leaks would take its place",
        "declare what it brings as you want it, and run fix again");
  }

  /** Refuses new declarations on which the module's dependency analysis would fail. */
  void requireUse(Trial state) {
    for (Edit edit : state.edits()) {
      if (edit.kind == Edit.Kind.DECLARE
          && context.failsOnUnused(edit.result)
          && !state.needOf(edit.key()).map(need -> need.byOwnCode).orElse(false)) {
        state.undoing =
            new Change(Change.Place.CLASS_PATH, edit.key(), original.tree().get(edit.key()), null);
        throw new Refusal(
            original.module.name()
                + " would have to declare "
                + edit.key()
                + ", and its dependency analysis fails on an unused declaration",
            "add " + edit.key() + " to ignoredUnusedDeclaredDependencies there, and run fix again");
      }
    }
  }

  Set<ArtifactKey> leaks(Trial state) {
    return state.build().mainJar().values().stream()
        .filter(each -> Verdicts.leaks(state.build(), each, settings))
        .map(Bundled::key)
        .collect(toSet());
  }

  private List<Finding> findings() {
    ModuleBuild build = trial.build();
    List<Bundled> leaking =
        Lists.filter(build.mainJar().values(), each -> Verdicts.leaks(build, each, settings));
    return Lists.filter(
        Findings.of(build, Verdicts.of(build, leaking, settings)),
        each -> each.leaks().stream().anyMatch(wanted));
  }

  /** The leaks that stay. */
  List<ModulePlan.Left> left() {
    return Lists.map(
        findings(),
        each ->
            new ModulePlan.Left(
                each,
                refusals.getOrDefault(each.edit.key(), noGain()),
                needs.codeOf(each.subject.bundled.dependency).isPresent()));
  }
}
