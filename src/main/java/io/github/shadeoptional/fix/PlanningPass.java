package io.github.shadeoptional.fix;

import static java.lang.String.format;
import static java.util.Collections.emptySet;
import static java.util.Collections.singletonList;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.bundler.jar.Jars;
import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.BadInputException;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.graph.Resolved;
import io.github.shadeoptional.graph.Resolver;
import io.github.shadeoptional.graph.Route;
import io.github.shadeoptional.prediction.ModuleBuild;
import io.github.shadeoptional.prediction.ReactorBuild;
import io.github.shadeoptional.reactor.Declaration;
import io.github.shadeoptional.reactor.ReactorModule;
import io.github.shadeoptional.rule.Check;
import io.github.shadeoptional.rule.Edit;
import io.github.shadeoptional.rule.ModuleResult;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One go through the reactor in order, so that each module is judged among mended siblings. */
final class PlanningPass {
  private final Planner planner;
  private final ReactorBuild builds;
  private final Map<Declaration, ReactorModule> parentFlags;
  private final Set<Location> flagged;
  private final Resolver resolver;
  private final Copies copies;
  private final Plan plan = new Plan();
  private final Map<String, ModuleBuild> mended = new HashMap<>();
  private final Map<String, ModulePlan> fixes = new LinkedHashMap<>();

  /** For each module, the edited modules beneath it and, if it is edited, itself. */
  private final Map<String, Set<ReactorModule>> editedAtOrBeneath = new HashMap<>();

  PlanningPass(Planner planner, Map<Declaration, ReactorModule> parentFlags) {
    this.planner = planner;
    this.builds = planner.builds;
    this.parentFlags = parentFlags;
    this.flagged = Lists.mapToSet(parentFlags.keySet(), each -> each.location);
    this.resolver = builds.resolver.fork();
    this.copies =
        planner.copies.after(module -> mended.getOrDefault(module.id(), planner.original(module)));
  }

  Plan run() {
    List<ReactorModule> modules = builds.reactor.modules();
    for (int done = 0; done < modules.size(); done++) {
      planner.progress.report("Planned " + done + " of " + modules.size() + " modules.");
      visit(modules.get(done));
    }
    if (editedAtOrBeneath.values().stream().anyMatch(edited -> !edited.isEmpty())) {
      modules.forEach(this::visitOtherProfiles);
    }
    parentFlags.forEach(this::flagInParent);
    plan.fixes.addAll(fixes.values());
    plan.unresolved.addAll(planner.unresolved.values());
    return plan;
  }

  private void flagInParent(Declaration flag, ReactorModule parent) {
    fixOf(parent)
        .edits
        .addAll(new EditSpeller(builds, parent).marking(flag, Resolved.declared(flag)));
  }

  private ModulePlan fixOf(ReactorModule module) {
    return fixes.computeIfAbsent(
        module.id(), unused -> new ModulePlan(module, planner.settings.apply(module)));
  }

  private Set<ReactorModule> editedBeneath(ReactorModule module) {
    Set<ReactorModule> edited = new LinkedHashSet<>();
    builds
        .reactor
        .declaredSiblings(module)
        .forEach(
            sibling -> edited.addAll(editedAtOrBeneath.getOrDefault(sibling.id(), emptySet())));
    return edited;
  }

  private void visit(ReactorModule module) {
    Set<ReactorModule> beneath = editedBeneath(module);
    editedAtOrBeneath.put(module.id(), new LinkedHashSet<>(beneath));
    ReactorModule start = module.flagging(flagged);
    if (!start.equals(module)) {
      serve(module, start);
    }
    boolean selected = planner.access.apply(module) == Access.MEND;
    List<String> problems;
    try {
      ModuleBuild original = planner.original(module);
      boolean judged =
          selected && !original.jars.judged(planner.settings.apply(module).allJars).isEmpty();
      // The children of a parent look after themselves.
      boolean hasOwnClassPath =
          !builds.reactor.isParent(module) || !original.jars.intoAnyJar().isEmpty();
      if (!judged && (beneath.isEmpty() || !hasOwnClassPath)) {
        return;
      }
      ModuleBuild unedited =
          beneath.isEmpty() && start.equals(module)
              ? original
              : original.of(start, resolver);
      problems = Check.problems(original, planner.settings.apply(module));
      if (problems.isEmpty()) {
        mend(original, unedited, beneath);
        return;
      }
      boolean heldBack = holdBackFor(original, unedited, beneath);
      if (!judged && !heldBack) {
        return;
      }
    } catch (BadInputException e) {
      problems = singletonList(e.explanation());
      vetoAll(beneath, unresolvable(module));
    }
    if (selected) {
      planner.unresolved.put(module.id(), ModuleResult.unresolved(module, problems));
    }
  }

  private void serve(ReactorModule module, ReactorModule state) {
    resolver.serve(state);
    requireNonNull(editedAtOrBeneath.get(module.id())).add(module);
  }

  /** The missing POM may bring another version of anything that the module stops receiving. */
  private boolean holdBackFor(
      ModuleBuild original, ModuleBuild unedited, Set<ReactorModule> beneath) {
    Needs needs = new Needs(builds, copies, original);
    for (Change change :
        Change.between(Change.Place.CLASS_PATH, original.tree(), unedited.tree())) {
      if (change.was != null && !needs.isEmpty(change.was)) {
        veto(change, beneath, unresolvable(original.module));
      }
    }
    return beneath.stream()
        .anyMatch(
            sibling ->
                planner.vetoesFor(sibling).values().stream()
                    .anyMatch(each -> each.reason.equals(unresolvable(original.module).reason)));
  }

  private static Refusal unresolvable(ReactorModule module) {
    return new Refusal(
        module.name() + " lives off the leak, and it cannot be resolved",
        "give Maven what " + module.name() + " lacks, and run fix again");
  }

  private void mend(ModuleBuild original, ModuleBuild unedited, Set<ReactorModule> beneath) {
    ReactorModule module = original.module;
    Access access = planner.access.apply(module);
    ModulePlanner modulePlanner =
        new ModulePlanner(builds, copies, original, unedited, planner.settings.apply(module));
    if (!keepsWorking(modulePlanner, module, beneath)) {
      return;
    }
    if (access == Access.LEFT_OUT || access == Access.OUTSIDE) {
      ModulePlan need = new ModulePlan(module, planner.settings.apply(module));
      need.add(modulePlanner.trial());
      plan.needs.add(need);
      noteHiding(original, modulePlanner.trial().build());
      return;
    }
    modulePlanner.mendLeaks(
        planner.vetoesFor(module),
        leak -> access == Access.MEND && planner.isToEnd(module, leak.key()));
    modulePlanner.handOn(planner.toHandOn(module));
    ModulePlan fix = fixOf(module);
    fix.add(modulePlanner.trial());
    fix.left.addAll(modulePlanner.left());
    fix.compare(original, unedited, modulePlanner, copies, builds);
    mended.put(module.id(), modulePlanner.trial().build());
    if (!fix.edits.isEmpty()) {
      serve(module, modulePlanner.trial().build().module);
    }
    noteHiding(original, modulePlanner.trial().build());
  }

  private void noteHiding(ModuleBuild original, ModuleBuild now) {
    for (Change change : Change.between(Change.Place.CLASS_PATH, original.tree(), now.tree())) {
      if (change.was != null) {
        cutBy(change.was.route).ifPresent(cut -> plan.hiding.add(cut.getKey()));
      }
    }
  }

  /** Makes the declarations that the siblings' edits call for, or else vetoes those edits. */
  private boolean keepsWorking(
      ModulePlanner modulePlanner, ReactorModule module, Set<ReactorModule> beneath) {
    Trial trial;
    try {
      modulePlanner.keepWorking();
      trial = modulePlanner.trial();
      if (askSiblingsToHandOn(trial)) {
        return true;
      }
      modulePlanner.requireUse(trial);
    } catch (Refusal refusal) {
      Change cause = modulePlanner.trial().undoing;
      boolean inherited =
          cause != null && cause.was != null && vetoInParents(cause.was.route, module);
      if (!inherited) {
        veto(
            cause,
            beneath,
            new Refusal(
                refusal.reason.startsWith(module.name() + ' ')
                    ? refusal.reason
                    : module.name() + " lives off the leak, and " + refusal.reason,
                refusal.step));
      }
      return false;
    }
    Access access = planner.access.apply(module);
    boolean keeps = true;
    for (Edit edit : trial.edits()) {
      String why = trial.needOf(edit.key()).map(need -> need.reason).orElse("");
      boolean mayLoseIt = access == Access.LEFT_OUT && why.equals(Invariants.MERELY_HELD);
      if (builds.reactor.isParent(module)
          || access == Access.OUTSIDE
          || (access == Access.LEFT_OUT && !mayLoseIt)) {
        Change loss =
            new Change(
                Change.Place.CLASS_PATH,
                edit.key(),
                planner.original(module).tree().get(edit.key()),
                null);
        veto(
            loss,
            beneath,
            new Refusal(
                format(
                    "%s would have to declare %s (%s), and %s",
                    module.name(), edit.key(), why, whyNotEdited(module)),
                "declare it in "
                    + module.pom.file
                    + (builds.reactor.isParent(module)
                        ? " and run fix again"
                        : ", or run fix on the whole reactor")));
        keeps = false;
      }
    }
    return keeps;
  }

  private String whyNotEdited(ReactorModule module) {
    return builds.reactor.isParent(module)
        ? "its children would inherit that"
        : "it is not selected";
  }

  /** One declaration in the module whose jar needs a library serves all of its siblings. */
  private boolean askSiblingsToHandOn(Trial trial) {
    boolean asked = false;
    for (Edit edit : trial.edits()) {
      ReactorModule sibling = trial.needOf(edit.key()).map(need -> need.bySibling).orElse(null);
      if (sibling != null
          && planner.access.apply(sibling) == Access.MEND
          && !planner.toHandOn(sibling).contains(edit.key())) {
        planner.askToHandOn(sibling, edit.key());
        asked = true;
      }
    }
    return asked;
  }

  /** A dependency in an inactive profile receives the leak in another build. */
  private void visitOtherProfiles(ReactorModule module) {
    for (ReactorModule other : builds.contexts.apply(module).underOtherProfiles()) {
      Set<ReactorModule> beneath = editedBeneath(other);
      if (beneath.isEmpty() || builds.reactor.isParent(module)) {
        continue;
      }
      try {
        
        ModuleBuild unedited =
            planner.original(module).of(Edit.applyAll(other.flagging(flagged), fixOf(module).edits), resolver);
        ModulePlanner modulePlanner =
            new ModulePlanner(
                builds,
                copies,
                planner.original(module).of(other),
                unedited,
                planner.settings.apply(module));
        if (keepsWorking(modulePlanner, module, beneath)
            && planner.access.apply(module) != Access.LEFT_OUT) {
          fixOf(module).addFromProfile(modulePlanner.trial());
        }
      } catch (BadInputException e) {
        vetoAll(beneath, unresolvable(module));
      }
    }
  }

  /** The first module on a route that no longer passes on the next step, and that step. */
  private Optional<Map.Entry<ReactorModule, ArtifactKey>> cutBy(Route route) {
    List<Coordinates> steps = route.steps();
    for (int i = 0; i + 1 < steps.size(); i++) {
      ReactorModule owner = builds.reactor.find(steps.get(i)).orElse(null);
      if (owner != null) {
        ModuleBuild after = mended.get(owner.id());
        ArtifactKey next = steps.get(i + 1).key;
        Declaration now =
            (after != null ? after.module : owner.flagging(flagged))
                .declarationOf(next)
                .orElse(null);
        Optional<ArtifactKey> excluded =
            steps.stream()
                .skip(i + 2L)
                .map(step -> step.key)
                .filter(
                    key ->
                        now != null && now.exclusions.stream().anyMatch(each -> each.excludes(key)))
                .findFirst();
        if (now != null && (now.optional || excluded.isPresent())) {
          return Optional.of(
              new java.util.AbstractMap.SimpleEntry<>(owner, now.optional ? next : excluded.get()));
        }
      }
    }
    return Optional.empty();
  }

  /** Vetoes the edit that causes a change; if no single one does, all that are beneath. */
  private void veto(@Nullable Change change, Set<ReactorModule> beneath, Refusal refusal) {
    Map.Entry<ReactorModule, ArtifactKey> cut =
        change == null || change.was == null ? null : cutBy(change.was.route).orElse(null);
    if (cut == null) {
      vetoAll(beneath, refusal);
    } else {
      veto(cut.getKey(), cut.getValue(), refusal);
    }
  }

  private void veto(ReactorModule module, ArtifactKey edit, Refusal refusal) {
    planner.veto(module, edit, refusal);
    module
        .declarationOf(edit)
        .filter(each -> flagged.contains(each.location))
        .ifPresent(each -> planner.vetoInParent(each.location));
  }

  private void vetoAll(Set<ReactorModule> modules, Refusal refusal) {
    for (ReactorModule module : modules) {
      module.declarations.forEach(each -> veto(module, each.key(), refusal));
      fixOf(module).edits.forEach(edit -> veto(module, edit.key(), refusal));
    }
  }

  private boolean vetoInParents(Route route, ReactorModule heir) {
    Optional<Location> inherited =
        heir.declarationOf(route.start.key()).map(each -> each.location).filter(flagged::contains);
    inherited.ifPresent(planner::vetoInParent);
    return inherited.isPresent();
  }
}
