package io.github.shadeoptional.fix;

import static java.util.Arrays.asList;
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
import io.github.shadeoptional.prediction.ReactorBuild;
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
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Tells what a sibling's jar holds of a library, and which of its classes keep their names. */
final class Copies {
  /** One library inside one sibling's main jar. */
  static final class Copy {
    final Coordinates library;

    /** The module that takes it from the library's own jar. */
    final ModuleBuild holder;

    /** Each tests whether the path of a class file is moved or left out on the way. */
    final List<Predicate<String>> changes;

    Copy(Coordinates library, ModuleBuild holder, List<Predicate<String>> changes) {
      this.library = library;
      this.holder = holder;
      this.changes = changes;
    }

    /** {@code container} is the artifact in which the execution meets the library's classes. */
    Copy through(Rewrite rewrite, ArtifactKey container) {
      List<Predicate<String>> more = new ArrayList<>(changes);
      more.addAll(rewrite.relocations);
      rewrite.trims.stream()
          .filter(trim -> trim.appliesTo.test(container))
          .forEach(trim -> more.add(trim.drops));
      return new Copy(library, holder, more);
    }

    /**
     * A relocated provider still serves, if its service file follows it and the interface stays.
     */
    boolean provides(String service, String provider) {
      for (Predicate<String> change : changes) {
        boolean isRelocation = change instanceof Rewrite.Relocation;
        boolean isFollowed = isRelocation && ((Rewrite.Relocation) change).renamesServices;
        if ((change.test(provider + ".class") && !isFollowed)
            || (isRelocation && change.test(service + ".class"))) {
          return false;
        }
      }
      return true;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Copy
          && library.equals(((Copy) other).library)
          && holder.equals(((Copy) other).holder)
          && changes.equals(((Copy) other).changes);
    }

    @Override
    public int hashCode() {
      return 31 * library.hashCode() + changes.hashCode();
    }
  }

  private final Map<Copy, Set<String>> survivors = new HashMap<>();
  private final Map<List<Object>, Set<String>> missing = new HashMap<>();
  private final ReactorBuild builds;
  private final CodeIndex code;
  private final Function<ReactorModule, ModuleBuild> asWritten;
  private final Function<ReactorModule, ModuleBuild> asEdited;
  private final Map<ModuleBuild, Map<ArtifactKey, List<Copy>>> contents = new HashMap<>();

  final JarNeeds jarNeeds;

  /** For the modules as written. */
  Copies(ReactorBuild builds, Function<ReactorModule, ModuleBuild> asWritten) {
    this(builds, asWritten, asWritten, null);
  }

  /** For the modules as they are being edited. */
  Copies after(Function<ReactorModule, ModuleBuild> edited) {
    return new Copies(builds, asWritten, edited, jarNeeds);
  }

  private Copies(
      ReactorBuild builds,
      Function<ReactorModule, ModuleBuild> asWritten,
      Function<ReactorModule, ModuleBuild> asEdited,
      @Nullable JarNeeds known) {
    this.builds = builds;
    this.code = builds.code;
    this.asWritten = asWritten;
    this.asEdited = asEdited;
    this.jarNeeds = known != null ? known : new JarNeeds(code, this);
  }

  ModuleBuild asWritten(ReactorModule sibling) {
    return asWritten.apply(sibling);
  }

  /** The module whose main jar a dependency is. */
  Optional<ModuleBuild> builderOf(Resolved dependency) {
    return dependency.key().classifier.isEmpty() && !dependency.key().isPom()
        ? builds.reactor.find(dependency.coordinates()).map(asEdited)
        : Optional.empty();
  }

  List<Copy> in(Resolved dependency, ArtifactKey library) {
    return builderOf(dependency).map(sibling -> inMainJar(sibling, library)).orElse(emptyList());
  }

  List<Copy> onClassPath(ModuleBuild build, ArtifactKey library, String scope) {
    return build.tree().nodes().stream()
        .filter(node -> Scopes.covers(node.scope, scope))
        .flatMap(node -> in(node, library).stream())
        .collect(toList());
  }

  List<Copy> inMainJar(ModuleBuild module, ArtifactKey library) {
    return contents(module).getOrDefault(library, emptyList());
  }

  /** The copies that an execution takes along with its siblings' jars, as they arrive there. */
  List<Copy> takenBy(Execution execution, ModuleBuild build, ArtifactKey library) {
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
      all.replaceAll(copy -> copy.through(execution.rewrite, sibling.module.coordinates.key));
      for (Resolved taken : sibling.contents(execution)) {
        all.add(
            new Copy(taken.coordinates(), sibling, emptyList())
                .through(execution.rewrite, taken.key()));
        for (List<Copy> inner : builderOf(taken).map(this::contents).orElse(emptyMap()).values()) {
          inner.forEach(copy -> all.add(copy.through(execution.rewrite, taken.key())));
        }
      }
    }
    known = all.stream().collect(groupingBy(copy -> copy.library.key));
    contents.put(sibling, known);
    return known;
  }

  /** Whether one of the copies is the library, class for class. */
  boolean haveAllOf(Coordinates library, List<Copy> copies) {
    return copies.stream()
        .anyMatch(
            copy ->
                copy.library.equals(library)
                    && (copy.changes.isEmpty()
                        || classesOf(copy)
                            .map(all -> survivors(copy).size() == all.size())
                            .orElse(false)));
  }

  /** The names of a library that none of these copies answers. */
  Set<String> missingFrom(List<Copy> held, Code library) {
    return held.isEmpty()
        ? library.names()
        : missing.computeIfAbsent(
            asList(held, library), unused -> library.namesWithout(classesIn(held, library)));
  }

  /** The classes that these copies of a library hold under their own names. */
  Set<String> classesIn(List<Copy> held, Code library) {
    Set<String> present = new HashSet<>();
    for (Copy copy : held) {
      present.addAll(survivors(copy));
      // A module that filters a class out often has its own in that place.
      present.addAll(Code.common(library.classes, code.main(copy.holder.module).classes));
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
    return code.of(copy.library, copy.holder.module).map(library -> library.classes);
  }

  private static boolean survives(Copy copy, String className) {
    String path = className + ".class";
    return copy.changes.stream().noneMatch(change -> change.test(path));
  }
}
