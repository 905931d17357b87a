package io.github.shadeoptional.leak.fix.needs;

import static java.util.Arrays.asList;
import static java.util.Collections.disjoint;
import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.leak.usage.Code;
import io.github.shadeoptional.leak.usage.ReferenceKind;
import io.github.shadeoptional.linker.classes.ClassUses;
import io.github.shadeoptional.linker.program.PossibleReach;
import io.github.shadeoptional.project.reactor.Scopes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What a module's code may come to on its class path, as that is without any bundling. */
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

  /** For each artifact, the names outside it to which its reached classes refer. */
  private final Map<Code, Set<String>> namedFromMain = new HashMap<>();

  private final Map<Code, Set<String>> namedFromTests = new HashMap<>();

  /**
   * {@code whole} are the artifacts of which any class may run. By {@code oldNames}, code that
   * names a relocated class leads to the original.
   */
  ReachedClasses(
      Code main,
      Code tests,
      List<Code> classPath,
      List<Code> whole,
      List<Map<String, String>> oldNames,
      Steps steps) {
    List<Code> all = Lists.concat(asList(main, tests), classPath);
    CodePath path = new CodePath(all, oldNames);
    PossibleReach reach =
        new PossibleReach(path, steps == Steps.CALLS ? ClassUses::withoutStrings : ClassUses::all);

    List<String> roots = startOf(main);
    whole.forEach(code -> roots.addAll(code.classes));
    classPath.forEach(code -> roots.addAll(code.namedInResources()));
    reach.from(roots, Lists.flatMap(all, Code::servicesLoadedAnyway));
    int byMain = reach.reached().size();
    loadedByMain.addAll(Lists.filter(path.services(), reach::isLoaded));

    reach.from(startOf(tests), emptyList());
    loadedByTests.addAll(Lists.filter(path.services(), reach::isLoaded));

    int position = 0;
    for (String name : reach.reached()) {
      Map<Code, List<String>> reached = position++ < byMain ? fromMain : fromTests;
      reached.computeIfAbsent(path.ownerOf(name), unused -> new ArrayList<>()).add(name);
    }
  }

  private static List<String> startOf(Code own) {
    return Lists.concat(own.classes, own.references());
  }

  /** The names of a library to which reached classes of the user refer, in any scope. */
  Set<String> namesUsed(Code user, Code library) {
    Set<String> byMain = Code.common(library.names(), namedFromMain(user));
    Set<String> byTests = Code.common(library.names(), namedFromTests(user));
    return byTests.isEmpty() ? byMain : new HashSet<>(Lists.concat(byMain, byTests));
  }

  /** The scope in which a reached class of the user refers to one of the names. */
  Optional<String> scopeOfUse(Code user, Set<String> names) {
    if (!disjoint(names, user.namedInResources())
        || !Code.common(names, namedFromMain(user)).isEmpty()) {
      return Optional.of(Scopes.COMPILE);
    }
    return Code.common(names, namedFromTests(user)).isEmpty()
        ? Optional.empty()
        : Optional.of(Scopes.TEST);
  }

  private Set<String> namedFromMain(Code user) {
    return namedFromMain.computeIfAbsent(
        user,
        unused -> user.referencesOf(fromMain.getOrDefault(user, emptyList()), ReferenceKind.ANY));
  }

  private Set<String> namedFromTests(Code user) {
    return namedFromTests.computeIfAbsent(
        user,
        unused -> user.referencesOf(fromTests.getOrDefault(user, emptyList()), ReferenceKind.ANY));
  }

  Optional<String> scopeOfLoading(String service) {
    if (loadedByMain.contains(service)) {
      return Optional.of(Scopes.COMPILE);
    }
    return loadedByTests.contains(service) ? Optional.of(Scopes.TEST) : Optional.empty();
  }
}
