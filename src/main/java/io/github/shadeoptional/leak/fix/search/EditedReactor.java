package io.github.shadeoptional.leak.fix.search;

import static java.util.Collections.emptySet;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.leak.advice.Edit;
import io.github.shadeoptional.leak.fix.Change;
import io.github.shadeoptional.leak.fix.Refusal;
import io.github.shadeoptional.leak.fix.needs.Evidence;
import io.github.shadeoptional.leak.fix.needs.ModuleStates;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.graph.Resolver;
import io.github.shadeoptional.project.graph.Route;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.Reactor;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The reactor as one pass has edited it so far. It can trace a change back to an edit. */
final class EditedReactor {
  /** One artifact's edit in one module. */
  private static final class Culprit {
    final ReactorModule module;
    final ArtifactKey edit;

    Culprit(ReactorModule module, ArtifactKey edit) {
      this.module = module;
      this.edit = edit;
    }
  }

  final Evidence evidence;
  private final Planner planner;
  private final Reactor reactor;
  private final Resolver resolver;

  /** The declarations that get the flag in a parent. */
  private final Set<Location> flagged;

  private final Map<String, EditSet> edited = new HashMap<>();

  /** For each module, those at or beneath it that an edit or {@code reduce} has changed. */
  private final Map<String, Set<ReactorModule>> changed = new HashMap<>();

  EditedReactor(Planner planner, Set<Location> flagged) {
    this.planner = planner;
    this.flagged = flagged;
    reactor = planner.builds.reactor;
    resolver = planner.builds.resolver.fork();
    evidence = planner.evidence.after(this::build);
  }

  ModuleBuild build(ReactorModule module) {
    EditSet edits = edited.get(module.id());
    return edits != null ? edits.build() : planner.before(module);
  }

  Set<ReactorModule> changedBeneath(ReactorModule module) {
    Set<ReactorModule> beneath = new LinkedHashSet<>();
    reactor
        .declaredSiblings(module)
        .forEach(sibling -> beneath.addAll(changed.getOrDefault(sibling.id(), emptySet())));
    return beneath;
  }

  boolean hasChanges() {
    return changed.values().stream().anyMatch(modules -> !modules.isEmpty());
  }

  /** To be called for each module, in the order of the build. */
  void enter(ReactorModule module) {
    changed.put(module.id(), changedBeneath(module));
    if (!module.flagging(flagged).equals(module)) {
      serve(module, module.flagging(flagged));
    } else if (planner.withholds(module)) {
      requireNonNull(changed.get(module.id())).add(module);
    }
  }

  void edit(ReactorModule module, EditSet edits) {
    edited.put(module.id(), edits);
    if (!edits.list().isEmpty()) {
      serve(module, edits.build().module);
    }
  }

  private void serve(ReactorModule module, ReactorModule state) {
    requireNonNull(changed.get(module.id())).add(module);
    resolver.serve(state);
  }

  ModuleStates statesOf(ReactorModule module) {
    ModuleBuild before = planner.before(module);
    ReactorModule start = module.flagging(flagged);
    boolean isUntouched = start.equals(module) && changedBeneath(module).isEmpty();
    return new ModuleStates(
        before, planner.unreduced(module), isUntouched ? before : before.of(start, resolver));
  }

  /** For other declarations of a module: under another profile, or on a plugin's class path. */
  ModuleStates statesOf(ReactorModule module, ReactorModule variant, List<Edit> made) {
    ModuleBuild before = planner.before(module);
    return new ModuleStates(
        before.of(variant),
        planner.unreduced(module).of(variant),
        before.of(Edit.applyAll(variant.flagging(flagged), made), resolver));
  }

  /** The module whose flag or exclusion cuts a route. */
  Optional<ReactorModule> hiding(Route route) {
    return cut(route).map(culprit -> culprit.module);
  }

  /**
   * Vetoes the edit that has caused a refusal. If no single edit has, or its veto was {@code given}
   * already and has not helped, it vetoes all that are {@code beneath}.
   */
  Constraints veto(
      Refusal refusal, Set<ReactorModule> beneath, Constraints given, Constraints learnt) {
    Change change = refusal.change();
    Resolved was = change == null ? null : change.was();
    Resolved now = change == null ? null : change.now();
    Optional<Location> inherited =
        Optional.ofNullable(was).map(each -> each.route.start.location).filter(flagged::contains);
    if (inherited.isPresent()) {
      return learnt.vetoingInParent(inherited.get());
    }
    Optional<Culprit> culprit =
        was != null ? cut(was.route) : now != null ? opened(now.route) : Optional.empty();
    if (culprit.isPresent()
        && !given.vetoesFor(culprit.get().module).containsKey(culprit.get().edit)) {
      return veto(culprit.get(), refusal, learnt);
    }
    Constraints all = learnt;
    for (ReactorModule module : beneath) {
      // Other edits could take the place of those that it has now.
      Set<ArtifactKey> keys = Lists.mapToSet(module.declarations, Declaration::key);
      Optional.ofNullable(edited.get(module.id()))
          .ifPresent(edits -> edits.list().forEach(edit -> keys.add(edit.key())));
      for (ArtifactKey key : keys) {
        all = veto(new Culprit(module, key), refusal, all);
      }
    }
    return all;
  }

  private Constraints veto(Culprit culprit, Refusal refusal, Constraints learnt) {
    Constraints more = learnt.vetoing(culprit.module, culprit.edit, refusal);
    return culprit
        .module
        .declarationOf(culprit.edit)
        .map(each -> each.location)
        .filter(flagged::contains)
        .map(more::vetoingInParent)
        .orElse(more);
  }

  /** The first module on a route that no longer passes on the next step. */
  private Optional<Culprit> cut(Route route) {
    List<Coordinates> steps = route.steps();
    for (int i = 0; i + 1 < steps.size(); i++) {
      ReactorModule owner = reactor.find(steps.get(i)).orElse(null);
      Declaration next =
          owner == null ? null : stateOf(owner).declarationOf(steps.get(i + 1).key()).orElse(null);
      if (owner != null && next != null) {
        Optional<ArtifactKey> cut =
            next.optional
                ? Optional.of(next.key())
                : steps.stream()
                    .skip(i + 2L)
                    .map(step -> step.key())
                    .filter(key -> next.exclusions.stream().anyMatch(each -> each.excludes(key)))
                    .findFirst();
        if (cut.isPresent()) {
          return Optional.of(new Culprit(owner, cut.get()));
        }
      }
    }
    return Optional.empty();
  }

  private ReactorModule stateOf(ReactorModule module) {
    return edited.containsKey(module.id()) ? build(module).module : module.flagging(flagged);
  }

  /** The flag for whose sake a module on the route has newly declared the next step. */
  private Optional<Culprit> opened(Route route) {
    List<Coordinates> steps = route.steps();
    for (int i = 0; i + 1 < steps.size(); i++) {
      ReactorModule owner = reactor.find(steps.get(i)).orElse(null);
      EditSet edits = owner == null ? null : edited.get(owner.id());
      ArtifactKey next = steps.get(i + 1).key();
      if (owner != null && edits != null && edits.declares(next)) {
        return Optional.ofNullable(planner.unreduced(owner).tree().get(next))
            .map(had -> cut(had.route).orElse(new Culprit(owner, had.route.start.key())));
      }
    }
    return Optional.empty();
  }
}
