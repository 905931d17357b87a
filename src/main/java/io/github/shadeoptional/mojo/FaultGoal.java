package io.github.shadeoptional.mojo;

import io.github.shadeoptional.run.workspace.MavenComponents;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugins.annotations.Parameter;

/** The parameters of the goals that look at what a module ships: its jars and its NOTICE. */
abstract class FaultGoal extends AbstractGoal {
  /**
   * Turns the goal off. Set in one module, it leaves that module out.
   *
   * @since 0.4.0
   */
  @Parameter(property = "shade-optional.skip", defaultValue = "false")
  boolean skip;

  /**
   * With <code>false</code>, errors are printed as warnings and the build goes on.
   *
   * @since 0.4.0
   */
  @Parameter(property = "shade-optional.failOnFault", defaultValue = "true")
  boolean failOnFault;

  /**
   * The kinds of warning that are not printed, such as <code>multi-release</code>.
   *
   * @since 0.4.0
   */
  @Parameter(property = "shade-optional.skipWarnings")
  List<String> skipWarnings = new ArrayList<>();

  /**
   * Has warnings fail the build too, and the entries of a NOTICE that no POM explains.
   *
   * @since 0.5.0
   */
  @Parameter(property = "shade-optional.failOnWarning", defaultValue = "false")
  boolean failOnWarning;

  /**
   * The file of the findings that are accepted for now, relative to the reactor's root. By default,
   * that is <code>shade-optional-baseline.txt</code>.
   *
   * @since 0.5.0
   */
  @Parameter(property = "shade-optional.baselineFile")
  String baselineFile;

  /**
   * Writes the goal's findings for this module to the baseline, and lets the goal pass.
   *
   * @since 0.5.0
   */
  @Parameter(property = "shade-optional.updateBaseline", defaultValue = "false")
  boolean updateBaseline;

  FaultGoal(MavenComponents tools) {
    super(tools);
  }
}
