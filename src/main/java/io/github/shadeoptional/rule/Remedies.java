package io.github.shadeoptional.rule;

import static java.util.Collections.emptyList;
import static java.util.Collections.singleton;
import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.model.ArtifactKey;
import io.github.shadeoptional.model.Edit;
import io.github.shadeoptional.model.Location;
import io.github.shadeoptional.model.Resolved;
import io.github.shadeoptional.model.Route;
import io.github.shadeoptional.model.Scopes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds few edits that together mend all leaks of a module. */
public final class Remedies {
  private final Build build;
  private final List<Judgement> leaks;
  private final List<Remedy> remedies = new ArrayList<>();

  private Remedies(Build build, List<Judgement> leaks) {
    this.build = build;
    this.leaks = leaks;
  }

  public static List<Finding> of(Build build, List<Judgement> judgements) {
    return new Remedies(
            build,
            judgements.stream().filter(each -> each.verdict == Verdict.LEAK).collect(toList()))
        .find();
  }

  private List<Finding> find() {
    for (Judgement leak : leaks) {
      if (leak.route.isDirect()) {
        add(leak, Edit.markOptional(build.module, leak.route.start));
      }
    }
    // In the order of the tree, so that a dependency comes before those it would cover.
    for (Judgement leak : leaks) {
      if (remedies.stream().noneMatch(remedy -> remedy.mends(leak))) {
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
    remedies.removeAll(redundant());
    Map<Remedy, List<Judgement>> beneath = new HashMap<>();
    for (Judgement leak : leaks) {
      Remedy owner = ownerOf(leak);
      if (!owner.subject.equals(leak)) {
        beneath
            .computeIfAbsent(owner, unused -> new ArrayList<>())
            .add(leak.along(owner.routeTo(leak)));
      }
    }
    return remedies.stream()
        .map(remedy -> finding(remedy, beneath.getOrDefault(remedy, emptyList())))
        .sorted(
            comparing((Finding finding) -> finding.edit.kind == Edit.Kind.REDECLARE)
                .thenComparing(finding -> finding.subject.location()))
        .collect(toList());
  }

  private void add(Judgement subject, Edit edit) {
    remedies.add(new Remedy(subject, edit, build.walker().from(singleton(edit.result))));
  }

  /** New declarations whose leaks later ones turned out to cover. */
  private List<Remedy> redundant() {
    List<Remedy> redundant = new ArrayList<>();
    for (Remedy candidate : remedies) {
      if (candidate.edit.kind == Edit.Kind.DECLARE
          && leaks.stream()
              .filter(candidate::mends)
              .allMatch(
                  leak ->
                      remedies.stream()
                          .anyMatch(
                              other ->
                                  !other.equals(candidate)
                                      && other.mends(leak)
                                      && !redundant.contains(other)))) {
        redundant.add(candidate);
      }
    }
    return redundant;
  }

  /** The remedy that names the leak, or else the one under which Maven's tree shows it. */
  private Remedy ownerOf(Judgement leak) {
    Route inTree = leak.bundled.dependency.route;
    return remedies.stream()
        .filter(remedy -> remedy.mends(leak))
        .min(
            comparing((Remedy remedy) -> !remedy.subject.equals(leak))
                .thenComparing(remedy -> !inTree.passesThrough(remedy.subject.key()::equals)))
        .orElseThrow(IllegalStateException::new);
  }

  private Finding finding(Remedy remedy, List<Judgement> beneath) {
    boolean marks = remedy.edit.kind != Edit.Kind.DECLARE;
    Location ignoredFlag =
        build
            .module
            .management
            .apply(remedy.edit.key())
            .filter(entry -> marks && entry.optional)
            .map(entry -> entry.location)
            .orElse(null);
    return new Finding(
        remedy.edit,
        remedy.subject,
        beneath,
        ignoredFlag,
        marks ? toKeep(remedy.subject) : emptyList());
  }

  private List<Resolved> toKeep(Judgement marked) {
    if (!PublishedPom.passesOnChildrenOf(marked.route.start, build)) {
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

  private static final class Remedy {
    final Judgement subject;
    final Edit edit;
    final Reach reach;

    Remedy(Judgement subject, Edit edit, Reach reach) {
      this.subject = subject;
      this.edit = edit;
      this.reach = reach;
    }

    boolean mends(Judgement leak) {
      return leak.equals(subject) || (!leak.route.isDirect() && reach.contains(leak.key()));
    }

    /** The path as it is today: to the subject, and on from there. */
    Route routeTo(Judgement leak) {
      return subject.route.joinedWith(requireNonNull(reach.routeTo(leak.key())));
    }
  }
}
