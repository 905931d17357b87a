package io.github.shadeoptional.project.reactor;

import static java.util.Collections.unmodifiableList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Location;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code <dependency>} of a module's effective POM, after dependencyManagement. */
public final class Declaration {
  /** Where a declaration stands, seen from the module. */
  public enum Origin {
    OWN,
    OWN_PROFILE,
    INHERITED
  }

  /** The version is as declared, so it may be a range. */
  public final Coordinates coordinates;

  public final String scope;
  public final boolean optional;
  public final List<Exclusion> exclusions;
  public final @Nullable String systemPath;
  public final Origin origin;
  public final Location location;

  public Declaration(
      Coordinates coordinates,
      String scope,
      boolean optional,
      List<Exclusion> exclusions,
      @Nullable String systemPath,
      Origin origin,
      Location location) {
    this.coordinates = coordinates;
    this.scope = scope;
    this.optional = optional;
    this.exclusions = unmodifiableList(new ArrayList<>(exclusions));
    this.systemPath = systemPath;
    this.origin = origin;
    this.location = location;
  }

  public ArtifactKey key() {
    return coordinates.key();
  }

  public boolean reachesConsumers() {
    return !optional && Scopes.isPassedOn(scope);
  }

  public Declaration asOptional() {
    return withFlag(true);
  }

  public Declaration withFlag(boolean flag) {
    return new Declaration(coordinates, scope, flag, exclusions, systemPath, origin, location);
  }

  /** With these exclusions in place of its own. */
  public Declaration excluding(Collection<Exclusion> others) {
    return new Declaration(
        coordinates, scope, optional, new ArrayList<>(others), systemPath, origin, location);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    Declaration that = other instanceof Declaration ? (Declaration) other : null;
    return that != null
        && coordinates.equals(that.coordinates)
        && key().type.equals(that.key().type)
        && scope.equals(that.scope)
        && optional == that.optional
        && exclusions.equals(that.exclusions)
        && origin == that.origin
        && location.equals(that.location);
  }

  @Override
  public int hashCode() {
    return 31 * coordinates.hashCode() + Boolean.hashCode(optional);
  }

  @Override
  public String toString() {
    return coordinates + ":" + scope + (optional ? "?" : "") + exclusions;
  }

  public Declaration at(Location other) {
    return new Declaration(coordinates, scope, optional, exclusions, systemPath, origin, other);
  }
}
