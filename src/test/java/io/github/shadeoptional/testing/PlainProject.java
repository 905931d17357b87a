package io.github.shadeoptional.testing;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Progress;
import io.github.shadeoptional.leak.advice.Advisor;
import io.github.shadeoptional.leak.advice.JarEvidence;
import io.github.shadeoptional.leak.advice.ModuleResult;
import io.github.shadeoptional.leak.fix.search.Access;
import io.github.shadeoptional.leak.fix.search.Plan;
import io.github.shadeoptional.leak.fix.search.Planner;
import io.github.shadeoptional.leak.rule.Settings;
import io.github.shadeoptional.leak.usage.Code;
import io.github.shadeoptional.leak.usage.PlainJar;
import io.github.shadeoptional.project.bundler.jar.ArtifactPattern;
import io.github.shadeoptional.project.prediction.BuildTool;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Modules with code and bundlers, in memory. Each library's one class calls what its POM names. */
public final class PlainProject {
  public final Set<String> flags = new HashSet<>();
  public final Set<String> unselected = new HashSet<>();
  public final Set<String> ignored = new HashSet<>();
  private final PlainWorld world;
  private final List<PlainModule> modules = new ArrayList<>();
  private final Map<String, Optional<Code>> jars = new HashMap<>();
  private boolean bindsReduce;
  private boolean isBuilt;

  public PlainProject(String... libraries) {
    world = new PlainWorld(libraries);
  }

  public PlainModule module(String name) {
    modules.add(new PlainModule(name));
    return modules.get(modules.size() - 1);
  }

  public PlainProject jar(String library, PlainJar contents) {
    jars.put(library, Optional.of(contents.code()));
    return this;
  }

  public PlainProject withoutJar(String library) {
    jars.put(library, Optional.empty());
    return this;
  }

  public PlainProject bindingReduce() {
    bindsReduce = true;
    return this;
  }

  public ReactorBuild builds() {
    if (!isBuilt) {
      isBuilt = true;
      world.libraries.forEach(
          (id, named) ->
              world.code.jars.put(
                  Dep.parse(id).name(),
                  new PlainJar()
                      .with(Dep.parse(id).name(), named.stream().map(Dep::name).toList())
                      .code()));
      modules.forEach(this::add);
      world.libraries.values().stream()
          .flatMap(List::stream)
          .forEach(
              leaf ->
                  world.code.jars.putIfAbsent(
                      leaf.name(), new PlainJar().with(leaf.name(), List.of()).code()));
      jars.forEach((name, jar) -> world.code.jars.compute(name, (unused, old) -> jar.orElse(null)));
      modules.forEach(
          user ->
              user.tools.forEach(
                  tool ->
                      user.context.buildTools.add(
                          new BuildTool(named(tool), named(user.name), "compiler"))));
    }
    return world.builds();
  }

  private void add(PlainModule module) {
    world.with(module.module(), module.jars());
    world.contexts.put(module.name, module.context);
    world.code.jars.put(module.name, new PlainJar().with(module.name, module.used).code());
    world.code.tests.put(
        module.name, new PlainJar().with(module.name + "/Test", module.usedByTests).code());
    if (module.parent != null) {
      world.parents.add(module.parent.name);
    }
    if (bindsReduce) {
      world.reducing.add(module.name);
    }
  }

  public ReactorModule named(String name) {
    return world.find(Coordinates.of(ArtifactKey.jar("g", name), "1")).orElseThrow();
  }

  public ModuleBuild build(String name) {
    return builds().of(named(name));
  }

  public ModuleResult check(String name) {
    return new Advisor(builds(), world.code, (each, its) -> JarEvidence.NONE)
        .judge(build(name), settings());
  }

  public Plan plan() {
    return new Planner(
            builds(),
            world.code,
            module -> settings(),
            module -> unselected.contains(module.name()) ? Access.LEFT_OUT : Access.SELECTED,
            new Progress(line -> {}, () -> 0))
        .plan();
  }

  private Settings settings() {
    ArtifactPattern ignores =
        new ArtifactPattern("", null, each -> ignored.contains(each.key().artifactId));
    return new Settings(
        option -> flags.contains(option.parameter), List.of(ignores), "true", Set.of());
  }

  public PlainCode code() {
    return world.code;
  }

  /** As if shade had run, and left these declarations in its POM. */
  public void packaged(String name, String... declarations) {
    world.packaged.put(name, PlainWorld.module(name, List.of(declarations)));
  }
}
