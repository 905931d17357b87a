package io.github.shadeoptional.jar;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.jar.conventions.Convention;
import io.github.shadeoptional.jar.conventions.Conventions;
import io.github.shadeoptional.jar.needs.Provenance;
import io.github.shadeoptional.linker.program.ClassPath;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.linker.program.Linker;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.bundler.jar.Rewrite;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.prediction.BuiltFiles;
import io.github.shadeoptional.project.prediction.BuiltJar;
import io.github.shadeoptional.project.prediction.Bundled;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A jar under inspection: what it is made of, and what has made it. */
final class OpenJar {
  private static final Pattern NESTED = Pattern.compile("lib/[^/]+\\.jar");

  final BuiltJar built;
  final ModuleBuild build;
  final Dependencies dependencies;
  final ClassPathEntry content;

  /** The libraries that its executions select, whether any class of theirs gets through or not. */
  final List<ClassPathEntry> taken;

  /** The libraries that lie in it as jars, under lib. */
  final List<ClassPathEntry> nested = new ArrayList<>();

  final Map<String, ClassPathEntry> nestedByEntry = new HashMap<>();

  final JarSettings settings;

  /** The module's own classes, and its dependencies outside test scope. */
  final ClassPath before;

  final Provenance origins;

  private final BuiltFiles files;
  private final Map<ArtifactKey, Bundled> predicted;

  /** The module's other side jars, by their labels. */
  private final Supplier<Map<String, ClassPathEntry>> others;

  OpenJar(
      BuiltJar built,
      ModuleBuild build,
      Dependencies dependencies,
      BuiltFiles files,
      Linker linker,
      JarSettings settings) {
    this.files = files;
    this.settings = settings;
    this.built = built;
    this.build = build;
    this.dependencies = dependencies;
    content = linker.open(null, built.file);
    others = new Lazy<>(() -> openOthers(files, linker));
    predicted = build.bundledBy(built.executions);
    taken = dependencies.takenBy(built.executions);
    List<ClassPathEntry> ofBuild = dependencies.ofBuild();
    List<ClassPathEntry> own = ownFolders(files, linker);

    origins =
        new Provenance(
            content,
            own,
            Lists.concat(taken, dependencies.perhapsTakenBy(built.executions)),
            ofBuild,
            Lists.map(built.executions, execution -> execution.rewrite::rename),
            name -> files.hasSource(build.module, name));
    before =
        linker.classPath(
            Lists.concat(
                Lists.concat(own, ofBuild), Lists.concat(taken, origins.libraries().keySet())));
    for (String file : Lists.filter(content.files, each -> NESTED.matcher(each).matches())) {
      nested.add(
          Lists.first(ofBuild, library -> isCopyOf(library, file))
              .orElseGet(() -> linker.openNested(content, file, null)));
      nestedByEntry.put(file, nested.get(nested.size() - 1));
    }
  }

  /** The test classes count only for a jar that holds some of them. */
  private List<ClassPathEntry> ownFolders(BuiltFiles files, Linker linker) {
    List<ClassPathEntry> own = new ArrayList<>();
    files.classFolder(build.module, false).ifPresent(folder -> own.add(linker.open(null, folder)));
    if (!built.isMain) {
      files
          .classFolder(build.module, true)
          .map(folder -> linker.open(null, folder))
          .filter(
              tests ->
                  tests.classes().stream()
                      .anyMatch(
                          name ->
                              content.has(name) && own.stream().noneMatch(main -> main.has(name))))
          .ifPresent(own::add);
    }
    return own;
  }

  private Map<String, ClassPathEntry> openOthers(BuiltFiles files, Linker linker) {
    Map<String, ClassPathEntry> opened = new LinkedHashMap<>();
    for (BuiltJar other : files.jarsOf(build.module)) {
      if (!other.isMain && !other.file.equals(built.file)) {
        opened.put(other.label(build.module.coordinates.version()), linker.open(null, other.file));
      }
    }
    return opened;
  }

  /**
   * The side jar that is made to lie beside this one: it has the entry, and not the class that
   * needs it.
   */
  Optional<String> companionWith(String entry, String user) {
    for (Map.Entry<String, ClassPathEntry> other : others.get().entrySet()) {
      if (other.getValue().archive.has(entry) && !other.getValue().archive.has(user)) {
        return Optional.of(other.getKey());
      }
    }
    return Optional.empty();
  }

  private boolean isCopyOf(ClassPathEntry library, String nestedJar) {
    return nestedJar.contains(keyOf(library).artifactId)
        && library.archive.file.toFile().length() == content.archive.size(nestedJar);
  }

  /** For the module's own classes, that is the module's artifact. */
  ArtifactKey keyOf(ClassPathEntry source) {
    return source.library == null ? build.module.coordinates.key() : source.library.key();
  }

  /** The libraries that have classes in it. */
  Set<ClassPathEntry> held() {
    return origins.libraries().keySet();
  }

  /** Whether it is meant to hold this, even if none of its classes has got through. */
  boolean bundles(ClassPathEntry source) {
    return source.library == null || taken.contains(source) || held().contains(source);
  }

  /** The module's own classes, and the libraries that it is meant to hold. */
  List<ClassPathEntry> sources() {
    return Lists.filter(before.entries, this::bundles);
  }

  boolean bundlesNoClass() {
    boolean mayLackJar =
        predicted.values().stream()
            .anyMatch(each -> dependencies.absent.contains(each.dependency.coordinates()));
    return held().isEmpty()
        && nested.isEmpty()
        && !mayLackJar
        && taken.stream().allMatch(each -> each.classes().isEmpty());
  }

  boolean isPredicted(ArtifactKey library) {
    return predicted.containsKey(library);
  }

  /** The execution that takes the library, or else the last one. */
  Optional<Execution> executionOf(@Nullable ClassPathEntry source) {
    Bundled bundled = source == null ? null : predicted.get(keyOf(source));
    return bundled != null ? Optional.of(bundled.by) : lastExecution();
  }

  Optional<Execution> lastExecution() {
    return built.executions.isEmpty()
        ? Optional.empty()
        : Optional.of(built.executions.get(built.executions.size() - 1));
  }

  /** That of the library's execution, or without one, that of its declaration. */
  Location locationOf(@Nullable ClassPathEntry source) {
    return executionOf(source)
        .map(execution -> execution.id.location)
        .orElseGet(() -> declarationOf(source));
  }

  Location declarationOf(@Nullable ClassPathEntry source) {
    Resolved node = source == null ? null : build.tree().get(keyOf(source));
    return node == null ? build.module.pom : node.route.start.location;
  }

  /** The first relocation that renames the class, with its execution. */
  Optional<Map.Entry<Execution, Rewrite.Relocation>> relocationOf(String oldName) {
    for (Execution execution : built.executions) {
      Rewrite.Relocation relocation = execution.rewrite.relocationOf(oldName + ".class");
      if (relocation != null) {
        return Optional.of(new AbstractMap.SimpleImmutableEntry<>(execution, relocation));
      }
    }
    return Optional.empty();
  }

  /** The name that a class of the jar had before bundling. */
  String oldNameOf(String className) {
    Provenance.Origin origin = origins.of(className);
    return origin == null ? className : origin.name;
  }

  Optional<Convention> repackager() {
    return Lists.first(
        Conventions.ALL,
        each ->
            !each.repackagedWith.isEmpty()
                && !content.archive.attribute(each.repackagedWith).isEmpty());
  }

  /** How many classes minimizeJar has removed, together with the filters. */
  int minimizedAway() {
    if (built.executions.stream().noneMatch(each -> each.rewrite.minimizes)) {
      return 0;
    }
    return (int)
        taken.stream()
            .flatMap(library -> library.classes().stream())
            .filter(name -> origins.inJar(name) == null)
            .count();
  }

  Optional<ReactorModule> siblingWithSourceOf(String className, ReactorBuild builds) {
    return Lists.first(
        builds.reactor.modules(),
        module -> !module.equals(build.module) && files.hasSource(module, className));
  }
}
