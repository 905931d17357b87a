package io.github.shadeoptional.mojo;

import io.github.shadeoptional.run.workspace.MavenComponents;
import io.github.shadeoptional.run.workspace.ModuleParameters;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * The parameters of the goals that judge and edit: check, fix and report. The fields make them
 * known to Maven; {@link ModuleParameters} reads them, for any module.
 */
abstract class JudgingGoal extends AbstractGoal {
  /**
   * Turns off <code>check</code>, <code>fix</code> and <code>report</code>. Set in one module, it
   * leaves that module out.
   *
   * @since 0.1.0
   */
  @Parameter(property = "shade-optional.skip", defaultValue = "false")
  boolean skip;

  /**
   * Makes a <code>shared</code> dependency count like a leak.
   *
   * @since 0.1.0
   */
  @Parameter(property = "shade-optional.strict", defaultValue = "false")
  boolean strict;

  /**
   * Dependencies that are never judged, as patterns in shade's syntax: <code>group</code>, <code>
   * group:artifact</code>, <code>group:artifact:classifier</code> or <code>
   * group:artifact:type:classifier</code>, with <code>*</code> and <code>?</code>. The goal <code>
   * unhide</code> leaves them optional if only another profile would bundle them.
   *
   * @since 0.1.0
   */
  @Parameter(property = "shade-optional.ignores")
  List<String> ignores = new ArrayList<>();

  /**
   * Judges side jars too: those attached under a classifier or written to another file.
   *
   * @since 0.1.0
   */
  @Parameter(property = "shade-optional.allJars", defaultValue = "false")
  boolean allJars;

  /**
   * The text of the optional flag in advice and edits: <code>true</code>, or a property reference,
   * which is kept as written.
   *
   * @since 0.1.0
   */
  @Parameter(property = "shade-optional.optionalValue", defaultValue = "true")
  String optionalValue;

  /**
   * Fails on, and edits, only the leaks that reach someone: a module of the reactor, or the users
   * of a published POM that is not reduced.
   *
   * @since 0.2.0
   */
  @Parameter(property = "shade-optional.onlyReceived", defaultValue = "false")
  boolean onlyReceived;

  /**
   * Lets <code>fix</code> take from a jar a second copy that it has only through a leak and does
   * not use.
   *
   * @since 0.2.0
   */
  @Parameter(property = "shade-optional.dropSecondCopies", defaultValue = "false")
  boolean dropSecondCopies;

  /**
   * The kinds of warning that are not printed, such as <code>stranded</code> or <code>
   * unused-include</code>.
   *
   * @since 0.2.0
   */
  @Parameter(property = "shade-optional.skipWarnings")
  List<String> skipWarnings = new ArrayList<>();

  /**
   * Has <code>fix</code> declare only what a module itself uses. What its libraries or its jar may
   * need is listed, and not written.
   *
   * @since 0.4.0
   */
  @Parameter(property = "shade-optional.onlyOwnUses", defaultValue = "false")
  boolean onlyOwnUses;

  /**
   * Dependencies that whatever runs the jar supplies, written as in <code>ignores</code>. They
   * count as <code>provided</code> for <code>check-jar</code> and in all advice.
   *
   * @since 0.5.0
   */
  @Parameter(property = "shade-optional.providedByHost")
  List<String> providedByHost = new ArrayList<>();

  JudgingGoal(MavenComponents tools) {
    super(tools);
  }
}
