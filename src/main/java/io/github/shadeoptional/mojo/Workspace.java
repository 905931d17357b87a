package io.github.shadeoptional.mojo;

import io.github.shadeoptional.bundler.Bundlers;
import io.github.shadeoptional.bundler.ConfigurationReader;
import io.github.shadeoptional.graph.MavenReactor;
import io.github.shadeoptional.rule.Builds;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.SessionData;

/** What all executions of one Maven run share, so that no POM is read twice. */
final class Workspace {
  final MavenReactor reactor;
  final Builds builds;
  private final MavenSession session;
  private final Tools tools;
  private final MojoExecution first;

  private Workspace(MavenSession session, MojoExecution first, Tools tools) {
    this.tools = tools;
    this.first = first;
    this.reactor = new MavenReactor(session, tools.services);
    this.session = session;
    this.builds =
        new Builds(
            reactor,
            module ->
                Bundlers.read(reactor.project(module), configurations(reactor.project(module))));
  }

  static Workspace of(MavenSession session, MojoExecution execution, Tools tools) {
    SessionData data = session.getRepositorySession().getData();
    if (data.get(Workspace.class) == null) {
      data.set(Workspace.class, null, new Workspace(session, execution, tools));
    }
    return (Workspace) data.get(Workspace.class);
  }

  ConfigurationReader configurations(MavenProject project) {
    return new ConfigurationReader(
        session, first, project, tools.configurator, tools.plugins, reactor.locations());
  }
}
