package io.github.shadeoptional.fix;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.reactor.ReactorModule;
import io.github.shadeoptional.rule.ModuleResult;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;

/** All that {@code fix} will do and say, known before anything is written. */
public final class Plan {
  /** For the modules that may be edited. */
  public final List<ModulePlan> fixes = new ArrayList<>();

  /** What the other modules would need to keep second copies that they do not use. */
  public final List<ModulePlan> needs = new ArrayList<>();

  public final List<ModuleResult> unresolved = new ArrayList<>();

  /** The modules whose siblings now lack a library in a build that does not bundle it. */
  public final Set<ReactorModule> hiding = new LinkedHashSet<>();

  /** The leaks that onlyReceived leaves alone. */
  public int unreceived() {
    return sum(fix -> fix.settings.onlyReceived ? fix.leaksRemaining - fix.leaksLeft() : 0);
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
    return sum(fix -> fix.leaksEnded);
  }

  public int leaksLeft() {
    return sum(ModulePlan::leaksLeft);
  }

  private int sum(ToIntFunction<ModulePlan> figure) {
    return fixes.stream().mapToInt(figure).sum();
  }
}
