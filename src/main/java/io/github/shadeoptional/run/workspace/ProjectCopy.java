package io.github.shadeoptional.run.workspace;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.graph.Tree;
import io.github.shadeoptional.project.reactor.Scopes;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.artifact.handler.DefaultArtifactHandler;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.AbstractMojoExecutionException;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.PluginConfigurationException;
import org.apache.maven.plugin.PluginManagerException;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * A copy of a module in which Maven's plugin manager runs another plugin, so that the module itself
 * stays as it is.
 */
final class ProjectCopy {
  final MavenProject project;

  private final Workspace workspace;
  private final MavenSession session;

  ProjectCopy(MavenProject original, Workspace workspace) {
    this.workspace = workspace;
    project = original.clone();
    session = workspace.reactor.session.clone();
    session.setCurrentProject(project);
  }

  /**
   * The copy has just these dependencies, in their order, with the scopes that the tree gives them.
   */
  void resolveTo(Map<Coordinates, Path> jars, Tree tree) {
    Set<Artifact> artifacts = new LinkedHashSet<>();
    jars.forEach(
        (library, file) -> {
          ArtifactKey key = library.key();
          Resolved node = tree.get(key);
          DefaultArtifactHandler handler = new DefaultArtifactHandler(key.type);
          handler.setExtension(key.extension);
          handler.setAddedToClasspath(key.extension.equals("jar"));
          Artifact artifact =
              new DefaultArtifact(
                  key.groupId,
                  key.artifactId,
                  library.version(),
                  node == null ? Scopes.TEST : node.scope,
                  key.type,
                  key.classifier.isEmpty() ? null : key.classifier,
                  handler);
          artifact.setFile(file.toFile());
          artifact.setResolved(true);
          artifacts.add(artifact);
        });
    project.setArtifacts(artifacts);
  }

  /**
   * Runs one execution as the copy configures it. A parameter whose value is empty gets its
   * default.
   */
  void execute(Plugin plugin, String goal, String executionId, Map<String, String> parameters)
      throws AbstractMojoExecutionException {
    MojoExecution execution = plan(plugin.getId() + ':' + goal + '@' + executionId);
    Xpp3Dom configuration = new Xpp3Dom("configuration");
    for (Xpp3Dom parameter : execution.getConfiguration().getChildren()) {
      if (!parameters.containsKey(parameter.getName())) {
        configuration.addChild(new Xpp3Dom(parameter));
      }
    }
    // An older version of the plugin may lack a parameter.
    parameters.forEach(
        (name, value) -> {
          if (!value.isEmpty()
              && execution.getMojoDescriptor().getParameterMap().containsKey(name)) {
            Xpp3Dom parameter = new Xpp3Dom(name);
            parameter.setValue(value);
            configuration.addChild(parameter);
          }
        });
    execution.setConfiguration(configuration);
    try {
      workspace.tools.plugins.executeMojo(session, execution);
    } catch (PluginConfigurationException | PluginManagerException e) {
      throw new MojoExecutionException(String.valueOf(e.getMessage()), e);
    }
  }

  private MojoExecution plan(String task) throws MojoExecutionException {
    try {
      return workspace
          .tools
          .lifecycle
          .calculateExecutionPlan(session, task)
          .getMojoExecutions()
          .get(0);
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception notResolved) {
      throw new MojoExecutionException(String.valueOf(notResolved.getMessage()), notResolved);
    }
  }
}
