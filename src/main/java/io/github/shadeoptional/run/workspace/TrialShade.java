package io.github.shadeoptional.run.workspace;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.Element;
import io.github.shadeoptional.project.bundler.KnownBundlers;
import io.github.shadeoptional.project.bundler.config.ConfigurationTrees;
import io.github.shadeoptional.project.bundler.jar.Bundling;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.graph.Tree;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.AbstractMojoExecutionException;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/**
 * A module's own maven-shade-plugin with an edited configuration. It writes one jar at a time, and
 * attaches and replaces nothing.
 */
public final class TrialShade {
  /** What the module bundles with that configuration. */
  public final Bundling bundling;

  private final ProjectCopy copy;
  private final Workspace workspace;

  /**
   * {@code changed} has the parameters by the id of their execution, and {@code dependencies} what
   * the plugin gains.
   */
  public TrialShade(
      ReactorModule module,
      Workspace workspace,
      Map<String, List<Element>> changed,
      List<String> dependencies) {
    this.workspace = workspace;
    copy = new ProjectCopy(workspace.reactor.project(module), workspace);
    for (Plugin plugin : plugins()) {
      dependencies.forEach(each -> plugin.addDependency(dependency(each)));
      for (PluginExecution execution : plugin.getExecutions()) {
        if (changed.containsKey(execution.getId())) {
          execution.setConfiguration(
              with(changed.get(execution.getId()), (Xpp3Dom) execution.getConfiguration()));
        }
      }
    }
    bundling = KnownBundlers.read(copy.project, workspace.configurations(copy.project));
  }

  private List<Plugin> plugins() {
    return Lists.filter(
        copy.project.getBuildPlugins(), each -> each.getArtifactId().equals("maven-shade-plugin"));
  }

  private static Dependency dependency(String coordinates) {
    String[] parts = coordinates.split(":", -1);
    Dependency dependency = new Dependency();
    dependency.setGroupId(parts[0]);
    dependency.setArtifactId(parts[1]);
    dependency.setVersion(parts[2]);
    return dependency;
  }

  private static Xpp3Dom with(List<Element> changed, @Nullable Xpp3Dom configured) {
    Xpp3Dom configuration = new Xpp3Dom("configuration");
    for (Xpp3Dom parameter : configured == null ? new Xpp3Dom[0] : configured.getChildren()) {
      if (changed.stream().noneMatch(each -> each.name.equals(parameter.getName()))) {
        configuration.addChild(new Xpp3Dom(parameter));
      }
    }
    changed.forEach(each -> configuration.addChild(ConfigurationTrees.forMaven(each)));
    return configuration;
  }

  /** Gives what shade has said if it fails. */
  public Optional<String> write(
      Execution execution,
      Optional<Path> mainJar,
      Map<Coordinates, Path> libraries,
      Tree tree,
      Path output) {
    copy.resolveTo(libraries, tree);
    copy.project.getArtifact().setFile(mainJar.map(Path::toFile).orElse(null));
    Map<String, String> parameters = new LinkedHashMap<>();
    parameters.put("outputFile", output.toString());
    for (String off :
        Words.in("createDependencyReducedPom createSourcesJar createTestSourcesJar shadeTestJar")) {
      parameters.put(off, "false");
    }
    try {
      Plugin plugin =
          Lists.first(
                  plugins(),
                  each ->
                      each.getExecutions().stream()
                          .anyMatch(it -> it.getId().equals(execution.id.name)))
              .get();
      copy.execute(plugin, "shade", execution.id.name, parameters);
      return Optional.empty();
    } catch (AbstractMojoExecutionException e) {
      workspace.reactor.debug.log("The trial of " + execution.id + " has failed.", e);
      return Optional.of(String.valueOf(e.getMessage()).trim().split("\\R", 2)[0]);
    }
  }
}
