package io.github.shadeoptional.fix;

import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import io.github.shadeoptional.model.ArtifactKey;
import io.github.shadeoptional.model.BadInputException;
import io.github.shadeoptional.model.Coordinates;
import io.github.shadeoptional.model.Edit;
import io.github.shadeoptional.model.Settings;
import io.github.shadeoptional.rule.Build;
import io.github.shadeoptional.rule.Builds;
import io.github.shadeoptional.rule.Bundled;
import io.github.shadeoptional.rule.Finding;
import io.github.shadeoptional.rule.Judgement;
import io.github.shadeoptional.rule.Remedies;
import io.github.shadeoptional.rule.Verdict;
import io.github.shadeoptional.rule.Verdicts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the edits for one module, once those that it depends on are mended. */
final class Mender {
  private final Build original;
  private final Settings settings;
  private final Copies copies;
  private final Map<ArtifactKey, String> refusals = new HashMap<>();
  private Draft draft;

  Mender(Builds builds, Copies copies, Build original, Build unedited, Settings settings) {
    this.original = original;
    this.settings = settings;
    this.copies = copies;
    draft = new Draft(original, unedited, new Invariants(builds, copies, original, unedited));
  }

  Build build() {
    return draft.build();
  }

  /** Declares what the module's jars took from its siblings' leaks, or says why that fails. */
  Optional<String> keepJars() {
    return settle(draft);
  }

  void mendLeaks() {
    // An edit that fails on its own may hold once others are made, so try until nothing moves.
    boolean progress = true;
    for (List<Finding> findings = findings(draft);
        progress && !findings.isEmpty();
        findings = findings(draft)) {
      progress =
          adopt(findings)
              || (findings.size() > 1
                  && findings.stream().anyMatch(each -> adopt(singletonList(each))));
    }
  }

  /** Drops each new declaration that later ones have made unnecessary. */
  void prune() {
    for (Edit edit : draft.edits()) {
      if (edit.kind == Edit.Kind.DECLARE) {
        Draft smaller = draft.without(edit);
        if (leaks(draft).containsAll(leaks(smaller)) && smaller.holds()) {
          draft = smaller;
        }
      }
    }
  }

  private boolean adopt(List<Finding> findings) {
    Draft attempt = draft.mending(findings);
    Optional<String> failure = settle(attempt);
    if (!failure.isPresent() && leaks(attempt).size() < leaks(draft).size()) {
      draft = attempt;
      return true;
    }
    if (findings.size() == 1) {
      refusals.put(findings.get(0).edit.key(), failure.orElse("other leaks would take its place"));
    }
    return false;
  }

  private static Optional<String> settle(Draft attempt) {
    try {
      return attempt.settle().map(Change::toString);
    } catch (BadInputException e) {
      return Optional.of(e.explanation());
    }
  }

  private List<Judgement> judge(Draft state) {
    return Verdicts.of(state.build(), state.build().mainJar().values(), settings);
  }

  private Set<ArtifactKey> leaks(Draft state) {
    return state.build().mainJar().values().stream()
        .filter(each -> Verdicts.leaks(state.build(), each, settings))
        .map(Bundled::key)
        .collect(toSet());
  }

  private List<Finding> findings(Draft state) {
    return leaks(state).isEmpty() ? emptyList() : Remedies.of(state.build(), judge(state));
  }

  /** For a module that is not to be edited: only what it would need. */
  ModuleFix needs() {
    return new ModuleFix(
        original.module, settings, draft.edits(), emptyList(), emptyList(), emptyList());
  }

  /** {@code veto} says why no leak was mended, if none could be. */
  ModuleFix result(@Nullable String veto) {
    Build build = build();
    List<String> unfixed =
        findings(draft).stream()
            .map(
                finding ->
                    finding.subject.location()
                        + "  "
                        + finding.subject.key()
                        + ": "
                        + (veto != null ? veto : refusals.get(finding.edit.key())))
            .collect(toList());
    List<String> doubled = new ArrayList<>();
    for (Bundled bundled : build.bundledBy(build.packaging.intoAnyJar()).values()) {
      Coordinates kept = bundled.dependency.coordinates();
      if (draft.edits().stream()
          .anyMatch(
              edit ->
                  edit.kind == Edit.Kind.DECLARE
                      && edit.key().equals(bundled.dependency.route.start.key()))) {
        copies
            .otherVersion(kept, build)
            .ifPresent(
                other ->
                    doubled.add(kept.key.artifactId + ' ' + kept.version + " (" + other + ")"));
      }
    }
    Collection<Bundled> judged = build.bundledBy(build.packaging.judgedUnder(settings)).values();
    List<Judgement> undecided =
        Verdicts.of(build, judged, settings).stream()
            .filter(
                each ->
                    each.verdict == Verdict.SHARED
                        || (each.verdict == Verdict.LEAK && !each.bundled.by.output.main))
            .collect(toList());
    return new ModuleFix(original.module, settings, draft.edits(), unfixed, doubled, undecided);
  }
}
