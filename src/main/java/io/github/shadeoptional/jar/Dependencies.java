package io.github.shadeoptional.jar;

import static java.util.Arrays.asList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.linker.program.Linker;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.graph.Reach;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.graph.Route;
import io.github.shadeoptional.project.graph.Tree;
import io.github.shadeoptional.project.prediction.BuiltFiles;
import io.github.shadeoptional.project.prediction.Bundled;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.Scopes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The jars of a module's dependencies, as the build has had them and as its users get them. */
final class Dependencies {
  /** Those whose jars are not available. */
  final Set<Coordinates> absent = new LinkedHashSet<>();

  private final ModuleBuild build;
  private final ReactorBuild builds;
  private final BuiltFiles files;
  private final Linker linker;
  private final Supplier<Function<Coordinates, Optional<Coordinates>>> inBuild;
  private final Map<Coordinates, Optional<ClassPathEntry>> opened = new HashMap<>();

  Dependencies(ModuleBuild build, ReactorBuild builds, BuiltFiles files, Linker linker) {
    this.build = build;
    this.builds = builds;
    this.files = files;
    this.linker = linker;
    inBuild = new Lazy<>(() -> files.asInBuild(build.module));
  }

  /** All outside test scope, in the order of the class path. */
  List<ClassPathEntry> ofBuild() {
    return asBuilt(Lists.filter(build.tree().nodes(), each -> !each.scope.equals(Scopes.TEST)));
  }

  List<ClassPathEntry> takenBy(List<Execution> executions) {
    return asBuilt(Lists.map(build.bundledBy(executions).values(), each -> each.dependency));
  }

  /**
   * Those that Maven does not resolve now. An earlier build of the whole reactor may have had them.
   */
  List<ClassPathEntry> perhapsTakenBy(List<Execution> executions) {
    List<ClassPathEntry> entries = new ArrayList<>();
    for (Bundled each : build.bundledBy(executions).values()) {
      Coordinates library = each.dependency.coordinates();
      if (library.key().extension.equals("jar") && !inBuild.get().apply(library).isPresent()) {
        files
            .jarOf(library, build.module)
            .ifPresent(file -> entries.add(linker.open(library, file)));
      }
    }
    return entries;
  }

  /** What the published POM gives its users. */
  List<ClassPathEntry> received() {
    List<ClassPathEntry> entries = new ArrayList<>();
    for (Resolved each : builds.publishedView(build).nodes()) {
      open(each.coordinates()).ifPresent(entries::add);
    }
    return entries;
  }

  /** A user brings what is provided, and what the module calls optional and does not bundle. */
  List<ClassPathEntry> providedByUsers(Set<ArtifactKey> bundled, Predicate<ArtifactKey> byHost) {
    List<Declaration> left = new ArrayList<>();
    for (Declaration each : build.module.declarations) {
      boolean isLeftToUsers =
          each.scope.equals(Scopes.PROVIDED)
              || (each.optional && Scopes.isCompileOrRuntime(each.scope) && !each.key().isPom());
      if (isLeftToUsers && !bundled.contains(each.key())) {
        left.add(Route.startingAt(each, each.coordinates).asDeclaration());
      }
    }
    for (Resolved each :
        Lists.filter(
            build.tree().nodes(), it -> byHost.test(it.key()) && !it.scope.equals(Scopes.TEST))) {
      left.add(each.route.asDeclaration());
    }
    Reach beneath = build.walker().from(left);
    return asBuilt(
        Lists.filter(
            build.tree().nodes(),
            each ->
                !each.scope.equals(Scopes.TEST)
                    && (beneath.contains(each.key())
                        || byHost.test(each.key())
                        || !Scopes.isCompileOrRuntime(each.scope))));
  }

  /** What a bundler takes without depending on it is in no tree, and is as it was predicted. */
  List<ClassPathEntry> asBuilt(List<Resolved> predicted) {
    List<ClassPathEntry> entries = new ArrayList<>();
    for (Resolved each : predicted) {
      Optional<Coordinates> real =
          build.module.declarations.contains(each.route.start)
              ? inBuild.get().apply(each.coordinates())
              : Optional.of(each.coordinates());
      real.flatMap(this::open).ifPresent(entries::add);
    }
    return entries;
  }

  private Optional<ClassPathEntry> open(Coordinates library) {
    if (!library.key().extension.equals("jar")) {
      return Optional.empty();
    }
    Optional<ClassPathEntry> entry =
        opened.computeIfAbsent(
            library,
            unused -> files.jarOf(library, build.module).map(file -> linker.open(library, file)));
    if (!entry.isPresent()) {
      absent.add(library);
    }
    return entry;
  }

  /** The library with its version, and the declaration that brings it to the build or to users. */
  String describe(ClassPathEntry entry) {
    Coordinates library = entry.library;
    if (library == null) {
      return "the module";
    }
    for (Tree tree : asList(build.tree(), builds.publishedView(build))) {
      Resolved node = tree.get(library.key());
      if (node != null && node.coordinates().equals(library)) {
        return library
            + (node.route.isDirect()
                ? " (declared)"
                : " (through " + node.route.start.key().artifactId + ")");
      }
    }
    return library.toString();
  }

  /** All that the tests have, in the order of their class path. */
  List<ClassPathEntry> ofTests() {
    return asBuilt(new ArrayList<>(build.tree().nodes()));
  }

  /** Tests whether any path leads to a library from the declarations that meet the condition. */
  Predicate<ArtifactKey> beneath(Predicate<Declaration> condition) {
    List<Declaration> starts = Lists.filter(build.module.declarations, condition);
    Reach reach =
        build
            .walker()
            .from(
                Lists.map(
                    starts, each -> Route.startingAt(each, each.coordinates).asDeclaration()));
    return reach::contains;
  }

  boolean hasClass(Coordinates library, String className) {
    return open(library).filter(entry -> entry.has(className)).isPresent();
  }
}
