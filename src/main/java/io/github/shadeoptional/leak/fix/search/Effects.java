package io.github.shadeoptional.leak.fix.search;

import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.leak.advice.Edit;
import io.github.shadeoptional.leak.fix.Change;
import io.github.shadeoptional.leak.fix.needs.Copy;
import io.github.shadeoptional.leak.fix.needs.ModuleStates;
import io.github.shadeoptional.leak.fix.needs.Need;
import io.github.shadeoptional.leak.fix.needs.NeedFinder;
import io.github.shadeoptional.leak.fix.needs.SiblingCopies;
import io.github.shadeoptional.leak.rule.Judgement;
import io.github.shadeoptional.leak.rule.Rule;
import io.github.shadeoptional.leak.rule.Settings;
import io.github.shadeoptional.leak.rule.Verdict;
import io.github.shadeoptional.leak.usage.Code;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.prediction.Bundled;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.prediction.PomContext;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.Scopes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What all edits together do to one module's class path and jars. */
public final class Effects {
  /** A library that the jar holds beside a sibling's copy. */
  public static final class SecondCopy {
    public final Resolved library;

    /** Where the library gets its version, and where the other copy does if that differs. */
    public final List<VersionSource> versions;

    SecondCopy(Resolved library, List<VersionSource> versions) {
      this.library = library;
      this.versions = versions;
    }
  }

  /** The entry in a module's POMs that gives a library its version. */
  public static final class VersionSource {
    public final ReactorModule module;
    public final String version;

    /** Null for a library that the module takes without depending on it. */
    public final @Nullable Declaration entry;

    /** The entry's version as it is written. */
    public final String text;

    VersionSource(ModuleBuild build, Coordinates library, PomContext context) {
      Function<Declaration, String> written =
          each -> context.written(each.location).map(it -> it.spelling.version()).orElse("");
      Resolved resolved = build.tree().get(library.key());
      module = build.module;
      version = library.version();
      if (resolved == null) {
        entry = null;
        text = "";
      } else {
        Declaration start = resolved.route.start;
        entry =
            resolved.route.isDirect() && !written.apply(start).isEmpty()
                ? start
                : module.management.apply(library.key()).orElse(start);
        text = written.apply(entry);
      }
    }
  }

  /** What leaves its class path, since nothing there was seen to use it. */
  public final List<ArtifactKey> noLongerReceived = new ArrayList<>();

  /** What stays on fewer of its class paths, as it is there now. */
  public final List<Resolved> narrowed = new ArrayList<>();

  public final List<SecondCopy> kept = new ArrayList<>();

  /** What its jars lose under dropSecondCopies, with the size of what no other copy has. */
  public final Map<Coordinates, Long> dropped = new LinkedHashMap<>();

  /** What is shared after the edits, and under allJars, what leaks from side jars. */
  public final List<Judgement> undecided = new ArrayList<>();

  /** The newly declared libraries that hold little but annotations. */
  public final List<ArtifactKey> annotationJars = new ArrayList<>();

  /** Under onlyOwnUses: what a library or a jar may need, each as the module has had it. */
  public final Map<Coordinates, Need> notWritten = new LinkedHashMap<>();

  /** It loses libraries, and has a processor whose code has not been generated. */
  public boolean mayGenerateUnseenCode;

  int leaksEnded;
  int leaksRemaining;

  Effects() {}

  void addNotWritten(Change change) {
    Resolved was = change.was();
    if (was != null) {
      notWritten.putIfAbsent(
          was.coordinates(),
          Optional.ofNullable(change.need()).orElse(Need.of(Need.Kind.VERSION, was.scope)));
    }
  }

  static Effects onClassPath(ModuleStates states, ModuleBuild now) {
    Effects effects = new Effects();
    for (Resolved was : states.unreduced.tree().nodes()) {
      Resolved stays = now.tree().get(was.key());
      if (stays == null) {
        effects.noLongerReceived.add(was.key());
      } else if (!Scopes.covers(stays.scope, was.scope)) {
        effects.narrowed.add(stays);
      }
    }
    return effects;
  }

  static Effects of(
      ModuleStates states,
      EditSet edits,
      Settings settings,
      NeedFinder needs,
      SiblingCopies copies,
      ReactorBuild builds) {
    ModuleBuild now = edits.build();
    Effects effects = onClassPath(states, now);
    effects.mayGenerateUnseenCode =
        !effects.noLongerReceived.isEmpty() && needs.mayGenerateUnseenCode();
    effects.compareJars(states, now, settings, needs, copies, builds);
    Rule.of(now, now.bundledBy(now.jars.judged(settings.allJars)).values(), settings).stream()
        .filter(
            each ->
                each.verdict == Verdict.SHARED
                    || (each.verdict == Verdict.LEAK && !each.bundled.by.output.main))
        .forEach(effects.undecided::add);
    edits.list().stream()
        .filter(
            edit ->
                edit.kind() == Edit.Kind.DECLARE
                    && needs
                        .codeOf(Resolved.declared(edit.result()))
                        .map(Code::isAnnotationJar)
                        .orElse(false))
        .forEach(edit -> effects.annotationJars.add(edit.key()));
    Set<ArtifactKey> remaining = Rule.leaking(now, settings);
    effects.leaksRemaining = remaining.size();
    effects.leaksEnded =
        Lists.filter(Rule.leaking(states.before, settings), each -> !remaining.contains(each))
            .size();
    return effects;
  }

  private void compareJars(
      ModuleStates states,
      ModuleBuild now,
      Settings settings,
      NeedFinder needs,
      SiblingCopies copies,
      ReactorBuild builds) {
    List<Execution> executions = now.jars.intoAnyJar();
    Map<ArtifactKey, Bundled> withoutEdits =
        states.unedited.bundledBy(states.before.jars.intoAnyJar());
    Map<ArtifactKey, Bundled> withEdits = now.bundledBy(executions);
    for (Bundled was : states.before.bundledBy(executions).values()) {
      Coordinates library = was.dependency.coordinates();
      Bundled stays = withEdits.get(was.key());
      List<Copy> others = copies.takenBy(was.by, now, was.key());
      if (stays != null
          && !others.isEmpty()
          && (!withoutEdits.containsKey(was.key()) || settings.dropSecondCopies)) {
        Copy first = others.get(0);
        kept.add(
            new SecondCopy(
                stays.dependency,
                first.library().equals(library)
                    ? emptyList()
                    : asList(
                        new VersionSource(
                            states.before, library, builds.contexts.apply(now.module)),
                        new VersionSource(
                            first.holder(),
                            first.library(),
                            builds.contexts.apply(first.holder().module)))));
      } else if (stays == null
          && (settings.dropSecondCopies || settings.onlyOwnUses)
          && !copies.haveAllOf(library, others)) {
        Code jar = needs.codeOf(was.dependency).orElse(Code.NONE);
        dropped.put(library, jar.bytesOf(copies.missingFrom(others, jar)));
      }
    }
  }
}
