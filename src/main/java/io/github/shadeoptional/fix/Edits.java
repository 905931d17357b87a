package io.github.shadeoptional.fix;

import static java.util.Collections.emptyList;
import static java.util.Collections.emptyMap;
import static java.util.Collections.singletonList;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.graph.Resolved;
import io.github.shadeoptional.prediction.ModuleBuild;
import io.github.shadeoptional.reactor.Declaration;
import io.github.shadeoptional.reactor.Exclusion;
import io.github.shadeoptional.rule.Edit;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An immutable set of edits to one module, at most one for each artifact, with their reasons. */
final class Edits {
  private final ModuleBuild unedited;

  /** For each artifact, the edit that counts in this build, and then those for other profiles. */
  private final Map<ArtifactKey, List<Edit>> forms;

  final Map<ArtifactKey, Need> needs;
  private final Supplier<ModuleBuild> build;

  Edits(ModuleBuild unedited) {
    this(unedited, emptyMap(), emptyMap());
  }

  private Edits(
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
    return forms.values().stream().flatMap(List::stream).collect(toList());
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
    return edit != null && edit.kind == Edit.Kind.DECLARE;
  }

  /** Whether the library is declared because those who depend on the module need it. */
  boolean passesOn(ArtifactKey key) {
    Need need = needs.get(key);
    return need != null
        && need.passedOn
        && declares(key)
        && !requireNonNull(of(key)).result.optional;
  }

  /** With one artifact's edit, in place of any that it had. */
  Edits with(List<Edit> formsOfOne) {
    Map<ArtifactKey, List<Edit>> more = new LinkedHashMap<>(forms);
    more.put(formsOfOne.get(0).key(), formsOfOne);
    return new Edits(unedited, more, needs);
  }

  Edits because(ArtifactKey key, Need need) {
    Map<ArtifactKey, Need> more = new LinkedHashMap<>(needs);
    more.put(key, need);
    return new Edits(unedited, forms, more);
  }

  Edits without(ArtifactKey key) {
    Map<ArtifactKey, List<Edit>> fewer = new LinkedHashMap<>(forms);
    Map<ArtifactKey, Need> theirs = new LinkedHashMap<>(needs);
    fewer.remove(key);
    theirs.remove(key);
    return new Edits(unedited, fewer, theirs);
  }

  /** For an artifact that has an edit. */
  Edits withFlag(ArtifactKey key, boolean optional) {
    return with(
        Lists.map(requireNonNull(forms.get(key)), each -> each.with(optional, emptyList())));
  }

  /**
   * Cuts the path by which a library arrives; the same edits if its declaration cannot take that.
   */
  Edits excluding(Resolved library) {
    Declaration start = library.route.start;
    List<Edit> bringer = forms.getOrDefault(start.key(), singletonList(Edit.exclude(start)));
    Exclusion exclusion = new Exclusion(library.key().groupId, library.key().artifactId);
    Edit first = bringer.get(0);
    boolean isPossible =
        !library.route.isDirect()
            && first.kind != Edit.Kind.REDECLARE
            && first.result.origin != Declaration.Origin.INHERITED
            && !first.result.exclusions.contains(exclusion);
    return isPossible
        ? with(
            Lists.map(bringer, each -> each.with(each.result.optional, singletonList(exclusion))))
        : this;
  }
}
