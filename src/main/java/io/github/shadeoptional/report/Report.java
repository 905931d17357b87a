package io.github.shadeoptional.report;

import static java.util.Collections.unmodifiableList;
import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.leak.advice.ModuleResult;
import io.github.shadeoptional.leak.fix.search.ModulePlan;
import io.github.shadeoptional.leak.fix.search.Plan;
import io.github.shadeoptional.leak.rule.Verdict;
import io.github.shadeoptional.leak.wording.LeakFindings;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.run.Shipment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;

/** The whole reactor's results. */
public final class Report {
  public final String title;

  /** How many modules were asked about, whether they bundle or not. */
  public final int examined;

  /** The modules that bundle something or have a warning, worst first. */
  public final List<ModuleReport> modules;

  public final List<ModuleResult> unresolved;

  /** Those that belong to no single module. */
  public final List<Finding> warnings = new ArrayList<>();

  /** What {@code fix} would do. */
  public final Plan plan;

  public final Shipment shipment;

  /** By module, what marks the leaks that its baseline accepts. */
  public final Map<ReactorModule, UnaryOperator<List<Finding>>> baselines = new HashMap<>();

  /** How many of the failing leaks would end if all modules bound {@code reduce}. */
  public final int endedByReduce;

  private final List<ModuleReport> all;

  Report(
      String title,
      int examined,
      List<ModuleReport> all,
      List<Finding> warnings,
      Plan plan,
      Shipment shipment,
      int endedByReduce) {
    this.shipment = shipment;
    this.endedByReduce = endedByReduce;

    this.all = all;
    this.plan = plan;
    this.title = title;
    this.examined = examined;
    this.modules =
        Lists.sorted(Lists.filter(all, ModuleReport::hasAnythingToSay), ModuleReport.WORST_FIRST);
    this.unresolved =
        unmodifiableList(
            all.stream()
                .map(each -> each.result)
                .filter(each -> !each.problems.isEmpty())
                .sorted(comparing(each -> each.module.id()))
                .collect(toList()));
    warn(warnings);
  }

  /** Adds warnings that belong to no single module. */
  public void warn(List<Finding> more) {
    warnings.addAll(more);
    warnings.sort(comparing(Finding::location).thenComparing(Finding::message));
  }

  public List<ModuleReport> bundling() {
    return Lists.filter(
        modules,
        each ->
            !each.result.judgements.isEmpty()
                || !each.sideJarUses.isEmpty()
                || !each.secondCopies.isEmpty());
  }

  public List<ModuleReport> failing() {
    return Lists.filter(modules, each -> each.result.violations() > 0);
  }

  public int bundled() {
    return sum(each -> each.result.judgements.size());
  }

  public int count(Verdict verdict) {
    return sum(each -> each.count(verdict));
  }

  public int violations() {
    return sum(each -> each.result.violations());
  }

  public int edits() {
    return sum(each -> each.result.edits.size());
  }

  public int affected() {
    return (int) modules.stream().flatMap(each -> each.affected().stream()).distinct().count();
  }

  public int secondCopies() {
    return sum(each -> each.secondCopies.size());
  }

  public int receivedLeaks() {
    return sum(
        each ->
            (int) each.result.with(Verdict.LEAK).stream().filter(each.result::isReceived).count());
  }

  public int tolerated() {
    return sum(each -> each.result.tolerated());
  }

  /** A library that a sibling bundles again counts once, however many modules passed it on. */
  public int bundledAgain() {
    List<Receiver> again =
        Lists.filter(Lists.flatMap(modules, each -> each.receivers), Receiver::isBundledAgain);
    return Lists.group(again, each -> each.sibling.id()).values().stream()
        .mapToInt(its -> Lists.mapToSet(its, each -> each.bundled.key()).size())
        .sum();
  }

  private int sum(ToIntFunction<ModuleReport> figure) {
    return modules.stream().mapToInt(figure).sum();
  }

  public List<String> withOnlySideJars() {
    return Lists.map(
        Lists.filter(all, each -> !each.result.onlySideJars.isEmpty()), ModuleReport::name);
  }

  /** The findings of the leak check in one module, each with what the plan of fix says of it. */
  public List<Finding> leaksOf(ModuleReport module) {
    List<ModulePlan> its =
        Lists.filter(plan.fixes, fix -> fix.module.id().equals(module.result.module.id()));
    return baselines
        .getOrDefault(module.result.module, UnaryOperator.identity())
        .apply(LeakFindings.of(module.result, Lists.flatMap(its, fix -> fix.unfixed)));
  }

  /** How many bundled dependencies break the rule, and are not accepted by a baseline. */
  public int newLeaks() {
    return sum(
        module ->
            LeakFindings.dependenciesIn(Lists.filter(leaksOf(module), each -> !each.isAccepted())));
  }
}
