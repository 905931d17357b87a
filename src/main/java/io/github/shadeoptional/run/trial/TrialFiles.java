package io.github.shadeoptional.run.trial;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.project.prediction.BuiltFiles;
import io.github.shadeoptional.project.prediction.BuiltJar;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What a build has left, with trial jars in the place of some of its jars. */
final class TrialFiles implements BuiltFiles {
  private final BuiltFiles real;
  private final Map<Path, Path> trials;

  /** {@code trials} leads from a real jar to the one that stands for it. */
  TrialFiles(BuiltFiles real, Map<Path, Path> trials) {
    this.real = real;
    this.trials = trials;
  }

  @Override
  public List<BuiltJar> jarsOf(ReactorModule module) {
    return Lists.map(real.jarsOf(module), jar -> jar.at(trials.getOrDefault(jar.file, jar.file)));
  }

  @Override
  public Optional<Path> jarOf(Coordinates dependency, ReactorModule user) {
    return real.jarOf(dependency, user).map(file -> trials.getOrDefault(file, file));
  }

  @Override
  public String nameOf(Path file) {
    return real.nameOf(
        Lists.first(trials.keySet(), each -> file.equals(trials.get(each))).orElse(file));
  }

  @Override
  public Optional<Path> classFolder(ReactorModule module, boolean ofTests) {
    return real.classFolder(module, ofTests);
  }

  @Override
  public boolean hasSource(ReactorModule module, String className) {
    return real.hasSource(module, className);
  }

  @Override
  public Function<Coordinates, Optional<Coordinates>> asInBuild(ReactorModule module) {
    return real.asInBuild(module);
  }
}
