package io.github.shadeoptional.report;

import static java.util.Collections.unmodifiableList;
import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.leak.advice.ModuleResult;
import io.github.shadeoptional.leak.rule.Judgement;
import io.github.shadeoptional.leak.rule.Verdict;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One module's verdicts, and what they do to its siblings. */
public final class ModuleReport {
  static final Comparator<ModuleReport> WORST_FIRST =
      comparing((ModuleReport each) -> each.result.violations() == 0)
          .thenComparing(each -> each.result.failing().stream().noneMatch(each.result::isReceived))
          .thenComparingLong(each -> -each.bundledAgain())
          .thenComparingInt(each -> -each.affected().size())
          .thenComparingInt(each -> -each.count(Verdict.LEAK))
          .thenComparingInt(each -> -each.count(Verdict.SHARED))
          .thenComparing(each -> each.result.module.id());

  public final ModuleResult result;

  /** By sibling, then by dependency. */
  public final List<Receiver> receivers;

  public final List<SideJarUse> sideJarUses;
  private final List<ReactorModule> affected;
  private final long bundledAgain;

  /** What it bundles although a sibling's jar that it bundles holds that already. */
  public final List<Coordinates> secondCopies;

  ModuleReport(
      ModuleResult result,
      List<Receiver> receivers,
      List<SideJarUse> sideJarUses,
      List<Coordinates> secondCopies) {
    this.secondCopies = secondCopies;
    this.result = result;
    this.receivers =
        Lists.sorted(
            receivers,
            comparing((Receiver each) -> each.sibling.id())
                .thenComparing(each -> each.bundled.key()));
    this.sideJarUses = Lists.sorted(sideJarUses, comparing((SideJarUse each) -> each.sibling.id()));
    this.affected =
        unmodifiableList(
            Stream.concat(
                    receivers.stream().map(each -> each.sibling),
                    sideJarUses.stream().map(each -> each.sibling))
                .distinct()
                .sorted(comparing(ReactorModule::id))
                .collect(toList()));
    this.bundledAgain = receivers.stream().filter(Receiver::isBundledAgain).count();
  }

  public String name() {
    return result.module.name();
  }

  public int count(Verdict verdict) {
    return result.with(verdict).size();
  }

  public List<ReactorModule> affected() {
    return affected;
  }

  public long bundledAgain() {
    return bundledAgain;
  }

  /** Whether it has a row of its own in the tables. */
  public boolean hasFindings() {
    return result.violations() > 0
        || count(Verdict.SHARED) > 0
        || !affected.isEmpty()
        || !secondCopies.isEmpty();
  }

  public Map<ReactorModule, List<Receiver>> bySibling() {
    return Lists.group(receivers, each -> each.sibling);
  }

  public Map<Judgement, List<Receiver>> byDependency() {
    return Lists.group(receivers, each -> each.bundled);
  }

  boolean hasAnythingToSay() {
    return !result.judgements.isEmpty()
        || !result.warnings.isEmpty()
        || !sideJarUses.isEmpty()
        || !secondCopies.isEmpty();
  }
}
