package io.github.shadeoptional.mojo;

import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.graph.MavenReactor;
import io.github.shadeoptional.model.BadInputException;
import io.github.shadeoptional.model.ReactorModule;
import io.github.shadeoptional.model.Settings;
import io.github.shadeoptional.report.Console;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** The parameters that all goals share. */
abstract class AbstractGoal extends AbstractMojo {
  /**
   * Does nothing. Set in one module, it leaves that module out of every goal.
   *
   * @since 0.1.0
   */
  @Parameter(property = "shade-optional.skip", defaultValue = "false")
  private boolean skip;

  /**
   * Makes a <code>shared</code> dependency count like a leak.
   *
   * @since 0.1.0
   */
  @Parameter(property = "shade-optional.strict", defaultValue = "false")
  private boolean strict;

  /**
   * Dependencies that are never judged, as patterns in shade's syntax: <code>group</code>, <code>
   * group:artifact</code>, <code>group:artifact:classifier</code> or <code>
   * group:artifact:type:classifier</code>, with <code>*</code> and <code>?</code>.
   *
   * @since 0.1.0
   */
  @Parameter(property = "shade-optional.ignores")
  private List<String> ignores = new ArrayList<>();

  /**
   * Judges side jars too: those attached under a classifier or written to another file.
   *
   * @since 0.1.0
   */
  @Parameter(property = "shade-optional.allJars", defaultValue = "false")
  private boolean allJars;

  /**
   * The text of the optional flag in advice and edits: <code>true</code>, or a property reference,
   * which is kept as written.
   *
   * @since 0.1.0
   */
  @Parameter(property = "shade-optional.optionalValue", defaultValue = "true")
  private String optionalValue;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  MavenSession session;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  private MojoExecution execution;

  private final Tools tools;

  AbstractGoal(Tools tools) {
    this.tools = tools;
  }

  @Override
  public final void execute() throws MojoFailureException {
    try {
      run(new LogConsole(getLog()));
    } catch (BadInputException e) {
      getLog().debug(e);
      throw new MojoFailureException(LogConsole.oneLine(e.explanation()));
    }
  }

  abstract void run(Console console) throws MojoFailureException;

  final Workspace workspace() {
    return Workspace.of(session, execution, tools);
  }

  final ModuleParameters parameters(MavenProject module) {
    Workspace workspace = workspace();
    return new ModuleParameters(
        session,
        module,
        execution,
        workspace.configurations(module),
        workspace.reactor.locations());
  }

  final Settings settings(MavenProject module) {
    return parameters(module).settings(skip, strict, allJars, ignores, optionalValue);
  }

  /** Reads them all at once, so that a bad parameter stops the goal before it has done anything. */
  final Function<ReactorModule, Settings> settingsOfAllModules() {
    MavenReactor reactor = workspace().reactor;
    Map<String, Settings> settings = new HashMap<>();
    reactor
        .modules()
        .forEach(module -> settings.put(module.id(), settings(reactor.project(module))));
    return module -> requireNonNull(settings.get(module.id()));
  }
}
