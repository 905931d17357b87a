package io.github.shadeoptional.leak.fix.needs;

import com.google.auto.value.AutoValue;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.Scopes;
import java.util.EnumSet;
import org.jspecify.annotations.Nullable;

/** Why a module needs an edit for a library, and on which class paths. */
@AutoValue
public abstract class Need {
  /** Each says what the subject is, if it has one. */
  public enum Kind {
    /** The main code or resources name this class. */
    OWN_CODE,
    /** The tests name this class. */
    OWN_TESTS,
    /** This other artifact calls the library. */
    OTHER_ARTIFACT,
    /** The library provides this service. */
    SERVICE,
    /** This plugin reads the whole class path. */
    WHOLE_CLASS_PATH,
    /** The library brings this artifact, which is needed. */
    BRINGER,
    /** The library's jar is not available, so nothing rules out a use. */
    UNKNOWN_USE,
    /** The library has no classes by which a use would show. */
    RESOURCES,
    /** It would get another version: this one, if that is known. */
    VERSION,
    SCOPE,
    /** The module's jar would lose it. */
    ONLY_COPY,
    /** The module's jar would lose it, but keep a sibling's copy. */
    SECOND_COPY,
    /** It is declared to carry the flag. */
    BUNDLED,
    /** The module's jar calls the library without holding it. */
    BUNDLED_CODE,
    /** Users of the published POM receive it. */
    PUBLISHED,
    /** It is excluded, because the module would gain it. */
    GAINED
  }

  public abstract Kind kind();

  public abstract String subject();

  public abstract String scope();

  /** Whether those who depend on the module will need the library too. */
  public abstract boolean passedOn();

  /** The sibling whose jar needs it, and which had better pass it on itself. */
  public abstract @Nullable ReactorModule bySibling();

  public static Need of(Kind kind, String scope) {
    return of(kind, scope, "");
  }

  public static Need of(Kind kind, String scope, String subject) {
    return of(kind, scope, subject, false, null);
  }

  private static Need of(
      Kind kind,
      String scope,
      String subject,
      boolean passedOn,
      @Nullable ReactorModule bySibling) {
    return new AutoValue_Need(kind, subject, scope, passedOn, bySibling);
  }

  public Need passedOn(boolean alsoByDependents) {
    return of(kind(), scope(), subject(), alsoByDependents, bySibling());
  }

  Need by(@Nullable ReactorModule sibling) {
    return of(kind(), scope(), subject(), passedOn(), sibling);
  }

  /** Dependency analysis accepts no other use. */
  public boolean isInOwnCode() {
    return kind() == Kind.OWN_CODE || kind() == Kind.OWN_TESTS;
  }

  /** Whether onlyOwnUses lists such a need, and does not write it. */
  public boolean isOfLibraries() {
    return EnumSet.of(
            Kind.OTHER_ARTIFACT,
            Kind.SERVICE,
            Kind.UNKNOWN_USE,
            Kind.RESOURCES,
            Kind.VERSION,
            Kind.ONLY_COPY,
            Kind.SECOND_COPY,
            Kind.BUNDLED_CODE)
        .contains(kind());
  }

  /** Serves both, and is explained by the one with the wider scope. */
  public Need and(Need other) {
    Need wider = Scopes.covers(scope(), other.scope()) ? this : other;
    return of(
        wider.kind(),
        Scopes.union(scope(), other.scope()),
        wider.subject(),
        passedOn() || other.passedOn(),
        bySibling() != null ? bySibling() : other.bySibling());
  }
}
