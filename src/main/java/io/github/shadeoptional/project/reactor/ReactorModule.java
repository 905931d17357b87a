package io.github.shadeoptional.project.reactor;

import static java.util.Collections.unmodifiableList;

import com.google.auto.value.AutoValue;
import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** A module of the reactor, as its author wrote it or with other dependencies to try out. */
public final class ReactorModule {
  public final Coordinates coordinates;
  public final Location pom;

  /** In Maven's order, which decides between versions: own, own profiles', inherited. */
  public final List<Declaration> declarations;

  /**
   * What consumers find in its POM even if shade empties the list of dependencies: the parent's
   * declarations, and those of profiles that activate themselves.
   */
  public final Supplier<List<Declaration>> irreducible;

  /** Looks up the entry of the effective dependencyManagement. */
  public final Function<ArtifactKey, Optional<Declaration>> management;

  public ReactorModule(
      Coordinates coordinates,
      Location pom,
      List<Declaration> declarations,
      Supplier<List<Declaration>> irreducible,
      Function<ArtifactKey, Optional<Declaration>> management) {
    this.coordinates = coordinates;
    this.pom = pom;
    this.declarations = unmodifiableList(new ArrayList<>(declarations));
    this.irreducible = irreducible;
    this.management = management;
  }

  public String id() {
    return coordinates.pomId();
  }

  public String name() {
    return coordinates.key().artifactId;
  }

  public ReactorModule declaring(List<Declaration> others) {
    return new ReactorModule(coordinates, pom, others, irreducible, management);
  }

  /** The module once these declarations, its own or a parent's, have the flag. */
  public ReactorModule flagging(Set<Location> flagged) {
    UnaryOperator<List<Declaration>> flag =
        all -> Lists.map(all, each -> flagged.contains(each.location) ? each.asOptional() : each);
    return declarations.stream().noneMatch(each -> flagged.contains(each.location))
        ? this
        : new ReactorModule(
            coordinates,
            pom,
            flag.apply(declarations),
            () -> flag.apply(irreducible.get()),
            management);
  }

  public Optional<Declaration> declarationOf(ArtifactKey key) {
    return Lists.first(declarations, each -> each.key().equals(key));
  }

  /** The declarations that a consumer sees. */
  public List<Declaration> passedOn() {
    return Lists.filter(declarations, Declaration::reachesConsumers);
  }

  /** What tells one state of a module from another, for caches. */
  @AutoValue
  public abstract static class State {

    public abstract String id();

    public abstract List<Declaration> declarations();

    public static State of(String id, List<Declaration> declarations) {
      return new AutoValue_ReactorModule_State(id, declarations);
    }
  }

  public State state() {
    return State.of(id(), declarations);
  }
}
