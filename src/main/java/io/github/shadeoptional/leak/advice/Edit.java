package io.github.shadeoptional.leak.advice;

import static java.util.Collections.emptyList;
import static java.util.Collections.emptyMap;
import static java.util.Comparator.comparing;

import com.google.auto.value.AutoValue;
import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.Exclusion;
import io.github.shadeoptional.project.reactor.PomProfile;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.Scopes;
import io.github.shadeoptional.project.reactor.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One change to a module's own POM. */
@AutoValue
public abstract class Edit {
  /** The names are part of the JSON format. */
  public enum Kind {
    /** A declaration of the module gains the flag. */
    FLAG,
    /** An inherited declaration is copied into the module, or one into a profile, with the flag. */
    REDECLARE,
    /** A transitive dependency becomes a direct one. */
    DECLARE,
    /** A declaration of the module gains exclusions. */
    EXCLUDE
  }

  public abstract Kind kind();

  /** The effective declaration after the edit; unless it is new, with its present location. */
  public abstract Declaration result();

  /** The declaration after which new text goes; null for the top of the list. */
  public abstract @Nullable Declaration after();

  /** Set if new text goes into a profile of this name instead, which is copied if need be. */
  public abstract @Nullable PomProfile profile();

  /** The dependencyManagement that a new declaration need not repeat. */
  abstract @Nullable Declaration managed();

  abstract @Nullable Spelling ownSpelling();

  /** The exclusions that the declaration gains. */
  public abstract List<Exclusion> addedExclusions();

  private static Edit of(
      Kind kind,
      Declaration result,
      @Nullable Declaration after,
      @Nullable Declaration managed,
      @Nullable PomProfile profile,
      @Nullable Spelling spelling,
      List<Exclusion> addedExclusions) {
    return new AutoValue_Edit(kind, result, after, profile, managed, spelling, addedExclusions);
  }

  public static Edit markOptional(ReactorModule module, Declaration declaration) {
    return declaration.origin == Declaration.Origin.INHERITED
        ? of(
            Kind.REDECLARE,
            declaration.asOptional(),
            lastOwnBeforeTests(module),
            null,
            null,
            null,
            emptyList())
        : flag(declaration);
  }

  public static Edit flag(Declaration declaration) {
    return of(Kind.FLAG, declaration.asOptional(), null, null, null, null, emptyList());
  }

  public static Edit redeclareIn(
      PomProfile profile, ReactorModule module, Declaration declaration) {
    // A profile's declaration takes the place of the one that it overrides in the same POM.
    Declaration after =
        declaration.origin == Declaration.Origin.INHERITED
            ? lastOwn(module, each -> true)
            : declaration;
    return of(Kind.REDECLARE, declaration.asOptional(), after, null, profile, null, emptyList());
  }

  /** To be given its exclusions by {@link #with}. */
  public static Edit exclude(Declaration declaration) {
    return of(Kind.EXCLUDE, declaration, null, null, null, null, emptyList());
  }

  /** Declares a dependency as it resolves, next to the declaration that brings it. */
  public static Edit declare(
      ReactorModule module,
      Resolved dependency,
      Declaration bringer,
      boolean optional,
      Collection<Exclusion> exclusions) {
    boolean fits =
        bringer.origin != Declaration.Origin.INHERITED
            && module.declarations.contains(bringer)
            && (!bringer.scope.equals(Scopes.TEST) || dependency.scope.equals(Scopes.TEST));
    Declaration after = fits ? bringer : lastOwnBeforeTests(module);
    Declaration managed = module.management.apply(dependency.key()).orElse(null);
    // Exclusions of its own switch the managed ones off, so those are always part of the list.
    Set<Exclusion> all = new LinkedHashSet<>(exclusions);
    all.addAll(managed == null ? emptyList() : managed.exclusions);
    Declaration result =
        new Declaration(
            dependency.coordinates(),
            dependency.scope,
            optional,
            new ArrayList<>(all),
            null,
            after == null ? Declaration.Origin.OWN : after.origin,
            after == null ? module.pom : after.location);
    return of(Kind.DECLARE, result, after, managed, null, null, emptyList());
  }

  private static @Nullable Declaration lastOwnBeforeTests(ReactorModule module) {
    return lastOwn(
        module, each -> each.origin == Declaration.Origin.OWN && !each.scope.equals(Scopes.TEST));
  }

  private static @Nullable Declaration lastOwn(
      ReactorModule module, Predicate<Declaration> condition) {
    return module.declarations.stream()
        .filter(each -> each.origin != Declaration.Origin.INHERITED && condition.test(each))
        .reduce((first, second) -> second)
        .orElse(null);
  }

  /** This edit with another flag and more exclusions. */
  public Edit with(boolean optional, List<Exclusion> moreExclusions) {
    Declaration changed =
        result().withFlag(optional).excluding(Lists.concat(result().exclusions, moreExclusions));
    List<Exclusion> added = Lists.concat(addedExclusions(), moreExclusions);
    return of(kind(), changed, after(), managed(), profile(), ownSpelling(), added);
  }

  /** This edit in a profile, whose declarations Maven puts after the module's others. */
  public Edit in(@Nullable PomProfile other, ReactorModule module) {
    return of(
        kind(),
        result(),
        other == null ? lastOwnBeforeTests(module) : lastOwn(module, each -> true),
        managed(),
        other,
        ownSpelling(),
        addedExclusions());
  }

  public Edit spelt(Spelling text) {
    return of(kind(), result(), after(), managed(), profile(), text, addedExclusions());
  }

  /** The same edit to another declaration of the artifact. */
  public Edit at(Location other) {
    return of(
        kind(),
        result().at(other),
        after(),
        managed(),
        profile(),
        ownSpelling(),
        addedExclusions());
  }

  public ArtifactKey key() {
    return result().key();
  }

  /** The text of a new declaration, without what Maven fills in. */
  public Spelling spelling() {
    return ownSpelling() != null
        ? ownSpelling()
        : Spelling.of(
            key().groupId,
            key().artifactId,
            needsVersion() ? result().coordinates.version() : "",
            // Repeating an implied classifier would miss the management.
            key().isClassifierImplied() ? "" : key().classifier,
            needsScope() ? result().scope : "",
            emptyMap());
  }

  public boolean needsVersion() {
    return managed() == null
        || !managed().coordinates.version().equals(result().coordinates.version());
  }

  public boolean needsScope() {
    return !result().scope.equals(managed() == null ? Scopes.COMPILE : managed().scope);
  }

  public List<Exclusion> exclusionsToWrite() {
    return managed() != null && managed().exclusions.containsAll(result().exclusions)
        ? emptyList()
        : result().exclusions;
  }

  /** The module as Maven will read it after the edits. */
  public static ReactorModule applyAll(ReactorModule module, Collection<Edit> edits) {
    List<Declaration> edited = new ArrayList<>();
    addInsertions(edits, null, edited);
    for (Declaration declaration : module.declarations) {
      Optional<Edit> marking =
          Lists.first(
              edits, edit -> edit.kind() != Kind.DECLARE && isSame(edit.result(), declaration));
      if (!marking.isPresent()) {
        edited.add(declaration);
      } else if (marking.get().kind() != Kind.REDECLARE) {
        edited.add(marking.get().result());
      }
      addInsertions(edits, declaration, edited);
    }
    return module.declaring(edited);
  }

  private static void addInsertions(
      Collection<Edit> edits, @Nullable Declaration after, List<Declaration> target) {
    edits.stream()
        .filter(
            edit ->
                (edit.kind() == Kind.DECLARE || edit.kind() == Kind.REDECLARE)
                    && isSame(edit.after(), after))
        .sorted(comparing(edit -> edit.profile() != null && !isSame(edit.result(), after)))
        .forEach(edit -> target.add(edit.result()));
  }

  private static boolean isSame(@Nullable Declaration one, @Nullable Declaration other) {
    if (one == null || other == null) {
      return one == null && other == null;
    }
    return one.key().equals(other.key()) && one.location.equals(other.location);
  }

  @Override
  public final String toString() {
    return kind() + " " + result();
  }
}
