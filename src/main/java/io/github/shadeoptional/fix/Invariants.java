package io.github.shadeoptional.fix;

import static java.util.Collections.emptyList;

import io.github.shadeoptional.model.ArtifactKey;
import io.github.shadeoptional.model.Bundling;
import io.github.shadeoptional.model.Lazy;
import io.github.shadeoptional.model.Resolved;
import io.github.shadeoptional.model.Tree;
import io.github.shadeoptional.rule.Build;
import io.github.shadeoptional.rule.Builds;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** What the edits to one module, and to those it depends on, must leave as it is. */
final class Invariants {
  private final Builds builds;
  private final Copies copies;
  private final Build original;
  private final Build unedited;
  private final Supplier<Set<ArtifactKey>> bundledSomewhere;

  /** {@code unedited} is the module as it is, among siblings that are already mended. */
  Invariants(Builds builds, Copies copies, Build original, Build unedited) {
    this.builds = builds;
    this.copies = copies;
    this.original = original;
    this.unedited = unedited;
    bundledSomewhere =
        new Lazy<>(
            () -> {
              Set<ArtifactKey> bundled = new HashSet<>(original.mainJar().keySet());
              original
                  .tree()
                  .nodes()
                  .forEach(each -> bundled.addAll(builds.inside(each.coordinates())));
              return bundled;
            });
  }

  /** The published POM follows from the rest, so it is looked at once that holds. */
  List<Change> brokenBy(Build candidate) {
    List<Change> changes = inJars(candidate);
    changes.addAll(onClassPath(candidate));
    return changes.isEmpty() ? inPublishedPom(candidate) : changes;
  }

  private List<Change> inJars(Build candidate) {
    List<Change> changes = new ArrayList<>();
    for (Bundling bundling : original.packaging.intoAnyJar()) {
      Tree was = new Tree(original.contents(bundling), emptyList());
      Tree now = new Tree(candidate.contents(bundling), emptyList());
      for (Change change : between(Change.Place.JAR, was, now)) {
        boolean harmless =
            change.was != null
                && (change.now == null
                    ? copies.arrivesThroughSibling(change.was.coordinates(), candidate, bundling)
                    : change.was.coordinates().equals(change.now.coordinates()));
        if (!harmless) {
          changes.add(change);
        }
      }
    }
    return changes;
  }

  /** What the siblings' mending alone brings about is the point of it, and is only listed. */
  private List<Change> onClassPath(Build candidate) {
    List<Change> changes = between(Change.Place.CLASS_PATH, original.tree(), candidate.tree());
    changes.removeIf(
        change ->
            change.now == null
                ? !unedited.tree().contains(change.key)
                : change.now.hasVersionAndScopeOf(unedited.tree().get(change.key)));
    return changes;
  }

  private List<Change> inPublishedPom(Build candidate) {
    List<Change> changes =
        between(
            Change.Place.PUBLISHED_POM,
            builds.publishedView(original),
            builds.publishedView(candidate));
    changes.removeIf(change -> bundledSomewhere.get().contains(change.key));
    return changes;
  }

  static List<Change> between(Change.Place place, Tree was, Tree now) {
    List<Change> changes = new ArrayList<>();
    for (Resolved before : was.nodes()) {
      if (!before.hasVersionAndScopeOf(now.get(before.key()))) {
        changes.add(new Change(place, before.key(), before, now.get(before.key())));
      }
    }
    now.nodes().stream()
        .filter(after -> !was.contains(after.key()))
        .forEach(after -> changes.add(new Change(place, after.key(), null, after)));
    return changes;
  }
}
