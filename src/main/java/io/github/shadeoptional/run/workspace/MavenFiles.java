package io.github.shadeoptional.run.workspace;

import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.project.bundler.jar.Bundling;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.bundler.jar.Output;
import io.github.shadeoptional.project.graph.maven.MavenGraphs;
import io.github.shadeoptional.project.prediction.BuiltFiles;
import io.github.shadeoptional.project.prediction.BuiltJar;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.maven.MavenReactor;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.model.Build;
import org.apache.maven.project.MavenProject;

/** What this build, or an earlier one, has left in the modules' build directories. */
final class MavenFiles implements BuiltFiles {
  private static final List<String> LANGUAGES = asList(".java", ".kt", ".scala", ".groovy");

  private final MavenGraphs graphs;
  private final MavenReactor reactor;
  private final ReactorBuild builds;
  private final JarLocator locator;
  private final JarLocator.Search search;
  private final Map<String, Map<String, Boolean>> sources = new HashMap<>();
  private final Map<String, Optional<Map<ArtifactKey, Coordinates>>> trees = new HashMap<>();

  MavenFiles(
      MavenGraphs graphs, ReactorBuild builds, JarLocator locator, JarLocator.Search search) {
    this.graphs = graphs;
    this.reactor = graphs.reactor;
    this.builds = builds;
    this.locator = locator;
    this.search = search;
  }

  @Override
  public List<BuiltJar> jarsOf(ReactorModule module) {
    Bundling bundling = builds.of(module).jars;
    Map<Path, BuiltJar> jars = new LinkedHashMap<>();
    locator
        .mainJar(module)
        .ifPresent(file -> jars.put(file, BuiltJar.main(file, bundling.intoMainJar())));
    for (List<Execution> makers : bundling.bySideJar()) {
      Output output = makers.get(makers.size() - 1).output;
      Optional<Path> file =
          output.classifier.isEmpty()
              ? Optional.ofNullable(output.file)
              : locator.sideJar(module, output.classifier);
      file.filter(each -> Files.isRegularFile(each) && !each.toString().matches(".*\\.[we]ar"))
          .ifPresent(
              each ->
                  jars.putIfAbsent(
                      each, BuiltJar.side(each, output.classifier, bundling.leadingTo(makers))));
    }
    for (Artifact attached : reactor.project(module).getAttachedArtifacts()) {
      String classifier = Objects.toString(attached.getClassifier(), "");
      if (!classifier.isEmpty()) {
        locator
            .sideJar(module, classifier)
            .ifPresent(
                file -> jars.putIfAbsent(file, BuiltJar.side(file, classifier, emptyList())));
      }
    }
    return Lists.filter(jars.values(), jar -> !jar.classifier.matches("(.*-)?(sources|javadoc)"));
  }

  @Override
  public Optional<Path> classFolder(ReactorModule module, boolean ofTests) {
    Build build = reactor.project(module).getBuild();
    return Optional.of(
            Paths.get(ofTests ? build.getTestOutputDirectory() : build.getOutputDirectory()))
        .filter(Files::isDirectory);
  }

  @Override
  public boolean hasSource(ReactorModule module, String className) {
    String outermost = ClassNames.outermost(className);
    return outermost.matches("\\w+(/\\w+)*")
        && sources
            .computeIfAbsent(module.id(), unused -> new HashMap<>())
            .computeIfAbsent(
                outermost, unused -> isInSourceRoots(reactor.project(module), outermost));
  }

  private static boolean isInSourceRoots(MavenProject project, String path) {
    return Lists.concat(project.getCompileSourceRoots(), project.getTestCompileSourceRoots())
        .stream()
        .flatMap(root -> LANGUAGES.stream().map(extension -> new File(root, path + extension)))
        .anyMatch(File::isFile);
  }

  /**
   * Under -pl, a sibling's installed POM may pass on less than its source. An earlier build's
   * versions are not known.
   */
  @Override
  public Function<Coordinates, Optional<Coordinates>> asInBuild(ReactorModule module) {
    Map<ArtifactKey, Coordinates> resolved =
        trees.computeIfAbsent(module.id(), unused -> graphs.inBuild(module)).orElse(null);
    boolean isBuiltNow = reactor.project(module).getArtifact().getFile() != null;
    return predicted ->
        resolved == null
            ? Optional.of(predicted)
            : Optional.ofNullable(resolved.get(predicted.key()))
                .map(real -> isBuiltNow ? real : predicted);
  }

  /** The build has taken a sibling that is not selected from a repository, if one has it. */
  @Override
  public Optional<Path> jarOf(Coordinates dependency, ReactorModule user) {
    Optional<ReactorModule> sibling = reactor.find(dependency);
    String classifier = dependency.key().classifier;
    Optional<Path> built =
        sibling.flatMap(
            each ->
                classifier.isEmpty() ? locator.mainJar(each) : locator.sideJar(each, classifier));
    if (built.isPresent() && reactor.isSelected(sibling.get())) {
      return built;
    }
    Optional<Path> resolved =
        locator.library(dependency, user, sibling.isPresent() ? JarLocator.Search.LOCAL : search);
    return resolved.isPresent() ? resolved : built;
  }

  @Override
  public String nameOf(Path file) {
    return reactor.locations().nameOf(file);
  }
}
