package io.github.shadeoptional.run.workspace;

import static java.util.Collections.singletonList;

import io.github.shadeoptional.project.bundler.config.BoundExecution;
import io.github.shadeoptional.project.bundler.config.ConfigurationReader;
import java.util.function.Predicate;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;

/** Reads whether a release of a module is published, as the plugins that publish read it. */
final class Publishing {
  private static final String DEPLOY = "org.apache.maven.plugins:maven-deploy-plugin";
  private static final String CENTRAL = "org.sonatype.central:central-publishing-maven-plugin";
  private static final String NEXUS = "org.sonatype.plugins:nexus-staging-maven-plugin";

  private final MavenProject project;
  private final ConfigurationReader reader;

  Publishing(MavenProject project, ConfigurationReader reader) {
    this.project = project;
    this.reader = reader;
  }

  /**
   * As build extensions, the other two have replaced the executions of maven-deploy-plugin with
   * their own.
   */
  boolean publishesReleases() {
    return project.getPlugin(DEPLOY) == null
        || runs(DEPLOY, "deploy", Publishing::deploys)
        || runs(CENTRAL, "publish", this::publishesToCentral)
        || runs(NEXUS, "deploy", Publishing::stages);
  }

  private boolean runs(String key, String goal, Predicate<BoundExecution> publishes) {
    Plugin plugin = project.getPlugin(key);
    return plugin != null
        && BoundExecution.all(project, reader, plugin, singletonList(goal), "deploy").stream()
            .anyMatch(publishes);
  }

  /** Before 3.0.0-M2 the parameter was a boolean, for which "releases" is false. */
  private static boolean deploys(BoundExecution deploy) {
    String skip = deploy.configuration.child("skip", "maven.deploy.skip").textOr("");
    return !Boolean.parseBoolean(skip)
        && !(skip.equals("releases") && deploy.isAtLeast("3.0.0-M2"));
  }

  private boolean publishesToCentral(BoundExecution central) {
    return !central.configuration.child("skipPublishing", "skipPublishing").flag(false)
        && !central
            .configuration
            .child("excludeArtifacts", "excludeArtifacts")
            .texts()
            .contains(project.getArtifactId());
  }

  private static boolean stages(BoundExecution nexus) {
    return !nexus
        .configuration
        .child("skipNexusStagingDeployMojo", "skipNexusStagingDeployMojo")
        .flag(false);
  }
}
