package io.github.shadeoptional.leak.fix.search;

import static java.util.Collections.emptyList;
import static java.util.Collections.emptyMap;
import static java.util.Collections.singletonList;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.leak.advice.Edit;
import io.github.shadeoptional.leak.fix.needs.Need;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.Exclusion;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An immutable set of edits to one module, at most one for each artifact, with their reasons. */
final class EditSet {
  private final ModuleBuild unedited;

  /** For each artifact, the edit that counts in this build, and then those for other profiles. */
  private final Map<ArtifactKey, List<Edit>> forms;

  final Map<ArtifactKey, Need> needs;
  private final Supplier<ModuleBuild> build;

  EditSet(ModuleBuild unedited) {
    this(unedited, emptyMap(), emptyMap());
  }

  private EditSet(
      ModuleBuild unedited, Map<ArtifactKey, List<Edit>> forms, Map<ArtifactKey, Need> needs) {
    this.unedited = unedited;
    this.forms = forms;
    this.needs = Collections.unmodifiableMap(needs);
    build =
        new Lazy<>(
            () ->
                forms.isEmpty()
                    ? unedited
                    : unedited.of(Edit.applyAll(unedited.module, inThisBuild(forms))));
  }

  private static List<Edit> inThisBuild(Map<ArtifactKey, List<Edit>> forms) {
    return Lists.map(forms.values(), each -> each.get(0));
  }

  List<Edit> list() {
    return inThisBuild(forms);
  }

  List<Edit> forAllProfiles() {
    return Lists.flatMap(forms.values(), each -> each);
  }

  /** The module as it is built with these edits. */
  ModuleBuild build() {
    return build.get();
  }

  @Nullable Edit of(ArtifactKey key) {
    List<Edit> all = forms.get(key);
    return all == null ? null : all.get(0);
  }

  boolean declares(ArtifactKey key) {
    Edit edit = of(key);
    return edit != null && edit.kind() == Edit.Kind.DECLARE;
  }

  /** Whether the library is declared because those who depend on the module need it. */
  boolean passesOn(ArtifactKey key) {
    Need need = needs.get(key);
    return need != null
        && need.passedOn()
        && declares(key)
        && !requireNonNull(of(key)).result().optional;
  }

  /** With one artifact's edit, in place of any that it had. */
  EditSet with(List<Edit> formsOfOne) {
    Map<ArtifactKey, List<Edit>> more = new LinkedHashMap<>(forms);
    more.put(formsOfOne.get(0).key(), formsOfOne);
    return new EditSet(unedited, more, needs);
  }

  EditSet because(ArtifactKey key, Need need) {
    Map<ArtifactKey, Need> more = new LinkedHashMap<>(needs);
    more.put(key, need);
    return new EditSet(unedited, forms, more);
  }

  EditSet without(ArtifactKey key) {
    Map<ArtifactKey, List<Edit>> fewer = new LinkedHashMap<>(forms);
    Map<ArtifactKey, Need> theirs = new LinkedHashMap<>(needs);
    fewer.remove(key);
    theirs.remove(key);
    return new EditSet(unedited, fewer, theirs);
  }

  /** For an artifact that has an edit. */
  EditSet withFlag(ArtifactKey key, boolean optional) {
    return with(
        Lists.map(requireNonNull(forms.get(key)), each -> each.with(optional, emptyList())));
  }

  /**
   * Cuts the path by which a library arrives; the same edits if its declaration cannot take that.
   */
  EditSet excluding(Resolved library) {
    Declaration start = library.route.start;
    List<Edit> bringer = forms.getOrDefault(start.key(), singletonList(Edit.exclude(start)));
    Exclusion exclusion = Exclusion.of(library.key().groupId, library.key().artifactId);
    Edit first = bringer.get(0);
    boolean isPossible =
        !library.route.isDirect()
            && first.kind() != Edit.Kind.REDECLARE
            && first.result().origin != Declaration.Origin.INHERITED
            && !first.result().exclusions.contains(exclusion);
    return isPossible
        ? with(
            Lists.map(bringer, each -> each.with(each.result().optional, singletonList(exclusion))))
        : this;
  }

  /** Two sets are equal if they write the same, for the same reasons. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EditSet
        && forms.equals(((EditSet) other).forms)
        && needs.equals(((EditSet) other).needs);
  }

  @Override
  public int hashCode() {
    return forms.hashCode();
  }
}
