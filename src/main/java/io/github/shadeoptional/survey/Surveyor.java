package io.github.shadeoptional.survey;

import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import io.github.shadeoptional.fix.FixPlan;
import io.github.shadeoptional.model.ArtifactKey;
import io.github.shadeoptional.model.BadInputException;
import io.github.shadeoptional.model.Lazy;
import io.github.shadeoptional.model.Progress;
import io.github.shadeoptional.model.ReactorModule;
import io.github.shadeoptional.model.Resolved;
import io.github.shadeoptional.model.Settings;
import io.github.shadeoptional.model.Warning;
import io.github.shadeoptional.rule.Build;
import io.github.shadeoptional.rule.Builds;
import io.github.shadeoptional.rule.Check;
import io.github.shadeoptional.rule.ModuleResult;
import io.github.shadeoptional.rule.PatternUse;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Judges the modules in the order of the build, and follows what each passes on to later ones. */
public final class Surveyor {
  private final Builds builds;

  private final Function<ReactorModule, Settings> settings;
  private final Predicate<ReactorModule> selected;
  private final Map<String, Source> sources = new LinkedHashMap<>();
  private final List<Impact> unresolved = new ArrayList<>();

  /** The modules through which something bundled may reach a dependent. */
  private final Set<String> carriers = new HashSet<>();

  private final PatternUse patterns = new PatternUse();
  private final List<Warning> warnings = new ArrayList<>();
  private int examined;

  /** Modules that are not selected get no verdicts, but count as receivers. */
  public Surveyor(
      Builds builds,
      Function<ReactorModule, Settings> settings,
      Predicate<ReactorModule> selected) {
    this.builds = builds;

    this.settings = settings;
    this.selected = selected;
  }

  /** {@code plan} is asked only if there is something to edit. */
  public Survey survey(String title, Supplier<FixPlan> plan, Progress progress) {
    List<ReactorModule> modules =
        builds.reactor.modules().stream().filter(builds.reactor::isActive).collect(toList());
    for (int done = 0; done < modules.size(); done++) {
      progress.report("Read " + done + " of " + modules.size() + " modules.");
      visit(modules.get(done));
    }
    List<Impact> impacts = new ArrayList<>(unresolved);
    sources.values().forEach(source -> impacts.add(source.impact()));
    Set<String> saidInModules =
        impacts.stream()
            .flatMap(each -> each.result.warnings.stream())
            .map(Warning::toString)
            .collect(toSet());
    patterns.unused().stream()
        .filter(unused -> !saidInModules.contains(unused.toString()))
        .forEach(
            unused ->
                warnings.add(
                    new Warning(unused.kind, unused.location, unused.message + " in any module")));
    return new Survey(
        title,
        examined,
        impacts,
        warnings,
        impacts.stream().allMatch(each -> each.result.findings.isEmpty())
            ? new FixPlan()
            : plan.get());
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
      Build build = builds.of(module);
      judged = toJudge && judge(build, its);
      if (judged) {
        patterns.sideJarIncludesOf(build);
      } else {
        patterns.excuse(build.packaging, its);
      }
      if (receives) {
        trace(build, its);
      }
    } catch (BadInputException e) {
      if (toJudge && !judged) {
        giveUp(ModuleResult.unresolved(module, singletonList(e.explanation())));
      } else if (receives) {
        warnings.add(
            new Warning(
                Warning.Kind.UNKNOWN_RECEIVER,
                module.pom,
                "what " + module.name() + " receives is not known: " + e.explanation()));
      }
    }
  }

  private boolean judge(Build build, Settings its) {
    ModuleResult result = Check.of(build, builds, its);
    if (!result.problems.isEmpty()) {
      giveUp(result);
      return false;
    }
    patterns.addAll(result.patterns);
    Source source = new Source(result, build.packaging, builds);
    sources.put(build.module.id(), source);
    if (source.mayAffectSiblings()) {
      carriers.add(build.module.id());
    }
    return true;
  }

  private void giveUp(ModuleResult result) {
    if (unresolved.stream().noneMatch(each -> each.result.module.equals(result.module))) {
      unresolved.add(new Impact(result, emptyList(), emptyList(), emptyList()));
    }
  }

  private void trace(Build sibling, Settings its) {
    Supplier<Set<ArtifactKey>> bundled =
        new Lazy<>(() -> sibling.bundledBy(sibling.packaging.judgedUnder(its)).keySet());
    Map<Source, List<Resolved>> nodes = new LinkedHashMap<>();
    for (Resolved node : sibling.tree().nodes()) {
      Source source = sources.get(node.coordinates().pomId());
      if (source != null) {
        nodes.computeIfAbsent(source, unused -> new ArrayList<>()).add(node);
      }
    }
    nodes.forEach((source, artifacts) -> source.trace(sibling, artifacts, bundled));
  }
}
