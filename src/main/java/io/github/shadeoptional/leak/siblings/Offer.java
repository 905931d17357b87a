package io.github.shadeoptional.leak.siblings;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.project.reactor.Scopes;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.apache.maven.model.Dependency;

/** Works out the dependencies that siblings are to find in a module's model. */
final class Offer {
  private Offer() {}

  static List<Dependency> withoutFlags(
      List<Dependency> dependencies,
      Set<ArtifactKey> lifted,
      Function<Dependency, ArtifactKey> key) {
    return Lists.map(
        dependencies, each -> lifted.contains(key.apply(each)) ? flagged(each, false) : each);
  }

  /**
   * Passes on what is offered, in its order. The module's other dependencies stay as optional ones,
   * so that an aggregator goal still finds the module's own class path.
   */
  static List<Dependency> merge(
      List<Dependency> written, List<Dependency> offered, Function<Dependency, ArtifactKey> key) {
    List<Dependency> passedOn = Lists.filter(offered, Offer::isPassedOn);
    Set<ArtifactKey> keys = Lists.mapToSet(passedOn, key);
    Iterator<Dependency> next = passedOn.iterator();
    List<Dependency> merged = new ArrayList<>();
    for (Dependency each : written) {
      if (!keys.contains(key.apply(each))) {
        merged.add(isPassedOn(each) ? flagged(each, true) : each);
      } else if (next.hasNext()) {
        merged.add(next.next());
      }
    }
    next.forEachRemaining(merged::add);
    return merged;
  }

  static boolean isPassedOn(Dependency dependency) {
    return !dependency.isOptional()
        && Scopes.isPassedOn(Objects.toString(dependency.getScope(), Scopes.COMPILE));
  }

  private static Dependency flagged(Dependency dependency, boolean optional) {
    Dependency copy = dependency.clone();
    copy.setOptional(optional);
    return copy;
  }
}
