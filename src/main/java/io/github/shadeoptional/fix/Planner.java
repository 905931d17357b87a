package io.github.shadeoptional.fix;

import static java.util.Collections.emptySet;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.model.BadInputException;
import io.github.shadeoptional.model.Coordinates;
import io.github.shadeoptional.model.JarIndex;
import io.github.shadeoptional.model.Packaging;
import io.github.shadeoptional.model.ReactorModule;
import io.github.shadeoptional.model.Resolver;
import io.github.shadeoptional.model.Settings;
import io.github.shadeoptional.rule.Build;
import io.github.shadeoptional.rule.Builds;
import io.github.shadeoptional.rule.Check;
import io.github.shadeoptional.rule.ModuleResult;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Works through the reactor in order, so that each module is judged among mended siblings. */
public final class Planner {
  private final Builds builds;
  private final JarIndex jars;
  private final Function<ReactorModule, Settings> settings;
  private final Predicate<ReactorModule> selected;
  private final Map<String, Build> originals = new HashMap<>();

  /** Modules whose leaks have to stay for a sibling's sake, with the reason. */
  private final Map<String, String> vetoes = new HashMap<>();

  public Planner(
      Builds builds,
      JarIndex jars,
      Function<ReactorModule, Settings> settings,
      Predicate<ReactorModule> selected) {
    this.builds = builds;
    this.jars = jars;
    this.settings = settings;
    this.selected = selected;
  }

  public FixPlan plan() {
    while (true) {
      int known = vetoes.size();
      FixPlan plan = new Pass().run();
      if (vetoes.size() == known) {
        return plan;
      }
    }
  }

  private Build original(ReactorModule module) {
    return originals.computeIfAbsent(module.id(), unused -> builds.of(module));
  }

  /** One go through the reactor. It is void if it ends with more vetoes than it began with. */
  private final class Pass {
    private final FixPlan plan = new FixPlan();
    private final Resolver resolver = builds.reactor.resolver().fork();
    private final Map<String, Build> mended = new HashMap<>();

    /** For each module, the edited modules beneath it and, if it is edited, itself. */
    private final Map<String, Set<String>> editedAtOrBeneath = new HashMap<>();

    private final Copies copies =
        new Copies(
            artifact ->
                builds
                    .reactor
                    .find(artifact)
                    .map(module -> mended.getOrDefault(module.id(), original(module))),
            jars);

    FixPlan run() {
      for (ReactorModule module : builds.reactor.modules()) {
        Set<String> edited = new LinkedHashSet<>();
        builds
            .reactor
            .declaredSiblings(module)
            .forEach(
                sibling -> edited.addAll(editedAtOrBeneath.getOrDefault(sibling.id(), emptySet())));
        editedAtOrBeneath.put(module.id(), edited);
        if (selected.test(module) || !edited.isEmpty()) {
          visit(module, edited);
        }
      }
      return plan;
    }

    private void visit(ReactorModule module, Set<String> edited) {
      Settings moduleSettings = settings.apply(module);
      boolean editable = selected.test(module) && !moduleSettings.skip;
      List<String> problems;
      try {
        Packaging packaging = original(module).packaging;
        if (edited.isEmpty() && (!editable || packaging.judgedUnder(moduleSettings).isEmpty())) {
          return;
        }
        if (packaging.intoAnyJar().isEmpty()) {
          listClassPathChanges(module, new Build(module, packaging, resolver));
          return;
        }
        problems = Check.problems(original(module).gaps());
        if (problems.isEmpty()) {
          mend(module, moduleSettings, editable, edited);
          return;
        }
      } catch (BadInputException e) {
        problems = singletonList(e.explanation());
      }
      if (editable) {
        plan.unresolved.add(ModuleResult.unresolved(module, problems));
      }
      harmed(module, editable, edited, "it cannot be resolved, so its jar cannot be verified");
    }

    private void mend(
        ReactorModule module, Settings moduleSettings, boolean editable, Set<String> edited) {
      Build unedited =
          edited.isEmpty()
              ? original(module)
              : new Build(module, original(module).packaging, resolver);
      Mender mender = new Mender(builds, copies, original(module), unedited, moduleSettings);
      Optional<String> harm = mender.keepJars();
      if (!harm.isPresent() && !mender.needs().edits.isEmpty() && builds.reactor.isParent(module)) {
        harm = Optional.of("it would need declarations that its children inherit");
      }
      if (harm.isPresent()) {
        harmed(module, editable, culprits(module, unedited, edited), harm.get());
        return;
      }
      if (!editable) {
        mender.prune();
        plan.needs.add(mender.needs());
        listClassPathChanges(module, unedited);
        return;
      }
      if (!vetoes.containsKey(module.id())) {
        mender.mendLeaks();
      }
      mender.prune();
      ModuleFix fix = mender.result(vetoes.get(module.id()));
      plan.fixes.add(fix);
      mended.put(module.id(), mender.build());
      listClassPathChanges(module, mender.build());
      if (!fix.edits.isEmpty()) {
        resolver.serve(mender.build().module);
        edited.add(module.id());
      }
    }

    /** The edited modules through which something came that no longer does; failing that, all. */
    private Set<String> culprits(ReactorModule module, Build unedited, Set<String> edited) {
      Set<String> culprits = new HashSet<>();
      for (Change change :
          Invariants.between(Change.Place.CLASS_PATH, original(module).tree(), unedited.tree())) {
        if (change.was != null) {
          change.was.route.steps().stream()
              .map(Coordinates::pomId)
              .filter(id -> edited.contains(id) && !vetoes.containsKey(id))
              .forEach(culprits::add);
        }
      }
      return culprits.isEmpty() ? edited : culprits;
    }

    private void harmed(ReactorModule module, boolean editable, Set<String> culprits, String how) {
      if (editable) {
        culprits.forEach(
            id -> vetoes.putIfAbsent(id, module.name() + " lives off the leak, and " + how));
      } else if (!culprits.isEmpty()) {
        plan.harms.put(module.name(), how);
      }
    }

    private void listClassPathChanges(ReactorModule module, Build after) {
      List<String> changes = new ArrayList<>();
      for (Change change :
          Invariants.between(Change.Place.CLASS_PATH, original(module).tree(), after.tree())) {
        if (change.was != null) {
          changes.add(
              change.key.artifactId
                  + (change.now == null
                      ? ""
                      : " (now "
                          + change.now.coordinates().version
                          + ", "
                          + change.now.scope
                          + ")"));
        }
      }
      if (!changes.isEmpty()) {
        plan.classPathChanges.put(module.name(), changes);
      }
    }
  }
}
