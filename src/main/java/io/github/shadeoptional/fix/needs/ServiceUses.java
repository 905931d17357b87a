package io.github.shadeoptional.fix.needs;

import static java.util.Collections.singleton;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.graph.Resolved;
import io.github.shadeoptional.reactor.Scopes;
import io.github.shadeoptional.usage.Code;
import io.github.shadeoptional.usage.ServiceFiles;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Tells whether a library provides a service that the JDK, or an artifact that stays, may load. */
final class ServiceUses {
  private final SiblingCopies copies;
  private final ModuleStates states;
  private final ArtifactUses artifacts;

  ServiceUses(SiblingCopies copies, ModuleStates states, ArtifactUses artifacts) {
    this.copies = copies;
    this.states = states;
    this.artifacts = artifacts;
  }

  /** {@code held} are the library's copies, which may go on providing the service. */
  Optional<Need> find(Loss loss, List<Copy> held) {
    List<Need> found = new ArrayList<>();
    for (String name :
        loss.jar.servicesLosing(
            (service, provider) ->
                held.stream().anyMatch(copy -> copy.provides(service, provider)))) {
      scopesWith(name, loss)
          .forEach(
              scope ->
                  found.add(
                      Need.of(
                          Need.Kind.SERVICE,
                          Scopes.intersection(loss.library.scope, scope),
                          name.replace('/', '.'))));
    }
    return found.stream().reduce(Need::and);
  }

  /** The scopes in which the service's interface stays on the class path. */
  private List<String> scopesWith(String service, Loss loss) {
    if (ServiceFiles.isLoadedByJdk(service)) {
      return singletonList(Scopes.COMPILE);
    }
    List<String> scopes = new ArrayList<>();
    for (Resolved api : beneath(loss.library)) {
      Resolved stays = api.key().equals(loss.library.key()) ? null : loss.now.tree().get(api.key());
      if (stays != null
          && artifacts.codeOf(stays).map(jar -> jar.classes.contains(service)).orElse(true)) {
        scopes.add(stays.scope);
      }
      for (Resolved holder : loss.now.tree().nodes()) {
        if (copies.classesIn(copies.in(holder, api.key()), Code.NONE).contains(service)) {
          scopes.add(holder.scope);
        }
      }
    }
    return scopes;
  }

  /** A provider is compiled against its interface, so its POM leads there. Other jars stay shut. */
  private List<Resolved> beneath(Resolved provider) {
    List<Resolved> found = new ArrayList<>(singletonList(provider));
    Set<ArtifactKey> seen = new HashSet<>(singleton(provider.key()));
    for (int i = 0; i < found.size(); i++) {
      for (ArtifactKey named : new TreeSet<>(artifacts.namedBy(found.get(i)).keySet())) {
        Resolved had = states.had(named);
        if (had != null && seen.add(named)) {
          found.add(had);
        }
      }
    }
    return found;
  }
}
