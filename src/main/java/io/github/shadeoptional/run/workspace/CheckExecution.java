package io.github.shadeoptional.run.workspace;

import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Option;
import io.github.shadeoptional.leak.rule.Settings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * One execution of one of the checks in one module. A check that the module does not bind has one
 * too.
 */
public final class CheckExecution {
  public final String goal;

  /** The goal, and after an @ the execution if the module has several. */
  public final String name;

  /** The module's other executions of the goal, by such names. */
  public final Map<String, ModuleParameters> others = new LinkedHashMap<>();

  /** With what the command line says. */
  public final ModuleParameters values;

  /** As {@code mvn verify} runs it; empty if it does not. */
  public final Optional<ModuleParameters> bound;

  private final Supplier<Settings> settings;

  private CheckExecution(
      String goal, String name, ModuleParameters values, Optional<ModuleParameters> bound) {
    this.goal = goal;
    this.name = name;
    this.values = values;
    this.bound = bound;
    settings = new Lazy<>(values::settings);
  }

  /** Also those that are skipped. */
  public static List<CheckExecution> allOf(ModuleParameters module, String goal) {
    Map<String, ModuleParameters> byId = module.executionsOf(goal);
    Predicate<Object> isBound = unused -> module.binds(goal);
    if (byId.size() < 2) {
      return singletonList(
          new CheckExecution(
              goal,
              goal,
              module.following(goal),
              Optional.of(module.boundTo(goal)).filter(isBound)));
    }
    List<CheckExecution> all = new ArrayList<>();
    byId.forEach(
        (id, values) ->
            all.add(
                new CheckExecution(
                    goal,
                    goal + '@' + id,
                    values,
                    Optional.of(values.withoutRunningGoal()).filter(isBound))));
    for (CheckExecution each : all) {
      Lists.filter(all, other -> !other.equals(each))
          .forEach(other -> each.others.put(other.name, other.values.withoutRunningGoal()));
    }
    return all;
  }

  public boolean isSkipped() {
    return values.flag(Option.SKIP);
  }

  /** Those of the leak check. */
  public Settings settings() {
    return settings.get();
  }

  /** Whether its findings stop {@code mvn verify}, or would if it were bound. */
  public boolean stopsBuild(Option failOn) {
    return bound.map(each -> each.flag(failOn)).orElse(true);
  }
}
