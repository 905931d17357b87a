package io.github.shadeoptional.run.workspace;

import static java.util.Collections.emptySet;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.leak.usage.Code;
import io.github.shadeoptional.leak.usage.CodeIndex;
import io.github.shadeoptional.leak.usage.Folders;
import io.github.shadeoptional.leak.usage.JarReader;
import io.github.shadeoptional.linker.program.Linker;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.graph.Tree;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.Scopes;
import io.github.shadeoptional.project.reactor.maven.MavenReactor;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The code of a Maven session's modules, and of the libraries in its repositories. */
final class MavenCode implements CodeIndex {
  private final MavenReactor reactor;
  private final JarLocator locator;
  private final Linker linker;
  private final JarLocator.Search search;
  private final Map<Coordinates, Code> jars = new HashMap<>();

  /** By module, since another may know more repositories. */
  private final Map<String, Set<Coordinates>> notFound = new HashMap<>();

  /**
   * By module, what has been offered for fetching ahead. The same trees come again for each loss.
   */
  private final Map<String, Set<Coordinates>> expected = new HashMap<>();

  private final Map<String, Code> mainCode = new HashMap<>();
  private final Map<String, Code> testCode = new HashMap<>();
  private final ReactorBuild builds;

  MavenCode(
      MavenReactor reactor,
      ReactorBuild builds,
      JarLocator locator,
      JarLocator.Search search,
      Linker linker) {
    this.linker = linker;
    this.builds = builds;
    this.reactor = reactor;
    this.locator = locator;
    this.search = search;
  }

  @Override
  public boolean readsJars() {
    return search != JarLocator.Search.NONE;
  }

  @Override
  public Optional<Code> of(Coordinates artifact, ReactorModule user) {
    if (!artifact.key().extension.equals("jar")) {
      return Optional.of(artifact.key().isPom() ? Code.NONE : Code.OPAQUE);
    }
    Optional<ReactorModule> module = reactor.find(artifact);
    if (module.isPresent()) {
      return module.map(artifact.key().isTestJar() ? this::tests : this::main);
    }
    if (isToRead(artifact, user)) {
      Optional<Path> file = locator.library(artifact, user, search);
      if (file.isPresent()) {
        jars.put(artifact, JarReader.read(linker.open(artifact, file.get())));
      } else {
        notFound.computeIfAbsent(user.id(), unused -> new HashSet<>()).add(artifact);
      }
    }
    return Optional.ofNullable(jars.get(artifact));
  }

  private boolean isToRead(Coordinates library, ReactorModule user) {
    return !jars.containsKey(library)
        && !notFound.getOrDefault(user.id(), emptySet()).contains(library);
  }

  @Override
  public void expect(Tree libraries, ReactorModule user) {
    Set<Coordinates> offered = expected.computeIfAbsent(user.id(), unused -> new HashSet<>());
    Predicate<Resolved> isWanted =
        each ->
            isToRead(each.coordinates(), user)
                && each.key().extension.equals("jar")
                && !each.scope.equals(Scopes.SYSTEM)
                && !reactor.find(each.coordinates()).isPresent()
                && offered.add(each.coordinates());
    locator.fetch(
        Lists.map(Lists.filter(libraries.nodes(), isWanted), Resolved::coordinates), user, search);
  }

  @Override
  public Optional<Set<String>> classNames(Coordinates artifact, ReactorModule user) {
    Optional<Path> built =
        reactor
            .find(artifact)
            .filter(unused -> artifact.key().classifier.isEmpty())
            .flatMap(locator::mainJar);
    return (built.isPresent()
            ? built.map(file -> JarReader.read(linker.open(artifact, file)))
            : of(artifact, user))
        .map(jar -> jar.classes);
  }

  @Override
  public Code main(ReactorModule module) {
    return read(module, false);
  }

  @Override
  public Code tests(ReactorModule module) {
    return read(module, true);
  }

  private Code read(ReactorModule module, boolean tests) {
    return Lazy.in(
        tests ? testCode : mainCode,
        module.id(),
        () ->
            Folders.read(
                CodeFolders.of(reactor.project(module), tests), () -> namesOnClassPath(module)));
  }

  private Predicate<String> namesOnClassPath(ReactorModule module) {
    Set<String> names = new HashSet<>();
    for (Resolved each :
        Lists.filter(
            builds.withoutReduce().of(module).tree().nodes(),
            it -> !it.coordinates().pomId().equals(module.id()))) {
      of(each.coordinates(), module).ifPresent(code -> names.addAll(code.classes));
    }
    return names::contains;
  }
}
