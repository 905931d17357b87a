package io.github.shadeoptional.bundler;

import static java.util.Arrays.asList;

import io.github.shadeoptional.bundler.assembly.AssemblyBundler;
import io.github.shadeoptional.bundler.bnd.BndBundler;
import io.github.shadeoptional.bundler.config.BoundExecution;
import io.github.shadeoptional.bundler.config.Bundler;
import io.github.shadeoptional.bundler.config.ConfigurationReader;
import io.github.shadeoptional.bundler.config.JarsBuilder;
import io.github.shadeoptional.bundler.jar.Jars;
import io.github.shadeoptional.bundler.jarjar.JarJarBundler;
import io.github.shadeoptional.bundler.shade.ShadeBundler;
import io.github.shadeoptional.bundler.unpack.UnpackBundler;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;

/** Finds the executions of all known bundling plugins that a module's build will run. */
public final class Bundlers {
  private static final List<Bundler> KNOWN =
      asList(
          ShadeBundler.BUNDLER,
          AssemblyBundler.BUNDLER,
          BndBundler.BUNDLER,
          JarJarBundler.BUNDLER,
          UnpackBundler.BUNDLER);

  private Bundlers() {}

  static boolean isKnown(Plugin plugin) {
    return KNOWN.stream().anyMatch(bundler -> bundler.plugin.equals(plugin.getKey()));
  }

  public static Jars read(MavenProject project, ConfigurationReader configurations) {
    Map<BoundExecution, Bundler> bound = new LinkedHashMap<>();
    for (Bundler bundler : KNOWN) {
      BoundExecution.all(
              project, configurations, bundler.plugin, bundler.goals, bundler.defaultPhase)
          .forEach(execution -> bound.put(execution, bundler));
    }
    JarsBuilder jars = new JarsBuilder();
    bound.entrySet().stream()
        .sorted(Map.Entry.comparingByKey(BoundExecution.BUILD_ORDER))
        .forEach(each -> each.getValue().reader.accept(each.getKey(), jars));
    return jars.build(configurations.publishesReducedPom());
  }
}
