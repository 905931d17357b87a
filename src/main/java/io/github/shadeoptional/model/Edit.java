package io.github.shadeoptional.model;

import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One change to a module's own POM. */
public final class Edit {
  /** The names are part of the JSON format. */
  public enum Kind {
    /** A declaration of the module gains the flag. */
    FLAG,
    /** An inherited declaration is copied into the module, with the flag. */
    REDECLARE,
    /** A transitive dependency becomes a direct one. */
    DECLARE
  }

  public final Kind kind;

  /** The effective declaration after the edit; unless it is new, with its present location. */
  public final Declaration result;

  /** The declaration after which new text goes; null for the top of the list. */
  public final @Nullable Declaration after;

  /** The dependencyManagement that a new declaration need not repeat. */
  private final @Nullable Declaration managed;

  private Edit(
      Kind kind, Declaration result, @Nullable Declaration after, @Nullable Declaration managed) {
    this.kind = kind;
    this.result = result;
    this.after = after;
    this.managed = managed;
  }

  public static Edit markOptional(ReactorModule module, Declaration declaration) {
    return declaration.origin == Declaration.Origin.INHERITED
        ? new Edit(Kind.REDECLARE, declaration.asOptional(), lastOwnBeforeTests(module), null)
        : new Edit(Kind.FLAG, declaration.asOptional(), null, null);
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
    return new Edit(Kind.DECLARE, result, after, managed);
  }

  private static @Nullable Declaration lastOwnBeforeTests(ReactorModule module) {
    Declaration last = null;
    for (Declaration declaration : module.declarations) {
      if (declaration.origin == Declaration.Origin.OWN && !declaration.scope.equals(Scopes.TEST)) {
        last = declaration;
      }
    }
    return last;
  }

  /** This new declaration with another flag and more exclusions. */
  public Edit with(boolean optional, List<Exclusion> moreExclusions) {
    List<Exclusion> exclusions = new ArrayList<>(result.exclusions);
    exclusions.addAll(moreExclusions);
    return new Edit(
        kind,
        new Declaration(
            result.coordinates,
            result.scope,
            optional,
            exclusions,
            null,
            result.origin,
            result.location),
        after,
        managed);
  }

  public ArtifactKey key() {
    return result.key();
  }

  public boolean needsVersion() {
    return managed == null || !managed.coordinates.version.equals(result.coordinates.version);
  }

  public boolean needsScope() {
    return !result.scope.equals(managed == null ? Scopes.COMPILE : managed.scope);
  }

  /** False where the type implies the classifier; repeating it would miss the management. */
  public boolean needsClassifier() {
    return !key().classifier.isEmpty()
        && !asList("test-jar:tests", "ejb-client:client", "java-source:sources", "javadoc:javadoc")
            .contains(key().type + ':' + key().classifier);
  }

  public List<Exclusion> exclusionsToWrite() {
    return managed != null && managed.exclusions.containsAll(result.exclusions)
        ? emptyList()
        : result.exclusions;
  }

  /** The module as Maven will read it after the edits. */
  public static ReactorModule applyAll(ReactorModule module, Collection<Edit> edits) {
    List<Declaration> edited = new ArrayList<>();
    addInsertions(edits, null, edited);
    for (Declaration declaration : module.declarations) {
      Optional<Edit> marking =
          edits.stream()
              .filter(
                  edit ->
                      edit.kind != Kind.DECLARE
                          && edit.key().equals(declaration.key())
                          && edit.result.location.equals(declaration.location))
              .findFirst();
      if (!marking.isPresent()) {
        edited.add(declaration);
      } else if (marking.get().kind == Kind.FLAG) {
        edited.add(marking.get().result);
      }
      addInsertions(edits, declaration, edited);
    }
    return module.declaring(edited);
  }

  private static void addInsertions(
      Collection<Edit> edits, @Nullable Declaration after, List<Declaration> target) {
    edits.stream()
        .filter(edit -> edit.kind != Kind.FLAG && Objects.equals(edit.after, after))
        .forEach(edit -> target.add(edit.result));
  }

  @Override
  public String toString() {
    return kind + " " + result;
  }
}
