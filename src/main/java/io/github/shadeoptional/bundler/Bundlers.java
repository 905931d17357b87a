package io.github.shadeoptional.bundler;

import static java.util.Arrays.asList;

import io.github.shadeoptional.model.Packaging;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;

/** Finds the executions of all known bundling plugins that a module's build will run. */
public final class Bundlers {
  private static final List<Bundler> KNOWN =
      asList(
          new ShadeBundler(),
          new AssemblyBundler(),
          new FelixBundler(),
          new JarJarBundler(),
          new UnpackBundler());

  private Bundlers() {}

  static boolean isKnown(Plugin plugin) {
    return KNOWN.stream().anyMatch(bundler -> bundler.plugin().equals(plugin.getKey()));
  }

  public static Packaging read(MavenProject project, ConfigurationReader configurations) {
    Map<BoundExecution, Bundler> bound = new LinkedHashMap<>();
    for (Bundler bundler : KNOWN) {
      BoundExecution.all(
              project, configurations, bundler.plugin(), bundler.goals(), bundler.defaultPhase())
          .forEach(execution -> bound.put(execution, bundler));
    }
    PackagingBuilder packaging = new PackagingBuilder();
    bound.entrySet().stream()
        .sorted(Map.Entry.comparingByKey(BoundExecution.BUILD_ORDER))
        .forEach(each -> each.getValue().read(each.getKey(), packaging));
    return packaging.build(configurations.publishesReducedPom());
  }
}
