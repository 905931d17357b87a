package io.github.shadeoptional.survey;

import static java.util.Collections.singletonList;
import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import io.github.shadeoptional.model.ArtifactKey;
import io.github.shadeoptional.model.Bundling;
import io.github.shadeoptional.model.Coordinates;
import io.github.shadeoptional.model.Lazy;
import io.github.shadeoptional.model.Packaging;
import io.github.shadeoptional.model.ReactorModule;
import io.github.shadeoptional.model.Resolved;
import io.github.shadeoptional.model.Route;
import io.github.shadeoptional.model.Scopes;
import io.github.shadeoptional.rule.Build;
import io.github.shadeoptional.rule.Builds;
import io.github.shadeoptional.rule.Bundled;
import io.github.shadeoptional.rule.Judgement;
import io.github.shadeoptional.rule.ModuleResult;
import io.github.shadeoptional.usage.CodeIndex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** A judged module, while its siblings are asked what they receive from it. */
final class Source {
  final ModuleResult result;
  private final Packaging packaging;
  private final List<Judgement> passedOn;
  private final Supplier<Build> rebuilt;
  private final CodeIndex jars;
  private final List<Coordinates> secondCopies;
  private final Map<Judgement, Relocation> relocations = new HashMap<>();
  private final List<Delivery> deliveries = new ArrayList<>();
  private final List<SideJarUse> sideJarUses = new ArrayList<>();

  Source(ModuleResult result, Packaging packaging, Builds builds) {
    Set<ArtifactKey> held =
        result.judgements.stream()
            .flatMap(each -> builds.inside(each.coordinates()).stream())
            .collect(toSet());
    this.secondCopies =
        result.judgements.stream()
            .filter(each -> held.contains(each.key()))
            .sorted(comparing(Judgement::key))
            .map(Judgement::coordinates)
            .collect(toList());
    this.result = result;
    this.packaging = packaging;
    this.passedOn = result.passedOn();
    // Keeping every module's graph for the few whose side jars are used would cost more.
    this.rebuilt = new Lazy<>(() -> builds.of(result.module));
    this.jars = builds.code;
  }

  boolean mayAffectSiblings() {
    return !passedOn.isEmpty()
        || packaging.intoSideJars().stream().anyMatch(each -> !each.output.classifier.isEmpty());
  }

  /** {@code nodes} are this module's artifacts in the sibling's tree: its jars, and its POM. */
  void trace(Build sibling, List<Resolved> nodes, Supplier<Set<ArtifactKey>> bundledBySibling) {
    List<Inflow> inflows =
        nodes.stream()
            .sorted(
                comparing((Resolved node) -> !Scopes.isCompileOrRuntime(node.scope))
                    .thenComparing(Resolved::key))
            .map(node -> new Inflow(sibling, node))
            .collect(toList());
    for (Judgement judgement : passedOn) {
      for (Inflow inflow : inflows) {
        Route route = inflow.routeTo(judgement.key());
        if (route != null) {
          Resolved received = requireNonNull(sibling.tree().get(judgement.key()));
          boolean again =
              inflow.couldSupply(received) && bundledBySibling.get().contains(judgement.key());
          deliveries.add(
              new Delivery(
                  judgement,
                  sibling.module,
                  received,
                  route,
                  again ? relocations.computeIfAbsent(judgement, this::relocation) : null));
          break;
        }
      }
    }
    inflows.forEach(inflow -> traceSideJar(sibling.module, inflow));
  }

  private void traceSideJar(ReactorModule sibling, Inflow inflow) {
    String classifier = inflow.node.key().classifier;
    if (classifier.isEmpty()
        || packaging.intoSideJars().stream()
            .noneMatch(each -> each.output.classifier.equals(classifier))) {
      return;
    }
    Build build = rebuilt.get();
    List<Bundling> makers = build.packaging.intoSideJars();
    makers.removeIf(each -> !each.output.classifier.equals(classifier));
    if (makers.stream().anyMatch(each -> each.output.containsMainJar)) {
      makers.addAll(build.packaging.intoMainJar());
    }
    List<Coordinates> twice =
        build.bundledBy(makers).values().stream()
            .filter(each -> inflow.routeTo(each.key()) != null)
            .sorted(comparing(Bundled::key))
            .map(each -> each.dependency.coordinates())
            .collect(toList());
    if (!twice.isEmpty()) {
      sideJarUses.add(new SideJarUse(sibling, inflow.node.route, twice));
    }
  }

  /** Later executions that rework the main jar relocate what is already in it. */
  private Relocation relocation(Judgement judgement) {
    List<Bundling> main = packaging.intoMainJar();
    int first = main.indexOf(judgement.bundled.by);
    return Relocation.of(
        judgement.coordinates(),
        result.module,
        first < 0 ? singletonList(judgement.bundled.by) : main.subList(first, main.size()),
        jars);
  }

  Impact impact() {
    return new Impact(result, deliveries, sideJarUses, secondCopies);
  }
}
