package io.github.shadeoptional.leak.fix.search;

import static java.util.Collections.emptyList;
import static java.util.Collections.emptyMap;
import static java.util.Collections.unmodifiableList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.leak.advice.Edit;
import io.github.shadeoptional.leak.fix.needs.Need;
import io.github.shadeoptional.leak.rule.Settings;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The verified edits for one module, and what they leave to a person. */
public final class ModulePlan {

  public final ReactorModule module;
  public final Settings settings;
  public final List<Edit> edits;

  /** Why each new declaration is there. */
  public final Map<ArtifactKey, Need> needs;

  public final List<UnfixedLeak> unfixed;
  public final Effects effects;

  private ModulePlan(
      ReactorModule module,
      Settings settings,
      List<Edit> edits,
      Map<ArtifactKey, Need> needs,
      List<UnfixedLeak> unfixed,
      Effects effects) {
    this.module = module;
    this.settings = settings;
    this.edits = unmodifiableList(edits);
    this.needs = Collections.unmodifiableMap(needs);
    this.unfixed = unmodifiableList(unfixed);
    this.effects = effects;
  }

  static ModulePlan empty(ReactorModule module, Settings settings) {
    return new ModulePlan(module, settings, emptyList(), emptyMap(), emptyList(), new Effects());
  }

  int leaksLeft() {
    return unfixed.stream().mapToInt(each -> each.finding.leaks().size()).sum();
  }

  ModulePlan with(List<UnfixedLeak> leaks, Effects outcome) {
    return new ModulePlan(module, settings, edits, needs, leaks, outcome);
  }

  ModulePlan plus(EditSet more) {
    return plus(more.forAllProfiles(), more.needs);
  }

  /** For edits planned under another profile, which also sees what these do there. */
  ModulePlan plusThoseInProfiles(EditSet more) {
    return plus(
        Lists.filter(
            more.list(),
            edit ->
                edit.result().origin == Declaration.Origin.OWN_PROFILE
                    && edits.stream()
                        .noneMatch(
                            made ->
                                made.key().equals(edit.key())
                                    && made.result().location.equals(edit.result().location))),
        more.needs);
  }

  ModulePlan plus(List<Edit> more, Map<ArtifactKey, Need> theirNeeds) {
    List<Edit> all = new ArrayList<>(edits);
    Map<ArtifactKey, Need> why = new LinkedHashMap<>(needs);
    for (Edit edit : more) {
      all.add(edit);
      Optional.ofNullable(theirNeeds.get(edit.key()))
          .ifPresent(need -> why.putIfAbsent(edit.key(), need));
    }
    return new ModulePlan(module, settings, all, why, unfixed, effects);
  }
}
