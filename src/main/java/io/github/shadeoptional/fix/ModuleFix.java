package io.github.shadeoptional.fix;

import io.github.shadeoptional.model.ArtifactKey;
import io.github.shadeoptional.model.Coordinates;
import io.github.shadeoptional.model.Declaration;
import io.github.shadeoptional.model.Edit;
import io.github.shadeoptional.model.ReactorModule;
import io.github.shadeoptional.model.Resolved;
import io.github.shadeoptional.model.Route;
import io.github.shadeoptional.model.Settings;
import io.github.shadeoptional.rule.Build;
import io.github.shadeoptional.rule.Builds;
import io.github.shadeoptional.rule.Bundled;
import io.github.shadeoptional.rule.Finding;
import io.github.shadeoptional.rule.Judgement;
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
public final class ModuleFix {
  /** Leaks that stay, because their edit is refused. */
  public static final class Left {
    public final Finding finding;
    public final Refusal refusal;

    Left(Finding finding, Refusal refusal) {
      this.finding = finding;
      this.refusal = refusal;
    }
  }

  /** A library that the jar holds beside a sibling's copy, now by a declaration of its own. */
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

  /** What its jars lose under dropSecondCopies, with the size of each library's own jar. */
  public final Map<Coordinates, Long> dropped = new LinkedHashMap<>();

  /** What leaves its class path, since nothing there uses it. */
  public final List<ArtifactKey> noLongerReceived = new ArrayList<>();

  /** What is shared after the edits, and under allJars, what leaks from side jars. */
  public final List<Judgement> undecided = new ArrayList<>();

  int leaksEnded;
  int leaksRemaining;

  ModuleFix(ReactorModule module, Settings settings) {
    this.module = module;
    this.settings = settings;
  }

  void add(Draft draft) {
    edits.addAll(draft.editsForAllProfiles());
    draft
        .edits()
        .forEach(
            edit ->
                draft.needOf(edit.key()).ifPresent(need -> reasons.put(edit.key(), need.reason)));
  }

  /** For a draft under another profile, which also sees what the edits so far do there. */
  void addFromProfile(Draft draft) {
    for (Edit edit : draft.edits()) {
      if (edit.result.origin == Declaration.Origin.OWN_PROFILE
          && edits.stream()
              .noneMatch(
                  made ->
                      made.key().equals(edit.key())
                          && made.result.location.equals(edit.result.location))) {
        edits.add(edit);
        draft.needOf(edit.key()).ifPresent(need -> reasons.putIfAbsent(edit.key(), need.reason));
      }
    }
  }

  /** Notes what the draft does to the module's class path and jars. */
  void compare(Build original, Build unedited, Mender mender, Copies copies, Builds builds) {
    Build now = mender.draft().build();
    original.tree().nodes().stream()
        .map(Resolved::key)
        .filter(key -> !now.tree().contains(key))
        .forEach(noLongerReceived::add);
    Map<ArtifactKey, Bundled> withoutEdits = unedited.bundledBy(original.packaging.intoAnyJar());
    Map<ArtifactKey, Bundled> withEdits = now.bundledBy(original.packaging.intoAnyJar());
    for (Bundled was : original.bundledBy(original.packaging.intoAnyJar()).values()) {
      Bundled stays = withEdits.get(was.key());
      List<Copies.Copy> first = copies.takenBy(was.by, now, was.key());
      if (stays != null && !withoutEdits.containsKey(was.key()) && !first.isEmpty()) {
        kept.add(secondCopy(was.dependency, stays.dependency.route, first.get(0), builds));
      } else if (stays == null
          && settings.dropSecondCopies
          && !copies.haveAllOf(was.dependency.coordinates(), first)) {
        dropped.put(
            was.dependency.coordinates(),
            mender.needs.codeOf(was.dependency).map(Code::bytes).orElse(0L));
      }
    }
    Verdicts.of(now, now.bundledBy(now.packaging.judgedUnder(settings)).values(), settings).stream()
        .filter(
            each ->
                each.verdict == Verdict.SHARED
                    || (each.verdict == Verdict.LEAK && !each.bundled.by.output.main))
        .forEach(undecided::add);
    Set<ArtifactKey> stillLeaking = mender.leaks(mender.draft());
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

  private SecondCopy secondCopy(Resolved library, Route now, Copies.Copy first, Builds builds) {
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
        "align "
            + library.key().artifactId
            + ' '
            + version
            + whereSet(library, module, builds)
            + " with "
            + first.library.version
            + (held == null ? "" : whereSet(held, holder, builds)));
  }

  /** The entry that gives a library its version in a module, with the property that it names. */
  private static String whereSet(Resolved library, ReactorModule module, Builds builds) {
    Function<Declaration, String> version =
        entry ->
            builds
                .surroundings
                .apply(module)
                .written(entry.location)
                .map(text -> text.spelling.version)
                .orElse("");
    Declaration start = library.route.start;
    Declaration entry =
        library.route.isDirect() && !version.apply(start).isEmpty()
            ? start
            : module.management.apply(library.key()).orElse(start);
    return " ("
        + (entry.key().equals(library.key()) ? "" : "through " + entry.key().artifactId + ", ")
        + (version.apply(entry).contains("${") ? version.apply(entry) + ", " : "")
        + entry.location
        + ')';
  }
}
