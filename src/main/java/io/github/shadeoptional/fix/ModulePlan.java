package io.github.shadeoptional.fix;

import static java.lang.String.format;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.graph.Resolved;
import io.github.shadeoptional.graph.Route;
import io.github.shadeoptional.prediction.Bundled;
import io.github.shadeoptional.prediction.ModuleBuild;
import io.github.shadeoptional.prediction.ReactorBuild;
import io.github.shadeoptional.reactor.Declaration;
import io.github.shadeoptional.reactor.ReactorModule;
import io.github.shadeoptional.rule.Edit;
import io.github.shadeoptional.rule.Finding;
import io.github.shadeoptional.rule.Judgement;
import io.github.shadeoptional.rule.Settings;
import io.github.shadeoptional.rule.Verdict;
import io.github.shadeoptional.rule.Verdicts;
import io.github.shadeoptional.usage.Code;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The verified edits for one module, and what they leave to a person. */
public final class ModulePlan {
  /** Leaks that stay, because their edit is refused. */
  public static final class Left {
    public final Finding finding;
    public final Refusal refusal;

    /** False where the library's jar was not at hand, so that a real run may decide otherwise. */
    public final boolean certain;

    Left(Finding finding, Refusal refusal, boolean certain) {
      this.certain = certain;
      this.finding = finding;
      this.refusal = refusal;
    }
  }

  /** A library that the jar holds beside a sibling's copy. */
  public static final class SecondCopy {
    public final Coordinates library;
    public final String reason;

    /** The other copy's version and holder, and what to align; null if the versions agree. */
    public final @Nullable String firstCopy;

    public final @Nullable String cure;

    SecondCopy(
        Coordinates library, String reason, @Nullable String firstCopy, @Nullable String cure) {
      this.library = library;
      this.reason = reason;
      this.firstCopy = firstCopy;
      this.cure = cure;
    }
  }

  public final ReactorModule module;
  public final Settings settings;
  public final List<Edit> edits = new ArrayList<>();

  /** Why each new declaration is there. */
  public final Map<ArtifactKey, String> reasons = new LinkedHashMap<>();

  public final List<Left> left = new ArrayList<>();
  public final List<SecondCopy> kept = new ArrayList<>();

  /** What its jars lose under dropSecondCopies, with the size of what no other copy has. */
  public final Map<Coordinates, Long> dropped = new LinkedHashMap<>();

  /** What leaves its class path, since nothing there uses it. */
  public final List<ArtifactKey> noLongerReceived = new ArrayList<>();

  /** What is shared after the edits, and under allJars, what leaks from side jars. */
  public final List<Judgement> undecided = new ArrayList<>();

  int leaksEnded;
  int leaksRemaining;

  ModulePlan(ReactorModule module, Settings settings) {
    this.module = module;
    this.settings = settings;
  }

  int leaksLeft() {
    return left.stream().mapToInt(each -> each.finding.leaks().size()).sum();
  }

  void add(Trial trial) {
    edits.addAll(trial.editsForAllProfiles());
    trial
        .edits()
        .forEach(
            edit ->
                trial.needOf(edit.key()).ifPresent(need -> reasons.put(edit.key(), need.reason)));
  }

  /** For a trial under another profile, which also sees what the edits so far do there. */
  void addFromProfile(Trial trial) {
    for (Edit edit : trial.edits()) {
      if (edit.result.origin == Declaration.Origin.OWN_PROFILE
          && edits.stream()
              .noneMatch(
                  made ->
                      made.key().equals(edit.key())
                          && made.result.location.equals(edit.result.location))) {
        edits.add(edit);
        trial.needOf(edit.key()).ifPresent(need -> reasons.putIfAbsent(edit.key(), need.reason));
      }
    }
  }

  /** Notes what the trial does to the module's class path and jars. */
  void compare(
      ModuleBuild original,
      ModuleBuild unedited,
      ModulePlanner planner,
      Copies copies,
      ReactorBuild builds) {
    ModuleBuild now = planner.trial().build();
    original.tree().nodes().stream()
        .map(Resolved::key)
        .filter(key -> !now.tree().contains(key))
        .forEach(noLongerReceived::add);
    Map<ArtifactKey, Bundled> withoutEdits = unedited.bundledBy(original.jars.intoAnyJar());
    Map<ArtifactKey, Bundled> withEdits = now.bundledBy(original.jars.intoAnyJar());
    for (Bundled was : original.bundledBy(original.jars.intoAnyJar()).values()) {
      Bundled stays = withEdits.get(was.key());
      List<Copies.Copy> first = copies.takenBy(was.by, now, was.key());
      boolean cameByLeak = !withoutEdits.containsKey(was.key());
      if (stays != null && !first.isEmpty() && (cameByLeak || settings.dropSecondCopies)) {
        kept.add(secondCopy(was.dependency, stays.dependency.route, first.get(0), builds));
      } else if (stays == null
          && settings.dropSecondCopies
          && !copies.haveAllOf(was.dependency.coordinates(), first)) {
        Code jar = planner.needs.codeOf(was.dependency).orElse(Code.NONE);
        dropped.put(was.dependency.coordinates(), jar.bytesOf(copies.missingFrom(first, jar)));
      }
    }
    Verdicts.of(now, now.bundledBy(now.jars.judged(settings.allJars)).values(), settings).stream()
        .filter(
            each ->
                each.verdict == Verdict.SHARED
                    || (each.verdict == Verdict.LEAK && !each.bundled.by.output.main))
        .forEach(undecided::add);
    Set<ArtifactKey> stillLeaking = planner.leaks(planner.trial());
    leaksRemaining = stillLeaking.size();
    leaksEnded =
        (int)
            original.mainJar().values().stream()
                .filter(
                    each ->
                        Verdicts.leaks(original, each, settings)
                            && !stillLeaking.contains(each.key()))
                .count();
  }

  private SecondCopy secondCopy(
      Resolved library, Route now, Copies.Copy first, ReactorBuild builds) {
    ArtifactKey declared = now.start.key();
    String reason =
        now.isDirect()
            ? reasons.getOrDefault(declared, "it is declared")
            : "it comes with " + declared.artifactId;
    String version = library.coordinates().version;
    if (first.library.version.equals(version)) {
      return new SecondCopy(library.coordinates(), reason, null, null);
    }
    ReactorModule holder = first.holder.module;
    Resolved held = first.holder.tree().get(library.key());
    return new SecondCopy(
        library.coordinates(),
        reason,
        first.library.version + " in " + holder.name(),
        format(
            "align %s %s%s with %s%s",
            library.key().artifactId,
            version,
            whereSet(library, module, builds),
            first.library.version,
            held == null ? "" : whereSet(held, holder, builds)));
  }

  /** The entry that gives a library its version in a module, with the property that it names. */
  private static String whereSet(Resolved library, ReactorModule module, ReactorBuild builds) {
    Function<Declaration, String> version =
        entry ->
            builds
                .contexts
                .apply(module)
                .written(entry.location)
                .map(text -> text.spelling.version)
                .orElse("");
    Declaration start = library.route.start;
    Declaration entry =
        library.route.isDirect() && !version.apply(start).isEmpty()
            ? start
            : module.management.apply(library.key()).orElse(start);
    return format(
        " (%s%s%s)",
        entry.key().equals(library.key()) ? "" : "through " + entry.key().artifactId + ", ",
        version.apply(entry).contains("${") ? version.apply(entry) + ", " : "",
        entry.location);
  }
}
