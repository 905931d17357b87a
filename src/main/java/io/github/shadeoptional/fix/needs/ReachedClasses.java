package io.github.shadeoptional.fix.needs;

import static java.util.Arrays.asList;
import static java.util.Collections.disjoint;
import static java.util.Collections.emptyList;
import static java.util.Collections.singleton;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.reactor.Scopes;
import io.github.shadeoptional.usage.ClassUses;
import io.github.shadeoptional.usage.Code;
import io.github.shadeoptional.usage.Reachability;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a module's code comes to on its class path, as that is without any bundling. */
final class ReachedClasses {
  /** What leads from a library's class to the next. */
  enum Steps {
    CALLS,
    CALLS_AND_STRINGS
  }

  /** Each artifact's classes that are reached. */
  private final Map<Code, List<String>> fromMain = new HashMap<>();

  private final Map<Code, List<String>> fromTests = new HashMap<>();
  private final Set<String> loadedByMain = new HashSet<>();
  private final Set<String> loadedByTests = new HashSet<>();

  /**
   * {@code whole} are the artifacts of which any class may run. By {@code oldNames}, code that
   * names a relocated class leads to the original.
   */
  ReachedClasses(
      Code main,
      Code tests,
      List<Code> classPath,
      List<Code> whole,
      Map<String, String> oldNames,
      Steps steps) {
    List<Code> all = Lists.concat(asList(main, tests), classPath);
    Map<String, Code> owners = new HashMap<>();
    Map<String, List<String>> providers = new HashMap<>();
    for (Code code : all) {
      code.classes.forEach(name -> owners.putIfAbsent(name, code));
      code.providers()
          .forEach((service, its) -> providers.merge(service, new ArrayList<>(its), Lists::concat));
    }
    Reachability reachable =
        new Reachability(
            new Reachability.Program() {
              @Override
              public @Nullable ClassUses usesOf(String className) {
                Code owner = owners.get(className);
                String old = oldNames.get(className);
                return owner != null
                    ? owner.usesOf(className)
                    : old == null ? null : ClassUses.ofNames(singleton(old));
              }

              @Override
              public Collection<String> providersOf(String service) {
                return providers.getOrDefault(service, emptyList());
              }

              @Override
              public boolean mayBeService(String className) {
                return providers.containsKey(className);
              }
            },
            steps == Steps.CALLS ? ClassUses::certain : ClassUses::all);
    List<String> roots =
        Lists.concat(
            startOf(main),
            Lists.concat(
                Lists.flatMap(whole, code -> code.classes),
                Lists.flatMap(classPath, Code::namedInResources)));
    reachable.from(roots, Lists.flatMap(all, Code::servicesLoadedAnyway));
    int byMain = reachable.reached().size();
    loadedByMain.addAll(Lists.filter(providers.keySet(), reachable::isLoaded));
    reachable.from(startOf(tests), emptyList());
    loadedByTests.addAll(Lists.filter(providers.keySet(), reachable::isLoaded));
    int position = 0;
    for (String name : reachable.reached()) {
      (position++ < byMain ? fromMain : fromTests)
          .computeIfAbsent(owners.getOrDefault(name, Code.NONE), unused -> new ArrayList<>())
          .add(name);
    }
  }

  private static List<String> startOf(Code own) {
    return Lists.concat(own.classes, own.references());
  }

  /** The scope in which a reached class of the user refers to one of the names. */
  Optional<String> scopeOfUse(Code user, Set<String> names) {
    if (!disjoint(names, user.namedInResources())
        || user.refersTo(names, fromMain.getOrDefault(user, emptyList()))) {
      return Optional.of(Scopes.COMPILE);
    }
    return Optional.of(Scopes.TEST)
        .filter(unused -> user.refersTo(names, fromTests.getOrDefault(user, emptyList())));
  }

  Optional<String> scopeOfLoading(String service) {
    return loadedByMain.contains(service)
        ? Optional.of(Scopes.COMPILE)
        : Optional.of(Scopes.TEST).filter(unused -> loadedByTests.contains(service));
  }
}
