package io.github.shadeoptional.mojo;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.workspace.MavenComponents;
import io.github.shadeoptional.workspace.ModuleParameters;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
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

  FaultGoal(MavenComponents tools) {
    super(tools);
  }

  /** Also the kinds that are turned off for the bound check. */
  static Predicate<FindingKind> printed(ModuleParameters parameters) {
    List<FindingKind> skipped =
        Lists.concat(parameters.skippedWarnings(), parameters.following("check").skippedWarnings());
    return kind -> !skipped.contains(kind);
  }
}
