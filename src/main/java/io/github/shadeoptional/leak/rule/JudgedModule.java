package io.github.shadeoptional.leak.rule;

import static java.lang.String.format;
import static java.util.Collections.emptyList;
import static java.util.Collections.emptySet;
import static java.util.Comparator.comparing;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.bundler.jar.ExecutionId;
import io.github.shadeoptional.project.graph.Gap;
import io.github.shadeoptional.project.prediction.Bundled;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.util.List;
import java.util.Set;

/** One module's verdicts, which come from the POMs alone. */
public class JudgedModule {
  public final ReactorModule module;
  public final Settings settings;

  /** Received leaks first, and then by artifact. */
  public final List<Judgement> judgements;

  /** Why there is no verdict; empty if there is one. */
  public final List<String> problems;

  /** The same, in the order in which they are bundled. */
  public final List<Judgement> inBuildOrder;

  /** The executions that were not judged, where all that the module bundles goes into side jars. */
  public final List<ExecutionId> onlySideJars;

  private final Set<ArtifactKey> received;

  private JudgedModule(
      ReactorModule module,
      Settings settings,
      List<Judgement> judgements,
      Set<ArtifactKey> received,
      List<String> problems,
      List<ExecutionId> onlySideJars) {
    this.onlySideJars = onlySideJars;
    this.module = module;
    this.settings = settings;
    this.received = received;
    this.problems = problems;
    this.inBuildOrder = judgements;
    this.judgements =
        Lists.sorted(
            judgements,
            comparing(
                    (Judgement each) ->
                        each.verdict != Verdict.LEAK || !received.contains(each.key()))
                .thenComparing(Judgement::key));
  }

  protected JudgedModule(JudgedModule same) {
    this(
        same.module,
        same.settings,
        same.inBuildOrder,
        same.received,
        same.problems,
        same.onlySideJars);
  }

  public static JudgedModule of(ModuleBuild build, ReactorBuild builds, Settings settings) {
    List<Execution> judged = build.jars.judged(settings.allJars);
    List<String> problems =
        judged.isEmpty() ? sideErrors(build, settings) : problems(build, settings);
    if (!problems.isEmpty()) {
      return unresolved(build.module, problems);
    }
    List<Judgement> judgements = Rule.of(build, build.bundledBy(judged).values(), settings);
    if (judgements.stream().anyMatch(each -> each.verdict == Verdict.HIDDEN)) {
      problems = Gap.explainFatal(build.seenBySiblings().consumerView().gaps);
    }
    boolean passesNothingOn =
        build.module.coordinates.key().isPom() || build.module.passedOn().isEmpty();
    List<ExecutionId> unjudged =
        settings.allJars || passesNothingOn || !judgements.isEmpty()
            ? emptyList()
            : Lists.mapDistinct(build.jars.intoSideJars(), each -> each.id);
    Set<ArtifactKey> passedOn =
        Lists.mapToSet(Lists.filter(judgements, Judgement::isPassedOn), Judgement::key);
    return !problems.isEmpty()
        ? unresolved(build.module, problems)
        : new JudgedModule(
            build.module,
            settings,
            judgements,
            ReceivedLeaks.among(passedOn, build, builds),
            problems,
            unjudged);
  }

  public static JudgedModule unresolved(ReactorModule module, List<String> problems) {
    return new JudgedModule(
        module, Settings.DEFAULTS, emptyList(), emptySet(), problems, emptyList());
  }

  /** Why a module's jars and class path are not known. */
  public static List<String> problems(ModuleBuild build, Settings settings) {
    if (!sideErrors(build, settings).isEmpty()) {
      return sideErrors(build, settings);
    }
    List<String> problems = Gap.explainFatal(build.gaps());
    Bundled itself = build.mainJar().get(build.module.coordinates.key());
    if (itself != null && itself.dependency.coordinates().equals(build.module.coordinates)) {
      problems.add(
          format(
              "%s  %s: the module would bundle itself. Exclude it from that dependency.",
              itself.dependency.route.start.location, itself.dependency.route));
    }
    return problems;
  }

  private static List<String> sideErrors(ModuleBuild build, Settings settings) {
    return settings.allJars ? build.jars.sideErrors : emptyList();
  }

  public List<Judgement> with(Verdict verdict) {
    return Lists.filter(judgements, each -> each.verdict == verdict);
  }

  /** The leaks and the shared dependencies: what other modules can still receive. */
  public List<Judgement> passedOn() {
    return Lists.filter(judgements, Judgement::isPassedOn);
  }

  public boolean isReceived(Judgement judgement) {
    return received.contains(judgement.key());
  }

  /** The bundled dependencies that fail the check. */
  public List<Judgement> failing() {
    return Lists.filter(
        passedOn(),
        each ->
            (settings.strict || each.verdict == Verdict.LEAK)
                && (!settings.onlyReceived || isReceived(each)));
  }

  /** How many leaks onlyReceived lets pass. */
  public int tolerated() {
    return settings.onlyReceived
        ? (int) with(Verdict.LEAK).stream().filter(each -> !isReceived(each)).count()
        : 0;
  }

  /** How many bundled dependencies break the rule. */
  public int violations() {
    return failing().size();
  }
}
