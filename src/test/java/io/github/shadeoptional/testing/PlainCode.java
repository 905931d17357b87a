package io.github.shadeoptional.testing;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.leak.usage.Code;
import io.github.shadeoptional.leak.usage.CodeIndex;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Only the jars that a test has put here are at hand, and only its modules have code. */
public final class PlainCode implements CodeIndex {
  /** By name. A module's main code is its jar. */
  public final Map<String, Code> jars = new HashMap<>();

  public RuntimeException failure;
  public final Map<String, Code> tests = new HashMap<>();

  @Override
  public Optional<Code> of(Coordinates artifact, ReactorModule user) {
    if (failure != null) {
      throw failure;
    }
    return Optional.ofNullable(jars.get(artifact.key().artifactId));
  }

  @Override
  public Optional<Set<String>> classNames(Coordinates artifact, ReactorModule user) {
    return of(artifact, user).map(jar -> jar.classes);
  }

  @Override
  public boolean readsJars() {
    return true;
  }

  @Override
  public Code main(ReactorModule module) {
    return jars.getOrDefault(module.name(), Code.NONE);
  }

  @Override
  public Code tests(ReactorModule module) {
    return tests.getOrDefault(module.name(), Code.NONE);
  }
}
