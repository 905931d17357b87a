package io.github.shadeoptional.project.bundler;

import static java.util.Arrays.asList;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.project.bundler.assembly.AssemblyBundler;
import io.github.shadeoptional.project.bundler.bnd.BndBundler;
import io.github.shadeoptional.project.bundler.config.BoundExecution;
import io.github.shadeoptional.project.bundler.config.Bundler;
import io.github.shadeoptional.project.bundler.config.BundlingBuilder;
import io.github.shadeoptional.project.bundler.config.ConfigurationReader;
import io.github.shadeoptional.project.bundler.jar.Bundling;
import io.github.shadeoptional.project.bundler.shade.ShadeBundler;
import io.github.shadeoptional.project.bundler.unpack.UnpackBundler;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;

/** Finds the executions of all known bundling plugins that a module's build will run. */
public final class KnownBundlers {
  private static final List<Bundler> KNOWN =
      asList(
          ShadeBundler.BUNDLER,
          AssemblyBundler.BUNDLER,
          BndBundler.BUNDLER,
          JarJarBundler.BUNDLER,
          UnpackBundler.BUNDLER,
          notInterpreted("*:inline-maven-plugin", "inline"),
          notInterpreted("*:jarjar-maven-plugin", "jarjar"),
          notInterpreted("*:shade-maven-plugin", "shade"),
          notInterpreted("*:minijar-maven-plugin", "ueberjar"),
          notInterpreted("*:maven-uberize-plugin", "uberize"));

  private KnownBundlers() {}

  private static Bundler notInterpreted(String plugin, String goal) {
    return new Bundler(
        plugin,
        singletonList(goal),
        "package",
        (execution, jars) ->
            jars.cannotInterpret(
                execution.name,
                execution.hasMainJar(),
                execution.name.location,
                "has a configuration that shade-optional does not interpret"));
  }

  static boolean isKnown(Plugin plugin) {
    return bundlerOf(plugin).isPresent();
  }

  private static Optional<Bundler> bundlerOf(Plugin plugin) {
    return Lists.first(KNOWN, bundler -> bundler.matches(plugin));
  }

  public static Bundling read(MavenProject project, ConfigurationReader configurations) {
    Map<BoundExecution, Bundler> bound = new LinkedHashMap<>();
    for (Plugin plugin : project.getBuildPlugins()) {
      bundlerOf(plugin)
          .ifPresent(
              bundler ->
                  BoundExecution.all(
                          project, configurations, plugin, bundler.goals, bundler.defaultPhase)
                      .forEach(execution -> bound.put(execution, bundler)));
    }
    BundlingBuilder jars = new BundlingBuilder();
    bound.entrySet().stream()
        .sorted(Map.Entry.comparingByKey(BoundExecution.BUILD_ORDER))
        .forEach(each -> each.getValue().reader.accept(each.getKey(), jars));
    return jars.build(configurations.publishesReducedPom());
  }
}
