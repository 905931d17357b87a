package io.github.shadeoptional.fix;

import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.model.ReactorModule;
import io.github.shadeoptional.rule.ModuleResult;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** All that {@code fix} will do and say, known before anything is written. */
public final class FixPlan {
  /** For the modules that may be edited. */
  public final List<ModuleFix> fixes = new ArrayList<>();

  /** What the other modules would need to keep second copies that they do not use. */
  public final List<ModuleFix> needs = new ArrayList<>();

  public final List<ModuleResult> unresolved = new ArrayList<>();

  /** The modules whose siblings now lack a library in a build that does not bundle it. */
  public final Set<ReactorModule> hiding = new LinkedHashSet<>();

  /** The leaks that onlyReceived leaves alone. */
  public int unreceived() {
    return fixes.stream()
            .filter(fix -> fix.settings.onlyReceived)
            .mapToInt(fix -> fix.leaksRemaining)
            .sum()
        - fixes.stream()
            .filter(fix -> fix.settings.onlyReceived)
            .flatMap(fix -> fix.left.stream())
            .mapToInt(left -> left.finding.leaks().size())
            .sum();
  }

  public int editsIn(ReactorModule module) {
    return fixes.stream()
        .filter(fix -> fix.module.equals(module))
        .mapToInt(fix -> fix.edits.size())
        .sum();
  }

  public List<ModuleFix> edited() {
    return fixes.stream().filter(fix -> !fix.edits.isEmpty()).collect(toList());
  }

  public int edits() {
    return fixes.stream().mapToInt(fix -> fix.edits.size()).sum();
  }

  public int leaksEnded() {
    return fixes.stream().mapToInt(fix -> fix.leaksEnded).sum();
  }

  public int leaksLeft() {
    return fixes.stream()
        .flatMap(fix -> fix.left.stream())
        .mapToInt(left -> left.finding.leaks().size())
        .sum();
  }
}
