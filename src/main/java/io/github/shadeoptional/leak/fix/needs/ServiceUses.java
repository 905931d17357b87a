package io.github.shadeoptional.leak.fix.needs;

import static java.util.Arrays.asList;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.leak.usage.Code;
import io.github.shadeoptional.linker.program.JdkServices;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.reactor.Scopes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Tells whether a library provides a service that is loaded, and whose interface stays. */
final class ServiceUses {
  private final SiblingCopies copies;
  private final ModuleStates states;
  private final ArtifactUses artifacts;
  private final OwnCode own;

  ServiceUses(SiblingCopies copies, ModuleStates states, ArtifactUses artifacts, OwnCode own) {
    this.copies = copies;
    this.states = states;
    this.artifacts = artifacts;
    this.own = own;
  }

  /** {@code held} are the library's copies, which may go on providing the service. */
  Optional<Need> find(Loss loss, List<Copy> held) {
    List<Need> found = new ArrayList<>();
    for (String name :
        loss.jar.servicesLosing(
            (service, provider) ->
                held.stream()
                    .anyMatch(
                        copy ->
                            copies.provides(copy, service, provider)
                                || isUnwanted(copy, service)))) {
      artifacts
          .reach(ReachedClasses.Steps.CALLS_AND_STRINGS)
          .scopeOfLoading(name)
          .ifPresent(
              loading ->
                  scopesWith(name, loss)
                      .forEach(
                          scope ->
                              found.add(
                                  Need.of(
                                      Need.Kind.SERVICE,
                                      Scopes.intersection(
                                          loss.library.scope, Scopes.intersection(scope, loading)),
                                      Words.javaName(name)))));
    }
    return found.stream().reduce(Need::and);
  }

  /** The sibling's word counts, unless the module itself loads the service. */
  private boolean isUnwanted(Copy copy, String service) {
    Set<String> loading = new HashSet<>(asList(service, "java/util/ServiceLoader"));
    return copies.withdraws(copy, service) && !own.names(loading).equals(loading);
  }

  /** The scopes in which the service's interface stays on the class path. */
  private List<String> scopesWith(String service, Loss loss) {
    List<Resolved> homes =
        Lists.filter(
            states.unreduced.tree().nodes(),
            each -> artifacts.codeOf(each).orElse(Code.NONE).classes.contains(service));
    if (homes.isEmpty() || JdkServices.isLoadedByJdk(service)) {
      // It is the JDK's, or the module's own.
      return singletonList(Scopes.COMPILE);
    }
    List<String> scopes = new ArrayList<>();
    for (Resolved api : homes) {
      Resolved stays = api.key().equals(loss.library.key()) ? null : loss.now.tree().get(api.key());
      if (stays != null) {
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
}
