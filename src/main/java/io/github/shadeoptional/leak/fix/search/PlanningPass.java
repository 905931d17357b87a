package io.github.shadeoptional.leak.fix.search;

import static java.util.Collections.emptyList;
import static java.util.Collections.emptyMap;
import static java.util.Collections.singletonList;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import com.google.auto.value.AutoValue;
import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.leak.advice.Edit;
import io.github.shadeoptional.leak.fix.Change;
import io.github.shadeoptional.leak.fix.Outcome;
import io.github.shadeoptional.leak.fix.Refusal;
import io.github.shadeoptional.leak.fix.needs.ModuleStates;
import io.github.shadeoptional.leak.fix.needs.Need;
import io.github.shadeoptional.leak.fix.needs.NeedFinder;
import io.github.shadeoptional.leak.fix.spelling.EditSpeller;
import io.github.shadeoptional.leak.rule.JudgedModule;
import io.github.shadeoptional.leak.rule.Settings;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.graph.Route;
import io.github.shadeoptional.project.graph.Tree;
import io.github.shadeoptional.project.prediction.BuildTool;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One go through the reactor in order, so that each module is planned among edited siblings. */
final class PlanningPass {
  private final Planner planner;
  private final ReactorBuild builds;
  private final Map<Declaration, ReactorModule> parentFlags;
  private final EditedReactor reactor;
  private final Constraints given;
  private Constraints learnt;

  private final Map<String, ModulePlan> fixes = new LinkedHashMap<>();
  private final List<ModulePlan> unselected = new ArrayList<>();
  private final List<JudgedModule> unresolved = new ArrayList<>();
  private final List<Refusal> unmet = new ArrayList<>();
  private final Set<ReactorModule> hiding = new LinkedHashSet<>();

  PlanningPass(Planner planner, Map<Declaration, ReactorModule> parentFlags, Constraints given) {
    this.planner = planner;
    this.builds = planner.builds;
    this.parentFlags = parentFlags;
    this.given = given;
    learnt = given;
    reactor =
        new EditedReactor(planner, Lists.mapToSet(parentFlags.keySet(), each -> each.location));
  }

  /** The plan holds if the pass has {@link #learnt} nothing. */
  Plan run() {
    List<ReactorModule> modules = builds.reactor.modules();
    for (int done = 0; done < modules.size(); done++) {
      planner.progress.report("Planned " + done + " of " + modules.size() + " modules.");
      visit(modules.get(done));
    }
    modules.forEach(this::visitOtherProfiles);
    builds.buildTools().forEach(this::visitBuildTool);
    parentFlags.forEach(this::flagInParent);
    return new Plan(new ArrayList<>(fixes.values()), unselected, unresolved, unmet, hiding);
  }

  Constraints learnt() {
    return learnt;
  }

  private void visit(ReactorModule module) {
    Set<ReactorModule> beneath = reactor.changedBeneath(module);
    Settings settings = planner.settings.apply(module);
    boolean selected = planner.access.apply(module) == Access.SELECTED;
    List<String> problems;
    try {
      reactor.enter(module);
      ModuleBuild before = planner.before(module);
      boolean judged = selected && !before.jars.judged(settings.allJars).isEmpty();
      // The children of a parent look after themselves.
      boolean hasOwnClassPath =
          !builds.reactor.isParent(module) || !before.jars.intoAnyJar().isEmpty();
      if (!judged && (beneath.isEmpty() || !hasOwnClassPath) && !given.waitFor(module)) {
        return;
      }
      ModuleStates states = reactor.statesOf(module);
      problems = JudgedModule.problems(before, settings);
      if (problems.isEmpty()) {
        plan(states, beneath);
        return;
      }
      holdBackFor(states, beneath);
      if (!judged && !learnt.waitFor(module)) {
        return;
      }
    } catch (CannotJudgeException | FileAccessException e) {
      problems = singletonList(e.explanation());
      veto(unresolvable(module), beneath);
    }
    if (selected) {
      unresolved.add(JudgedModule.unresolved(module, problems));
    }
  }

  /** The missing POM may bring another version of anything that the module stops receiving. */
  private void holdBackFor(ModuleStates states, Set<ReactorModule> beneath) {
    NeedFinder needs = new NeedFinder(reactor.evidence, states, NeedFinder.Users.ALL);
    for (Change change :
        Change.between(Change.Place.CLASS_PATH, states.before.tree(), states.unedited.tree())) {
      if (change.was() != null && !needs.isEmpty(change.was())) {
        veto(unresolvable(states.module()).undoing(change), beneath);
      }
    }
  }

  private static Refusal unresolvable(ReactorModule module) {
    return Refusal.of(Refusal.Kind.UNRESOLVABLE, module, module.coordinates.key());
  }

  private void veto(Refusal refusal, Set<ReactorModule> beneath) {
    Constraints more = reactor.veto(refusal, beneath, given, learnt);
    // Where no edit is left to take back, the user has to be told.
    if (!more.exceeds(given) && refusal.kind() != Refusal.Kind.UNRESOLVABLE) {
      unmet.add(refusal);
    }
    learnt = more;
  }

  private void plan(ModuleStates start, Set<ReactorModule> beneath) {
    ReactorModule module = start.module();
    Settings settings = planner.settings.apply(module);
    Access access = planner.access.apply(module);
    Start found = keepWorking(start, beneath);
    ModuleStates states = found.states();
    Optional<EditSet> working = found.edits();
    ModulePlanner modulePlanner =
        new ModulePlanner(reactor.evidence, states, settings, settings.dropSecondCopies);
    if (access == Access.LEFT_OUT || access == Access.OUTSIDE) {
      EditSet none = new EditSet(states.unedited);
      Outcome<EditSet> advice = modulePlanner.keepWorking();
      unselected.add(
          ModulePlan.empty(module, settings)
              .plus(advice.isRefused() ? none : advice.get())
              .with(emptyList(), Effects.onClassPath(states, states.unedited)));
      noteHiding(states, states.unedited);
    } else if (working.isPresent()) {
      ModulePlanner.Result result =
          modulePlanner.endLeaks(
              working.get(),
              given.vetoesFor(module),
              leak -> access == Access.SELECTED && planner.isToEnd(module, leak.key()));
      EditSet edits = modulePlanner.passOn(result.edits, given.toPassOn(module));
      Effects effects =
          Effects.of(states, edits, settings, modulePlanner.needs, reactor.evidence.copies, builds);
      if (settings.onlyOwnUses) {
        NeedFinder all = new NeedFinder(reactor.evidence, states, NeedFinder.Users.ALL);
        new Invariants(reactor.evidence, all, states, settings.dropSecondCopies)
            .brokenBy(edits)
            .forEach(effects::addNotWritten);
      }
      // Up to here Maven may fail, and then nothing of this module's plan must be kept.
      reactor.edit(module, edits);
      fixes.put(module.id(), fixOf(module).plus(edits).with(result.unfixed, effects));
      noteHiding(states, edits.build());
    }
  }

  /**
   * The edits that the siblings' changes call for, or else a veto of those changes. What {@code
   * reduce} takes away cannot be vetoed: it is reported, and given up.
   */
  private Start keepWorking(ModuleStates states, Set<ReactorModule> beneath) {
    ReactorModule module = states.module();
    Settings settings = planner.settings.apply(module);
    // A module that is left out may lose the second copies that it does not use.
    boolean drops = settings.dropSecondCopies || planner.access.apply(module) == Access.LEFT_OUT;
    ModulePlanner modulePlanner = new ModulePlanner(reactor.evidence, states, settings, drops);
    Outcome<EditSet> outcome = modulePlanner.keepWorking();
    List<Refusal> refusals =
        outcome.refusal != null
            ? singletonList(outcome.refusal)
            : objections(outcome.get(), modulePlanner, module);
    List<Refusal> byReduce = Lists.filter(refusals, each -> states.isToMeet(each.library()));
    if (!byReduce.isEmpty()) {
      unmet.addAll(byReduce);
      return keepWorking(states.givingUp(Lists.map(byReduce, each -> each.library())), beneath);
    }
    refusals.forEach(each -> veto(each, beneath));
    return Start.of(states, refusals.isEmpty() ? Optional.of(outcome.get()) : Optional.empty());
  }

  /** Why the module cannot have these edits. None while a sibling may still make one needless. */
  private List<Refusal> objections(
      EditSet edits, ModulePlanner modulePlanner, ReactorModule module) {
    boolean asked = false;
    for (Map.Entry<ArtifactKey, Need> need : edits.needs.entrySet()) {
      asked |= askToPassOn(need.getKey(), need.getValue());
    }
    Access access = planner.access.apply(module);
    boolean isParent = builds.reactor.isParent(module);
    if (asked) {
      return emptyList();
    }
    if (isParent || access == Access.OUTSIDE || access == Access.LEFT_OUT) {
      Refusal.Kind kind = isParent ? Refusal.Kind.PARENT : Refusal.Kind.NOT_SELECTED;
      return Lists.map(
          Lists.map(edits.list(), edit -> modulePlanner.causeOf(edit, edits)),
          cause -> Refusal.of(kind, module, cause.key()).undoing(cause));
    }
    return modulePlanner
        .unusedDeclaration(edits)
        .map(Collections::singletonList)
        .orElse(emptyList());
  }

  /** One declaration in the module whose jar needs a library serves all of its siblings. */
  private boolean askToPassOn(ArtifactKey library, Need need) {
    ReactorModule sibling = need.bySibling();
    if (sibling == null
        || planner.access.apply(sibling) != Access.SELECTED
        || given.toPassOn(sibling).contains(library)) {
      return false;
    }
    learnt = learnt.passingOn(sibling, library);
    return true;
  }

  private void noteHiding(ModuleStates states, ModuleBuild now) {
    for (Change change :
        Change.between(Change.Place.CLASS_PATH, states.before.tree(), now.tree())) {
      if (change.was() != null) {
        reactor.hiding(change.was().route).ifPresent(hiding::add);
      }
    }
  }

  /** A dependency in an inactive profile receives the leak in another build. */
  private void visitOtherProfiles(ReactorModule module) {
    if (builds.reactor.isParent(module) || !reactor.hasChanges()) {
      return;
    }
    for (ReactorModule other : builds.contexts.apply(module).underOtherProfiles()) {
      Set<ReactorModule> beneath = reactor.changedBeneath(other);
      try {
        if (!beneath.isEmpty()) {
          keepWorking(reactor.statesOf(module, other, fixOf(module).edits), beneath)
              .edits()
              .filter(
                  edits ->
                      !edits.list().isEmpty() && planner.access.apply(module) != Access.LEFT_OUT)
              .ifPresent(edits -> fixes.put(module.id(), fixOf(module).plusThoseInProfiles(edits)));
        }
      } catch (CannotJudgeException | FileAccessException e) {
        builds.debug.log(module.name() + " cannot be resolved under one of its profiles.", e);
        veto(unresolvable(module), beneath);
      }
    }
  }

  /** Nothing is declared on a plugin's class path: the tool passes it on, or the leak stays. */
  private void visitBuildTool(BuildTool use) {
    Set<ReactorModule> beneath = reactor.changedBeneath(use.classPath());
    try {
      for (Change loss : beneath.isEmpty() ? Collections.<Change>emptyList() : lossesOf(use)) {
        Refusal refusal =
            Refusal.of(Refusal.Kind.BUILD_TIME_USER, use.user, loss.key())
                .about(use.plugin)
                .undoing(loss);
        if (loss.need() != null && askToPassOn(loss.key(), loss.need())) {
          continue;
        }
        if (reactor.hiding(requireNonNull(loss.was()).route).isPresent()) {
          veto(refusal, beneath);
        } else if (!learnt.exceeds(given)) {
          unmet.add(refusal);
        }
      }
    } catch (CannotJudgeException | FileAccessException e) {
      builds.debug.log("The class path of " + use.plugin + " cannot be resolved.", e);
      veto(unresolvable(use.user), beneath);
    }
  }

  private List<Change> lossesOf(BuildTool use) {
    if (use.user.equals(use.tool)) {
      // It runs before it is bundled, so it needs all that it has today.
      Tree now = reactor.build(use.tool).consumerView();
      Route start = Route.startingAt(use.classPath().declarations.get(0), use.tool.coordinates);
      return planner.before(use.tool).consumerView().nodes().stream()
          .filter(each -> !now.contains(each.key()))
          .map(
              each ->
                  Change.of(
                      Change.Place.CLASS_PATH,
                      each.key(),
                      new Resolved(
                          start.then(each.route.steps().get(0), emptyList()).joinedWith(each.route),
                          each.scope,
                          false),
                      null))
          .collect(toList());
    }
    ModuleStates states = reactor.statesOf(use.user, use.classPath(), emptyList());
    noteHiding(states, states.unedited);
    NeedFinder needs = new NeedFinder(reactor.evidence, states, NeedFinder.Users.THE_TOOL);
    return Lists.filter(
        new Invariants(reactor.evidence, needs, states, false).onClassPath(states.unedited),
        change -> change.was() != null);
  }

  private void flagInParent(Declaration flag, ReactorModule parent) {
    Outcome<List<Edit>> forms =
        new EditSpeller(builds, parent).marking(flag, Resolved.declared(flag));
    if (forms.isRefused()) {
      learnt = learnt.vetoingInParent(flag.location);
    } else {
      fixes.put(parent.id(), fixOf(parent).plus(forms.get(), emptyMap()));
    }
  }

  private ModulePlan fixOf(ReactorModule module) {
    return fixes.getOrDefault(
        module.id(), ModulePlan.empty(module, planner.settings.apply(module)));
  }

  /** What keeps a module working, if anything can, and what it is compared with from then on. */
  @AutoValue
  abstract static class Start {

    abstract ModuleStates states();

    abstract Optional<EditSet> edits();

    static Start of(ModuleStates states, Optional<EditSet> edits) {
      return new AutoValue_PlanningPass_Start(states, edits);
    }
  }
}
