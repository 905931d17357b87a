package io.github.shadeoptional.bundler;

import static java.util.Arrays.asList;

import io.github.shadeoptional.model.Packaging;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;

/** Finds the executions of all known bundling plugins that a module's build will run. */
public final class Bundlers {
  private static final List<Bundler> KNOWN =
      asList(new ShadeBundler(), new AssemblyBundler(), new FelixBundler(), new JarJarBundler());

  private Bundlers() {}

  static boolean isKnown(Plugin plugin) {
    return KNOWN.stream().anyMatch(bundler -> bundler.plugin().equals(plugin.getKey()));
  }

  public static Packaging read(MavenProject project, ConfigurationReader configurations) {
    List<BoundExecution> bound = new ArrayList<>();
    for (Plugin plugin : project.getBuildPlugins()) {
      for (Bundler bundler : KNOWN) {
        if (bundler.plugin().equals(plugin.getKey())) {
          for (PluginExecution execution : plugin.getExecutions()) {
            int position =
                Phases.position(
                    execution.getPhase() != null ? execution.getPhase() : bundler.defaultPhase());
            if (position != Phases.NEVER && execution.getGoals().contains(bundler.goal())) {
              bound.add(
                  new BoundExecution(
                      bundler,
                      project,
                      plugin,
                      execution,
                      position,
                      configurations.of(plugin, execution)));
            }
          }
        }
      }
    }
    bound.sort(BoundExecution.BUILD_ORDER);
    PackagingBuilder packaging = new PackagingBuilder();
    bound.forEach(execution -> execution.bundler.read(execution, packaging));
    return packaging.build(configurations.publishesReducedPom());
  }
}
