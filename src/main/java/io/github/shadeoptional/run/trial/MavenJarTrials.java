package io.github.shadeoptional.run.trial;

import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;
import static java.util.Collections.singleton;

import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.BundlerEdit;
import io.github.shadeoptional.finding.Element;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.jar.TriedJar;
import io.github.shadeoptional.jar.conventions.Conventions;
import io.github.shadeoptional.jar.fix.JarMender;
import io.github.shadeoptional.jar.fix.JarTrials;
import io.github.shadeoptional.jar.fix.ShadeUser;
import io.github.shadeoptional.project.bundler.jar.Bundling;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.prediction.BuiltFiles;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.run.GoalCall;
import io.github.shadeoptional.run.ModuleView;
import io.github.shadeoptional.run.workspace.JarLocator;
import io.github.shadeoptional.run.workspace.TrialShade;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Judges the jars with the runners of check-jar and try-jar: the real ones, or those that shade
 * builds with the edits.
 */
public final class MavenJarTrials implements JarTrials {
  private final GoalCall call;
  private final JarMender mender;
  private final List<ShadeUser> users;

  /** By all that bears on a module's jars. */
  private final Map<List<Object>, State> states = new HashMap<>();

  /** {@code users} are the modules whose jars are built. */
  public MavenJarTrials(GoalCall call, JarMender mender, List<ShadeUser> users) {
    this.call = call;
    this.mender = mender;
    this.users = users;
  }

  @Override
  public JarTrials.State of(ShadeUser user) {
    return stateOf(user);
  }

  private State stateOf(ShadeUser user) {
    ModuleBuild build = call.scope.builds.of(user.module());
    Map<String, List<Element>> changed = new TreeMap<>();
    for (Execution execution :
        Lists.filter(build.jars.executions, each -> each.rewrite.shade != null)) {
      changed.put(execution.id.name, mender.changedParameters(user, execution.id.name));
    }
    changed.values().removeIf(List::isEmpty);
    List<State> siblings =
        Lists.filter(Lists.map(bundledSiblings(build), this::stateOf), each -> each.isTrial);
    List<String> dependencies = mender.addedDependencies(user);
    return Lazy.in(
        states,
        asList(user, changed.toString(), siblings),
        () -> new State(user.module(), changed, dependencies, siblings));
  }

  private List<ShadeUser> bundledSiblings(ModuleBuild build) {
    if (mender.made.isEmpty()) {
      return emptyList();
    }
    Set<String> bundled =
        Lists.mapToSet(
            build.bundledBy(build.jars.intoAnyJar()).values(),
            each -> each.dependency.coordinates().pomId());
    return Lists.filter(
        users, each -> bundled.contains(each.module().id()) && !each.module().equals(build.module));
  }

  private final class State implements JarTrials.State {
    final boolean isTrial;
    private final ReactorModule module;
    private final Map<String, List<Element>> changed;
    private final List<String> dependencies;
    private final List<State> siblings;
    private final Supplier<TrialShade> shade = new Lazy<>(this::configureShade);
    private final Supplier<ReactorBuild> builds = new Lazy<>(this::predict);
    private final Supplier<TrialJars> jars = new Lazy<>(this::build);
    private final Supplier<ModuleView> view = new Lazy<>(this::look);
    private final Supplier<Optional<String>> unreproducible = new Lazy<>(this::buildAgain);

    State(
        ReactorModule module,
        Map<String, List<Element>> changed,
        List<String> dependencies,
        List<State> siblings) {
      this.module = module;
      this.changed = changed;
      this.dependencies = dependencies;
      this.siblings = siblings;
      isTrial = !changed.isEmpty() || !siblings.isEmpty();
    }

    private TrialShade configureShade() {
      return new TrialShade(module, call.workspace, changed, dependencies);
    }

    private ReactorBuild predict() {
      Map<String, Bundling> bundlings = new HashMap<>();
      Lists.concat(siblings, singleton(this))
          .forEach(each -> bundlings.put(each.module.id(), each.shade.get().bundling));
      return call.scope.builds.with(bundlings);
    }

    private TrialJars build() {
      // Whether a reduced POM is written has no bearing on the jar.
      Predicate<Execution> isChanged =
          execution ->
              !siblings.isEmpty()
                  || changed.getOrDefault(execution.id.name, emptyList()).stream()
                      .anyMatch(each -> !each.name.equals("createDependencyReducedPom"));
      return new TrialJars(
          call, shade.get(), builds.get().of(module), filesWith(siblings), isChanged);
    }

    private BuiltFiles filesWith(List<State> built) {
      Map<Path, Path> trials = new HashMap<>();
      built.forEach(each -> trials.putAll(each.jars.get().written));
      return new TrialFiles(call.scope.files(builds.get(), JarLocator.Search.DOWNLOAD), trials);
    }

    private ModuleView look() {
      return isTrial
          ? ModuleView.ofTrial(
              module, builds.get(), filesWith(Lists.concat(siblings, singleton(this))))
          : call.jars.builtBy(module).view;
    }

    @Override
    public Optional<String> failure() {
      return isTrial ? jars.get().failure : Optional.empty();
    }

    @Override
    public List<Finding> read() {
      return call.jars.printedFindings(view.get());
    }

    @Override
    public List<TriedJar> tried() {
      return call.trials.find(view.get());
    }

    @Override
    public Optional<String> unreproducibleFile() {
      return unreproducible.get();
    }

    private Optional<String> buildAgain() {
      boolean isAskedFor =
          call.workspace
                  .configurations(call.reactor.project(module))
                  .property("project.build.outputTimestamp")
                  .textOr("")
                  .length()
              > 1;
      boolean mergesMore =
          mender.made.stream()
              .anyMatch(each -> each.user.module().equals(module) && mergesByConvention(each.edit));
      return isTrial && isAskedFor && mergesMore
          ? jars.get().unreproducibleFile()
          : Optional.empty();
    }
  }

  private static boolean mergesByConvention(BundlerEdit edit) {
    return edit.action() == BundlerEdit.Action.ADD_TRANSFORMER
        && Conventions.ALL.stream()
            .anyMatch(
                each -> !each.transformer.isEmpty() && edit.subject().endsWith(each.transformer));
  }
}
