package io.github.shadeoptional.leak.fix.search;

import static java.util.Collections.emptyList;
import static java.util.Collections.emptySet;
import static java.util.Collections.unmodifiableList;
import static java.util.Comparator.comparing;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.leak.fix.Refusal;
import io.github.shadeoptional.leak.fix.needs.Need;
import io.github.shadeoptional.leak.rule.JudgedModule;
import io.github.shadeoptional.project.reactor.Reactor;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;

/** All that {@code fix} will do and say, known before anything is written. */
public final class Plan {
  public static final Plan NOTHING =
      new Plan(emptyList(), emptyList(), emptyList(), emptyList(), emptySet());

  /** Stands for a plan that could not be made. */
  public static final Plan UNKNOWN =
      new Plan(emptyList(), emptyList(), emptyList(), emptyList(), emptySet());

  /** For the modules that may be edited. */
  public final List<ModulePlan> fixes;

  /** What the other modules lose, and the edits with which they would keep it. */
  public final List<ModulePlan> unselected;

  public final List<JudgedModule> unresolved;

  /** The edits that a module needs and cannot get, although no edit of a sibling is to blame. */
  public final List<Refusal> unmet;

  /** The modules whose siblings now lack a library in a build that does not bundle it. */
  public final Set<ReactorModule> hiding;

  Plan(
      List<ModulePlan> fixes,
      List<ModulePlan> unselected,
      List<JudgedModule> unresolved,
      List<Refusal> unmet,
      Set<ReactorModule> hiding) {
    this.fixes = unmodifiableList(fixes);
    this.unselected = unmodifiableList(unselected);
    this.unresolved = unmodifiableList(unresolved);
    this.unmet = unmodifiableList(unmet);
    this.hiding = Collections.unmodifiableSet(hiding);
  }

  public boolean isKnown() {
    return !equals(UNKNOWN);
  }

  /** The leaks that onlyReceived leaves alone. */
  public int unreceived() {
    return sum(fix -> fix.settings.onlyReceived ? fix.effects.leaksRemaining - fix.leaksLeft() : 0);
  }

  public int editsIn(ReactorModule module) {
    return sum(fix -> fix.module.equals(module) ? fix.edits.size() : 0);
  }

  public List<ModulePlan> edited() {
    return Lists.filter(fixes, fix -> !fix.edits.isEmpty());
  }

  public int edits() {
    return sum(fix -> fix.edits.size());
  }

  public int leaksEnded() {
    return sum(fix -> fix.effects.leaksEnded);
  }

  public int leaksLeft() {
    return sum(ModulePlan::leaksLeft);
  }

  private int sum(ToIntFunction<ModulePlan> figure) {
    return fixes.stream().mapToInt(figure).sum();
  }

  /** How many new declarations are of a kind that onlyOwnUses would not ask for. */
  public int declarationsForLibraries() {
    return sum(
        fix ->
            fix.settings.onlyOwnUses
                ? 0
                : Lists.filter(fix.needs.values(), Need::isOfLibraries).size());
  }

  /** Those who receive a library come before its flag, so that the build works after each write. */
  public List<ModulePlan> inOrderOfWriting(Reactor reactor) {
    List<ReactorModule> build = reactor.modules();
    return Lists.sorted(
        edited(),
        comparing((ModulePlan fix) -> reactor.isParent(fix.module))
            .thenComparingInt(fix -> -build.indexOf(fix.module)));
  }
}
