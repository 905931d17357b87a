package io.github.shadeoptional.leak.fix.needs;

import static java.util.Collections.emptyList;
import static java.util.Collections.emptyMap;
import static java.util.Collections.emptySet;
import static java.util.Collections.singleton;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.leak.usage.Code;
import io.github.shadeoptional.leak.usage.CodeIndex;
import io.github.shadeoptional.linker.archive.FileKinds;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.bundler.jar.Rewrite;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.reactor.Reactor;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.Scopes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Tells what a sibling's jar holds of a library, and which of its classes keep their names. */
public final class SiblingCopies {

  private final Map<Copy, Set<String>> survivors = new HashMap<>();
  private final Map<Code, Map<List<Copy>, Set<String>>> missing = new HashMap<>();
  private final Map<ModuleBuild, Map<ArtifactKey, List<Copy>>> contents = new HashMap<>();
  private final Map<Copy, Map<String, String>> oldNames = new HashMap<>();
  private final Set<String> entered = new HashSet<>();
  private final Reactor reactor;
  private final CodeIndex code;
  private final Function<ReactorModule, ModuleBuild> states;

  SiblingCopies(Reactor reactor, CodeIndex code, Function<ReactorModule, ModuleBuild> states) {
    this.reactor = reactor;
    this.code = code;
    this.states = states;
  }

  /** The module whose main jar a dependency is. */
  Optional<ModuleBuild> builderOf(Resolved dependency) {
    return dependency.key().classifier.isEmpty() && !dependency.key().isPom()
        ? reactor.find(dependency.coordinates()).map(states)
        : Optional.empty();
  }

  List<Copy> in(Resolved dependency, ArtifactKey library) {
    return builderOf(dependency).map(sibling -> inMainJar(sibling, library)).orElse(emptyList());
  }

  public List<Copy> onClassPath(ModuleBuild build, ArtifactKey library, String scope) {
    return build.tree().nodes().stream()
        .filter(node -> Scopes.covers(node.scope, scope))
        .flatMap(node -> in(node, library).stream())
        .collect(toList());
  }

  public List<Copy> inMainJar(ModuleBuild module, ArtifactKey library) {
    return contents(module).getOrDefault(library, emptyList());
  }

  /** The copies that an execution takes along with its siblings' jars, as they arrive there. */
  public List<Copy> takenBy(Execution execution, ModuleBuild build, ArtifactKey library) {
    // A filter that the library met as well has never let those classes in.
    Rewrite onSiblingOnly =
        new Rewrite(
            emptyList(),
            Lists.filter(execution.rewrite.filters, filter -> !filter.appliesTo(library)),
            false,
            null);
    List<Copy> copies = new ArrayList<>();
    for (Resolved taken : build.contents(execution)) {
      in(taken, library).forEach(copy -> copies.add(copy.through(onSiblingOnly, taken.key())));
    }
    return copies;
  }

  private Map<ArtifactKey, List<Copy>> contents(ModuleBuild sibling) {
    return Lazy.in(contents, sibling, () -> withoutCycle(sibling));
  }

  private Map<ArtifactKey, List<Copy>> withoutCycle(ModuleBuild sibling) {
    if (!entered.add(sibling.module.id())) {
      throw new CannotJudgeException(
          sibling.module.name() + " bundles itself, by way of a library that depends on it.");
    }
    try {
      return findContents(sibling);
    } finally {
      entered.remove(sibling.module.id());
    }
  }

  private Map<ArtifactKey, List<Copy>> findContents(ModuleBuild sibling) {
    List<Copy> all = new ArrayList<>();
    for (Execution execution : sibling.jars.intoMainJar()) {
      all.replaceAll(copy -> copy.through(sibling, execution, sibling.module.coordinates.key()));
      for (Resolved taken : sibling.contents(execution)) {
        all.add(
            Copy.of(taken.coordinates(), sibling, emptyList(), emptyList())
                .through(sibling, execution, taken.key()));
        for (List<Copy> inner : builderOf(taken).map(this::contents).orElse(emptyMap()).values()) {
          inner.forEach(copy -> all.add(copy.through(sibling, execution, taken.key())));
        }
      }
    }
    return Lists.group(all, copy -> copy.library().key());
  }

  /** Whether one of the copies is the library, class for class and provider for provider. */
  public boolean haveAllOf(Coordinates library, List<Copy> copies) {
    return copies.stream().anyMatch(copy -> copy.library().equals(library) && isWhole(copy));
  }

  private boolean isWhole(Copy copy) {
    return code.of(copy.library(), copy.holder().module)
        .map(
            jar ->
                (copy.changes().isEmpty() || survivors(copy).size() == jar.classes.size())
                    && jar.servicesLosing((service, provider) -> provides(copy, service, provider))
                        .isEmpty())
        .orElse(copy.changes().isEmpty());
  }

  List<Copy> allIn(Resolved dependency) {
    return builderOf(dependency)
        .map(sibling -> Lists.<List<Copy>, Copy>flatMap(contents(sibling).values(), each -> each))
        .orElse(emptyList());
  }

  /** A relocated provider still serves, if its service file follows it and the interface stays. */
  boolean provides(Copy copy, String service, String provider) {
    for (Copy.Passage passage : copy.passages()) {
      Rewrite rewrite = passage.execution().rewrite;
      boolean isGone =
          rewrite.relocates(service + ".class")
              || rewrite.drops(passage.container(), FileKinds.serviceFileOf(service));
      if (isGone
          || (!rewrite.mergesServices()
              && (rewrite.relocates(provider + ".class") || isOverwritten(passage, service)))) {
        return false;
      }
    }
    return copy.changes().stream()
        .noneMatch(
            change -> !(change instanceof Rewrite.Relocation) && change.test(provider + ".class"));
  }

  /**
   * Whether a filter singles out the service's file, as it does to keep a provider from loading.
   */
  boolean withdraws(Copy copy, String service) {
    String file = FileKinds.serviceFileOf(service);
    for (Copy.Passage passage : copy.passages()) {
      if (passage.execution().rewrite.filters.stream()
          .anyMatch(filter -> filter.singlesOutService(passage.container(), file))) {
        return true;
      }
    }
    return false;
  }

  /** Of several files with one name, shade keeps the first. With another bundler, any may win. */
  private boolean isOverwritten(Copy.Passage passage, String service) {
    ReactorModule module = passage.sibling().module;
    if (passage.container().equals(module.coordinates.key())) {
      return false;
    }
    for (Resolved other : passage.sibling().contents(passage.execution())) {
      if (other.key().equals(passage.container())) {
        if (passage.execution().id.plugin.equals("maven-shade-plugin")) {
          break;
        }
      } else if (Lists.concat(
              singleton(other.coordinates()), Lists.map(allIn(other), Copy::library))
          .stream()
          .anyMatch(
              each -> code.of(each, module).orElse(Code.NONE).providers().containsKey(service))) {
        return true;
      }
    }
    return code.main(module).providers().containsKey(service);
  }

  /** The names of a library that none of these copies answers. */
  public Set<String> missingFrom(List<Copy> held, Code library) {
    return held.isEmpty()
        ? library.names()
        : missing
            .computeIfAbsent(library, unused -> new HashMap<>())
            .computeIfAbsent(held, unused -> library.namesWithout(classesIn(held, library)));
  }

  /** The classes that these copies of a library hold under their own names. */
  Set<String> classesIn(List<Copy> held, Code library) {
    Set<String> present = new HashSet<>();
    for (Copy copy : held) {
      present.addAll(survivors(copy));
      // A module that filters a class out often has its own in that place.
      present.addAll(Code.common(library.classes, code.main(copy.holder().module).classes));
    }
    return present;
  }

  private Set<String> survivors(Copy copy) {
    return survivors.computeIfAbsent(
        copy,
        unused ->
            classesOf(copy).orElse(emptySet()).stream()
                .filter(name -> survives(copy, name))
                .collect(toSet()));
  }

  private Optional<Set<String>> classesOf(Copy copy) {
    return code.of(copy.library(), copy.holder().module).map(library -> library.classes);
  }

  private static boolean survives(Copy copy, String className) {
    String path = className + ".class";
    return copy.changes().stream().noneMatch(change -> change.test(path));
  }

  /** From the new name of each class of the copy that is relocated to its old one. */
  Map<String, String> oldNames(Copy copy) {
    return oldNames.computeIfAbsent(
        copy,
        unused -> {
          Map<String, String> found = new HashMap<>();
          for (String name :
              copy.changes().isEmpty()
                  ? Collections.<String>emptySet()
                  : classesOf(copy).orElse(emptySet())) {
            String renamed = name;
            for (Copy.Passage passage : copy.passages()) {
              renamed = passage.execution().rewrite.rename(renamed);
            }
            if (!renamed.equals(name)) {
              found.put(renamed, name);
            }
          }
          return found;
        });
  }
}
