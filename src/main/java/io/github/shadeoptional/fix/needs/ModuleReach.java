package io.github.shadeoptional.fix.needs;

import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;
import static java.util.Collections.emptySet;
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
final class ModuleReach {
  /** What leads from a library's class to the next. */
  enum Steps {
    CALLS,
    CALLS_AND_STRINGS
  }

  /** What each artifact's reached classes refer to outside it. */
  private final Map<Code, Set<String>> fromMain = new HashMap<>();

  private final Map<Code, Set<String>> fromTests = new HashMap<>();
  private final Set<String> loadedByMain = new HashSet<>();
  private final Set<String> loadedByTests = new HashSet<>();

  /**
   * {@code whole} are the artifacts of which any class may run. By {@code oldNames}, code that
   * names a relocated class leads to the original.
   */
  ModuleReach(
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
    Set<String> byMain = new HashSet<>(reachable.reached());
    loadedByMain.addAll(Lists.filter(providers.keySet(), reachable::isLoaded));
    reachable.from(startOf(tests), emptyList());
    loadedByTests.addAll(Lists.filter(providers.keySet(), reachable::isLoaded));
    for (String name : reachable.reached()) {
      Code owner = owners.get(name);
      ClassUses uses = owner == null ? null : owner.usesOf(name);
      if (owner != null && uses != null) {
        (byMain.contains(name) ? fromMain : fromTests)
            .computeIfAbsent(owner, unused -> new HashSet<>())
            .addAll(
                Lists.filter(
                    uses.all(),
                    each ->
                        !owner.classes.contains(each)
                            && (owners.containsKey(each) || each.endsWith("*"))));
      }
    }
    classPath.forEach(
        code ->
            fromMain
                .computeIfAbsent(code, unused -> new HashSet<>())
                .addAll(code.namedInResources()));
  }

  private static List<String> startOf(Code own) {
    return Lists.concat(own.classes, own.references());
  }

  /** The scope in which a reached class of the user refers to one of the names. */
  Optional<String> scopeOfUse(Code user, Set<String> names) {
    return scope(
        !Code.common(fromMain.getOrDefault(user, emptySet()), names).isEmpty(),
        !Code.common(fromTests.getOrDefault(user, emptySet()), names).isEmpty());
  }

  Optional<String> scopeOfLoading(String service) {
    return scope(loadedByMain.contains(service), loadedByTests.contains(service));
  }

  private static Optional<String> scope(boolean byMain, boolean byTests) {
    return byMain
        ? Optional.of(Scopes.COMPILE)
        : byTests ? Optional.of(Scopes.TEST) : Optional.empty();
  }
}
