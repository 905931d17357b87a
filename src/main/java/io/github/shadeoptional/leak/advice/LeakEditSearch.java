package io.github.shadeoptional.leak.advice;

import static java.util.Collections.emptyList;
import static java.util.Collections.singleton;
import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.leak.rule.Judgement;
import io.github.shadeoptional.leak.rule.Rule;
import io.github.shadeoptional.leak.rule.Verdict;
import io.github.shadeoptional.project.graph.Reach;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.graph.Route;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.prediction.ReducedPom;
import io.github.shadeoptional.project.reactor.Scopes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds few edits that together end all leaks of a module. */
public final class LeakEditSearch {
  private final ModuleBuild build;
  private final List<Judgement> leaks;
  private final List<Candidate> candidates = new ArrayList<>();

  private LeakEditSearch(ModuleBuild build, List<Judgement> leaks) {
    this.build = build;
    this.leaks = leaks;
  }

  public static List<LeakEdit> of(ModuleBuild build, List<Judgement> judgements) {
    // A flag on what reduce hides may still be the edit that ends a leak beneath it.
    List<Judgement> unmarked =
        Lists.filter(
            judgements,
            each ->
                each.verdict == Verdict.LEAK
                    || (each.hiddenBy == Judgement.Cure.REDUCE
                        && Rule.lacksFlag(build, each.bundled)));
    return unmarked.stream().noneMatch(each -> each.verdict == Verdict.LEAK)
        ? emptyList()
        : Lists.filter(new LeakEditSearch(build, unmarked).find(), each -> !each.leaks().isEmpty());
  }

  private List<LeakEdit> find() {
    for (Judgement leak : leaks) {
      if (leak.route.isDirect()) {
        add(leak, Edit.markOptional(build.module, leak.route.start));
      }
    }
    // In the order of the tree, so that a dependency comes before those it would cover.
    for (Judgement leak : leaks) {
      if (candidates.stream().noneMatch(candidate -> candidate.ends(leak))) {
        // A bundler may take a version of its own, which is not the one to declare.
        Resolved bundled = leak.bundled.dependency;
        Resolved inTree = build.tree().get(leak.key());
        Resolved dependency =
            inTree == null || build.module.declarations.contains(bundled.route.start)
                ? bundled
                : inTree;

        add(
            leak,
            Edit.declare(
                build.module,
                dependency,
                leak.route.start,
                true,
                build.walker().exclusionsToCarryOver(dependency.route)));
      }
    }
    candidates.removeAll(redundant());
    Map<Candidate, List<Judgement>> beneath = new HashMap<>();
    for (Judgement leak : leaks) {
      Candidate owner = ownerOf(leak);
      if (!owner.subject.equals(leak) && leak.verdict == Verdict.LEAK) {
        beneath
            .computeIfAbsent(owner, unused -> new ArrayList<>())
            .add(leak.along(owner.routeTo(leak)));
      }
    }
    return candidates.stream()
        .map(candidate -> finding(candidate, beneath.getOrDefault(candidate, emptyList())))
        .sorted(
            comparing((LeakEdit finding) -> finding.edit.kind() == Edit.Kind.REDECLARE)
                .thenComparing(finding -> finding.subject.location()))
        .collect(toList());
  }

  private void add(Judgement subject, Edit edit) {
    candidates.add(new Candidate(subject, edit, build.walker().from(singleton(edit.result()))));
  }

  /** New declarations whose leaks later ones turned out to cover. */
  private List<Candidate> redundant() {
    List<Candidate> redundant = new ArrayList<>();
    for (Candidate newer : candidates) {
      if (newer.edit.kind() == Edit.Kind.DECLARE
          && leaks.stream()
              .filter(newer::ends)
              .allMatch(
                  leak ->
                      candidates.stream()
                          .anyMatch(
                              other ->
                                  !other.equals(newer)
                                      && other.ends(leak)
                                      && !redundant.contains(other)))) {
        redundant.add(newer);
      }
    }
    return redundant;
  }

  /** The candidate that names the leak, or else the one under which Maven's tree shows it. */
  private Candidate ownerOf(Judgement leak) {
    Route inTree = leak.bundled.dependency.route;
    return candidates.stream()
        .filter(candidate -> candidate.ends(leak))
        .min(
            comparing((Candidate candidate) -> !candidate.subject.equals(leak))
                .thenComparing(candidate -> !inTree.passesThrough(candidate.subject.key()::equals)))
        .orElseThrow(IllegalStateException::new);
  }

  private LeakEdit finding(Candidate candidate, List<Judgement> beneath) {
    boolean marks = candidate.edit.kind() != Edit.Kind.DECLARE;
    Location ignoredFlag =
        build
            .module
            .management
            .apply(candidate.edit.key())
            .filter(entry -> marks && entry.optional)
            .map(entry -> entry.location)
            .orElse(null);
    return new LeakEdit(
        candidate.edit,
        candidate.subject,
        beneath,
        ignoredFlag,
        marks ? toKeep(candidate.subject) : emptyList());
  }

  private List<Resolved> toKeep(Judgement marked) {
    if (!ReducedPom.passesOnChildrenOf(marked.route.start, build)) {
      return emptyList();
    }
    Set<ArtifactKey> bundled = build.mainJar().keySet();
    return build.tree().nodes().stream()
        .filter(
            each ->
                each.route.start.equals(marked.route.start)
                    && Scopes.isCompileOrRuntime(each.scope)
                    && !each.optional)
        .filter(
            each ->
                !bundled.contains(each.key())
                    && !each.route.passesThrough(key -> !bundled.contains(key)))
        .collect(toList());
  }

  private static final class Candidate {
    final Judgement subject;
    final Edit edit;
    final Reach reach;

    Candidate(Judgement subject, Edit edit, Reach reach) {
      this.subject = subject;
      this.edit = edit;
      this.reach = reach;
    }

    boolean ends(Judgement leak) {
      return leak.equals(subject) || (!leak.route.isDirect() && reach.contains(leak.key()));
    }

    /** The path as it is today: to the subject, and on from there. */
    Route routeTo(Judgement leak) {
      return subject.route.joinedWith(requireNonNull(reach.routeTo(leak.key())));
    }
  }
}
