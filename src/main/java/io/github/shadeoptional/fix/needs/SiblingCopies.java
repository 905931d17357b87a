package io.github.shadeoptional.fix.needs;

import static java.util.Collections.emptyList;
import static java.util.Collections.emptyMap;
import static java.util.Collections.emptySet;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import io.github.shadeoptional.bundler.jar.Execution;
import io.github.shadeoptional.bundler.jar.Rewrite;
import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.graph.Resolved;
import io.github.shadeoptional.prediction.ModuleBuild;
import io.github.shadeoptional.reactor.Reactor;
import io.github.shadeoptional.reactor.ReactorModule;
import io.github.shadeoptional.reactor.Scopes;
import io.github.shadeoptional.usage.Code;
import io.github.shadeoptional.usage.CodeIndex;
import java.util.ArrayList;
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
            Lists.filter(execution.rewrite.trims, trim -> !trim.appliesTo.test(library)));
    List<Copy> copies = new ArrayList<>();
    for (Resolved taken : build.contents(execution)) {
      in(taken, library).forEach(copy -> copies.add(copy.through(onSiblingOnly, taken.key())));
    }
    return copies;
  }

  private Map<ArtifactKey, List<Copy>> contents(ModuleBuild sibling) {
    Map<ArtifactKey, List<Copy>> known = contents.get(sibling);
    if (known != null) {
      return known;
    }
    List<Copy> all = new ArrayList<>();
    for (Execution execution : sibling.jars.intoMainJar()) {
      all.replaceAll(copy -> copy.through(execution.rewrite, sibling.module.coordinates.key()));
      for (Resolved taken : sibling.contents(execution)) {
        all.add(
            Copy.of(taken.coordinates(), sibling, emptyList())
                .through(execution.rewrite, taken.key()));
        for (List<Copy> inner : builderOf(taken).map(this::contents).orElse(emptyMap()).values()) {
          inner.forEach(copy -> all.add(copy.through(execution.rewrite, taken.key())));
        }
      }
    }
    known = all.stream().collect(groupingBy(copy -> copy.library().key()));
    contents.put(sibling, known);
    return known;
  }

  /** Whether one of the copies is the library, class for class. */
  public boolean haveAllOf(Coordinates library, List<Copy> copies) {
    return copies.stream()
        .anyMatch(
            copy ->
                copy.library().equals(library)
                    && (copy.changes().isEmpty()
                        || classesOf(copy)
                            .map(all -> survivors(copy).size() == all.size())
                            .orElse(false)));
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
}
