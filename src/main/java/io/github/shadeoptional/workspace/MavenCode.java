package io.github.shadeoptional.workspace;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.graph.Resolved;
import io.github.shadeoptional.prediction.ReactorBuild;
import io.github.shadeoptional.reactor.ReactorModule;
import io.github.shadeoptional.reactor.maven.MavenReactor;
import io.github.shadeoptional.usage.Code;
import io.github.shadeoptional.usage.CodeIndex;
import io.github.shadeoptional.usage.Folders;
import io.github.shadeoptional.usage.JarReader;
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
  private final JarLocator.Search search;
  private final Map<Coordinates, Optional<Code>> jars = new HashMap<>();
  private final Map<String, Code> mainCode = new HashMap<>();
  private final Map<String, Code> testCode = new HashMap<>();
  private final ReactorBuild builds;

  MavenCode(
      MavenReactor reactor, ReactorBuild builds, JarLocator locator, JarLocator.Search search) {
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
    return jars.computeIfAbsent(
        artifact, unused -> locator.library(artifact, user, search).map(JarReader::read));
  }

  @Override
  public Optional<Set<String>> classNames(Coordinates artifact, ReactorModule user) {
    Optional<Path> built =
        reactor
            .find(artifact)
            .filter(unused -> artifact.key().classifier.isEmpty())
            .flatMap(locator::mainJar);
    return (built.isPresent() ? built.map(JarReader::read) : of(artifact, user))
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
    Map<String, Code> known = tests ? testCode : mainCode;
    // Reading may ask for the code of siblings, which computeIfAbsent does not allow.
    Code code = known.get(module.id());
    if (code == null) {
      code =
          Folders.read(
              CodeFolders.of(reactor.project(module), tests), () -> namesOnClassPath(module));
      known.put(module.id(), code);
    }
    return code;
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
