package io.github.shadeoptional.report;

import static java.util.Collections.singleton;
import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.leak.advice.ModuleResult;
import io.github.shadeoptional.leak.rule.Judgement;
import io.github.shadeoptional.project.bundler.jar.Bundling;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.graph.Route;
import io.github.shadeoptional.project.prediction.Bundled;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.Scopes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** A judged module, while its siblings are asked what they receive from it. */
final class ReceiverSearch {
  final ModuleResult result;
  private final Bundling jars;
  private final List<Judgement> passedOn;
  private final Supplier<ModuleBuild> rebuilt;

  private final List<Coordinates> secondCopies;

  private final List<Receiver> receivers = new ArrayList<>();
  private final List<SideJarUse> sideJarUses = new ArrayList<>();

  ReceiverSearch(
      ModuleResult result, ModuleBuild build, ReactorBuild builds, Predicate<Coordinates> isEmpty) {
    this.secondCopies = Lists.filter(secondCopiesIn(build, builds), isEmpty.negate());
    this.result = result;
    this.jars = build.jars;
    this.passedOn = result.passedOn();
    // Keeping every module's graph for the few whose side jars are used would cost more.
    this.rebuilt = new Lazy<>(() -> builds.of(result.module));
  }

  /** In any of its jars, judged or not. */
  private static List<Coordinates> secondCopiesIn(ModuleBuild build, ReactorBuild builds) {
    Set<Coordinates> copies = new TreeSet<>(comparing(Coordinates::key));
    List<Execution> main = build.jars.intoMainJar();
    List<List<Execution>> jars =
        Lists.map(
            Lists.group(build.jars.intoSideJars(), each -> each.id).values(),
            side ->
                side.stream().anyMatch(each -> each.output.containsMainJar)
                    ? Lists.concat(main, side)
                    : side);
    try {
      for (List<Execution> jar :
          builds.reactor.declaredSiblings(build.module).isEmpty()
              ? Collections.<List<Execution>>emptyList()
              : Lists.concat(singleton(main), jars)) {
        List<Coordinates> inJar =
            Lists.map(build.bundledBy(jar).values(), each -> each.dependency.coordinates());
        Set<ArtifactKey> held = new HashSet<>(Lists.flatMap(inJar, builds::inside));
        copies.addAll(Lists.filter(inJar, each -> held.contains(each.key())));
      }
    } catch (CannotJudgeException e) {
      builds.debug.log("The side jars of " + build.module.name() + " are not known.", e);
    }
    return new ArrayList<>(copies);
  }

  boolean mayAffectSiblings() {
    return !passedOn.isEmpty() || !jars.classifiers().isEmpty();
  }

  /** {@code nodes} are this module's artifacts in the sibling's tree: its jars, and its POM. */
  void trace(
      ModuleBuild sibling, List<Resolved> nodes, Supplier<Set<ArtifactKey>> bundledBySibling) {
    List<Arrival> arrivals =
        nodes.stream()
            .sorted(
                comparing((Resolved node) -> !Scopes.isCompileOrRuntime(node.scope))
                    .thenComparing(Resolved::key))
            .map(node -> new Arrival(sibling, node))
            .collect(toList());
    for (Judgement judgement : passedOn) {
      for (Arrival arrival : arrivals) {
        Route route = arrival.routeTo(judgement.key());
        if (route != null) {
          Resolved received = requireNonNull(sibling.tree().get(judgement.key()));
          boolean again =
              arrival.couldSupply(received) && bundledBySibling.get().contains(judgement.key());
          receivers.add(
              new Receiver(
                  judgement,
                  sibling.module,
                  received,
                  route,
                  again ? result.relocated(judgement) : null));
          break;
        }
      }
    }
    arrivals.forEach(arrival -> traceSideJar(sibling.module, arrival));
  }

  private void traceSideJar(ReactorModule sibling, Arrival arrival) {
    String classifier = arrival.node.key().classifier;
    if (!jars.classifiers().contains(classifier)) {
      return;
    }
    ModuleBuild build = rebuilt.get();
    List<Execution> makers = build.jars.into(classifier);
    List<Coordinates> twice =
        build.bundledBy(makers).values().stream()
            .filter(each -> arrival.routeTo(each.key()) != null)
            .sorted(comparing(Bundled::key))
            .map(each -> each.dependency.coordinates())
            .collect(toList());
    if (!twice.isEmpty()) {
      sideJarUses.add(new SideJarUse(sibling, arrival.node.route, twice));
    }
  }

  ModuleReport moduleReport() {
    return new ModuleReport(result, receivers, sideJarUses, secondCopies);
  }
}
