package io.github.shadeoptional.leak.fix.needs;

import static java.util.Collections.emptySet;
import static java.util.stream.Collectors.toSet;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.leak.usage.Code;
import io.github.shadeoptional.leak.usage.CodeIndex;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.prediction.Bundled;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.Scopes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Tells by bytecode and sources what a module's jar needs of a library that it does not hold. */
final class JarNeeds {
  private final CodeIndex code;
  final SiblingCopies copies;
  private final Function<ReactorModule, ModuleBuild> asWritten;
  private final Map<String, Map<Coordinates, Set<String>>> used = new HashMap<>();

  /** {@code copies} sees all modules as written. */
  JarNeeds(CodeIndex code, SiblingCopies copies, Function<ReactorModule, ModuleBuild> asWritten) {
    this.asWritten = asWritten;
    this.code = code;
    this.copies = copies;
  }

  /** The names of the library to which the module's jar refers, and which it does not hold. */
  Set<String> namesUsed(ReactorModule module, Coordinates library, Code jar) {
    return namesUsed(asWritten.apply(module), library, jar);
  }

  /**
   * No bytecode shows whether data or native code is used, so a jar needs what its libraries bring.
   */
  boolean needsResources(ReactorModule module, Coordinates library) {
    ModuleBuild builder = asWritten.apply(module);
    return isOnClassPath(builder, library)
        && copies.inMainJar(builder, library.key()).isEmpty()
        && !builder.bundledAbove(library.key()).isEmpty();
  }

  private static boolean isOnClassPath(ModuleBuild builder, Coordinates library) {
    Resolved there = builder.tree().get(library.key());
    return there != null && !there.scope.equals(Scopes.TEST);
  }

  private Set<String> namesUsed(ModuleBuild builder, Coordinates library, Code jar) {
    return Lazy.in(
        used.computeIfAbsent(builder.module.id(), unused -> new HashMap<>()),
        library,
        () -> isOnClassPath(builder, library) ? findNames(builder, library, jar) : emptySet());
  }

  private Set<String> findNames(ModuleBuild builder, Coordinates library, Code jar) {
    Bundled own = builder.mainJar().get(library.key());
    boolean holdsIt = !copies.inMainJar(builder, library.key()).isEmpty();
    // A jar agrees with its own copy, unless a filter cuts into that.
    if (holdsIt && (own == null || own.by.rewrite.keepsAllClasses())) {
      return emptySet();
    }
    Set<String> sought =
        jar.names().stream()
            .filter(name -> own == null || own.by.rewrite.drops(own.key(), name + ".class"))
            .collect(toSet());
    Set<String> names = new HashSet<>();
    if (!sought.isEmpty()) {
      names.addAll(
          jar.isAnnotationJar()
              ? emptySet()
              : Code.common(sought, code.main(builder.module).references()));
      names.addAll(calledByBundled(builder, library.key(), sought));
      for (Bundled bundled : builder.mainJar().values()) {
        copies
            .builderOf(bundled.dependency)
            .ifPresent(inner -> names.addAll(Code.common(sought, namesUsed(inner, library, jar))));
      }
    }
    names.removeIf(name -> builder.jars.relocates(name) || jar.annotationsInSources.contains(name));
    return names;
  }

  /** All the names where a jar is not available. */
  Set<String> calledByBundled(ModuleBuild builder, ArtifactKey library, Set<String> names) {
    return builder.bundledAbove(library).stream()
        .filter(user -> !copies.builderOf(user.dependency).isPresent())
        .flatMap(
            user ->
                code
                    .of(user.dependency.coordinates(), builder.module)
                    .map(jar -> jar.referredAmong(names, user))
                    .orElse(names)
                    .stream())
        .collect(toSet());
  }
}
