package io.github.shadeoptional.workspace;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.reactor.ReactorModule;
import io.github.shadeoptional.reactor.maven.MavenReactor;
import io.github.shadeoptional.usage.Code;
import io.github.shadeoptional.usage.CodeIndex;
import io.github.shadeoptional.usage.Folders;
import io.github.shadeoptional.usage.JarReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The code of a Maven session's modules, and of the libraries in its repositories. */
final class MavenCode implements CodeIndex {
  private final MavenReactor reactor;
  private final JarLocator locator;
  private final JarLocator.Search search;
  private final Map<Coordinates, Optional<Code>> jars = new HashMap<>();
  private final Map<List<Path>, Code> folders = new HashMap<>();

  private final Map<String, List<Path>> mainFolders = new HashMap<>();
  private final Map<String, List<Path>> testFolders = new HashMap<>();

  MavenCode(MavenReactor reactor, JarLocator locator, JarLocator.Search search) {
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
      return Optional.of(artifact.key().isPom() ? Code.NONE : Code.opaque());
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
    return folders.computeIfAbsent(foldersOf(module, tests), Folders::read);
  }

  private List<Path> foldersOf(ReactorModule module, boolean tests) {
    return (tests ? testFolders : mainFolders)
        .computeIfAbsent(module.id(), unused -> CodeFolders.of(reactor.project(module), tests));
  }

  @Override
  public boolean isJavaModule(ReactorModule module) {
    return foldersOf(module, false).stream()
        .anyMatch(folder -> Files.exists(folder.resolve("module-info.java")));
  }
}
