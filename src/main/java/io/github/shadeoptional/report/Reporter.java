package io.github.shadeoptional.report;

import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;
import static java.util.stream.Collectors.toSet;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Progress;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.leak.advice.Advisor;
import io.github.shadeoptional.leak.advice.Attempts;
import io.github.shadeoptional.leak.advice.ModuleResult;
import io.github.shadeoptional.leak.advice.PatternUse;
import io.github.shadeoptional.leak.fix.search.Plan;
import io.github.shadeoptional.leak.rule.JudgedModule;
import io.github.shadeoptional.leak.rule.Rule;
import io.github.shadeoptional.leak.rule.Settings;
import io.github.shadeoptional.leak.rule.Verdict;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.prediction.Bundled;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.run.Shipment;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Judges the modules in the order of the build, and follows what each passes on to later ones. */
public final class Reporter {
  private final ReactorBuild builds;
  private final Advisor advisor;

  private final Function<ReactorModule, Settings> settings;
  private final Predicate<ReactorModule> selected;
  private final Map<String, ReceiverSearch> searches = new LinkedHashMap<>();
  private final List<ModuleReport> unresolved = new ArrayList<>();

  /** The modules through which something bundled may reach a dependent. */
  private final Set<String> carriers = new HashSet<>();

  private final PatternUse patterns = new PatternUse();
  private final List<Finding> warnings = new ArrayList<>();
  private int examined;

  /** Modules that are not selected get no verdicts, but count as receivers. */
  public Reporter(
      ReactorBuild builds,
      Advisor advisor,
      Function<ReactorModule, Settings> settings,
      Predicate<ReactorModule> selected) {
    this.builds = builds;
    this.advisor = advisor;

    this.settings = settings;
    this.selected = selected;
  }

  /** {@code plan} is asked only if there is something to edit. */
  public Report report(String title, Shipment shipment, Supplier<Plan> plan, Progress progress) {
    List<ReactorModule> modules = Lists.filter(builds.reactor.modules(), builds.reactor::isActive);
    for (int done = 0; done < modules.size(); done++) {
      progress.report("Read " + done + " of " + modules.size() + " modules.");
      visit(modules.get(done));
    }
    List<ModuleReport> moduleReports = new ArrayList<>(unresolved);
    searches.values().forEach(search -> moduleReports.add(search.moduleReport()));
    Set<String> saidInModules =
        moduleReports.stream()
            .flatMap(each -> each.result.warnings.stream())
            .map(Finding::toString)
            .collect(toSet());
    patterns.unused().stream()
        .filter(unused -> !saidInModules.contains(unused.toString()))
        .forEach(unused -> warnings.add(unused.saying(unused.message() + " in any module")));
    Plan planned = Plan.NOTHING;
    int endedByReduce = 0;
    if (moduleReports.stream().anyMatch(each -> !each.result.edits.isEmpty())) {
      Attempts attempts = new Attempts(modules.get(0).pom, builds.debug);
      planned = attempts.orElse("what fix would do", plan, Plan.UNKNOWN);
      endedByReduce =
          attempts.orElse("what reduce would end", () -> endedByReduce(moduleReports), 0);
      warnings.addAll(attempts.failures);
    }
    return new Report(title, examined, moduleReports, warnings, planned, shipment, endedByReduce);
  }

  private int endedByReduce(List<ModuleReport> modules) {
    ReactorBuild reduced = builds.withReduce();
    int ended = 0;
    for (ModuleResult result :
        Lists.filter(Lists.map(modules, each -> each.result), each -> each.violations() > 0)) {
      ModuleBuild build = reduced.of(result.module);
      Map<ArtifactKey, Bundled> bundled =
          build.bundledBy(build.jars.judged(result.settings.allJars));
      ended +=
          Lists.filter(
                  result.failing(),
                  each ->
                      each.verdict == Verdict.LEAK
                          && !Optional.ofNullable(bundled.get(each.key()))
                              .filter(it -> Rule.leaks(build, it.dependency, result.settings))
                              .isPresent())
              .size();
    }
    return ended;
  }

  private void visit(ReactorModule module) {
    Settings its = settings.apply(module);
    boolean toJudge = selected.test(module) && !its.skip;
    boolean receives =
        builds.reactor.declaredSiblings(module).stream()
            .anyMatch(sibling -> carriers.contains(sibling.id()));
    if (receives) {
      carriers.add(module.id());
    }
    examined += toJudge ? 1 : 0;
    boolean judged = false;
    try {
      ModuleBuild build = builds.of(module);
      judged = toJudge && judge(build, its);
      if (judged) {
        patterns.tryAll(build, its);
      } else {
        patterns.excuse(build.jars, its);
      }
      if (receives) {
        trace(build);
      }
    } catch (CannotJudgeException e) {
      if (toJudge && !judged) {
        giveUp(
            ModuleResult.withoutAdvice(
                JudgedModule.unresolved(module, singletonList(e.explanation()))));
      } else if (receives) {
        warnings.add(
            Finding.warning(
                FindingKind.UNKNOWN_RECEIVER,
                module.name(),
                module.pom,
                "what " + module.name() + " receives is not known: " + e.explanation()));
      }
    }
  }

  private boolean judge(ModuleBuild build, Settings its) {
    ModuleResult result = advisor.judge(build, its);
    if (!result.problems.isEmpty()) {
      giveUp(result);
      return false;
    }

    ReceiverSearch search =
        new ReceiverSearch(
            result, build, builds, library -> advisor.isEmpty(library, build.module));
    searches.put(build.module.id(), search);
    if (search.mayAffectSiblings()) {
      carriers.add(build.module.id());
    }
    return true;
  }

  private void giveUp(ModuleResult result) {
    if (unresolved.stream().noneMatch(each -> each.result.module.equals(result.module))) {
      unresolved.add(new ModuleReport(result, emptyList(), emptyList(), emptyList()));
    }
  }

  private void trace(ModuleBuild sibling) {
    Supplier<Set<ArtifactKey>> bundled =
        new Lazy<>(() -> sibling.bundledBy(sibling.jars.intoAnyJar()).keySet());
    Map<ReceiverSearch, List<Resolved>> nodes = new LinkedHashMap<>();
    for (Resolved node : sibling.tree().nodes()) {
      ReceiverSearch search = searches.get(node.coordinates().pomId());
      if (search != null) {
        nodes.computeIfAbsent(search, unused -> new ArrayList<>()).add(node);
      }
    }
    nodes.forEach((search, artifacts) -> search.trace(sibling, artifacts, bundled));
  }
}
