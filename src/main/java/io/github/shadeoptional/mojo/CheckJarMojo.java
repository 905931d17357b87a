package io.github.shadeoptional.mojo;

import static java.lang.String.format;
import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.Console;
import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Option;
import io.github.shadeoptional.common.UserMistakeException;
import io.github.shadeoptional.finding.BundlerEdit;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.Gate;
import io.github.shadeoptional.jar.fix.JarMender;
import io.github.shadeoptional.jar.fix.ShadeUser;
import io.github.shadeoptional.project.bundler.config.ConfigurationTrees;
import io.github.shadeoptional.project.bundler.jar.Phases;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.report.console.JarConsole;
import io.github.shadeoptional.run.baseline.Claim;
import io.github.shadeoptional.run.workspace.GoalScope;
import io.github.shadeoptional.run.workspace.JarParameters;
import io.github.shadeoptional.run.workspace.MavenComponents;
import io.github.shadeoptional.run.workspace.MavenNotices;
import io.github.shadeoptional.run.workspace.MavenShadeUser;
import io.github.shadeoptional.run.workspace.ModuleParameters;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Reads the jars that this module has built, and fails on what bundling has broken in them:
 * whatever could be loaded before bundling has to load after it.
 *
 * @since 0.4.0
 */
@Mojo(name = "check-jar", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckJarMojo extends FaultGoal {
  /**
   * If set, each class in those jars must lie in one of these packages, or below it.
   *
   * @since 0.4.0
   */
  @Parameter(property = "shade-optional.allowedPackages")
  List<String> allowedPackages = new ArrayList<>();

  /**
   * Ant-style patterns of jar entries whose faults are accepted, such as <code>com/acme/unused/**
   * </code>.
   *
   * @since 0.4.0
   */
  @Parameter(property = "shade-optional.ignoreEntries")
  List<String> ignoreEntries = new ArrayList<>();

  /**
   * Patterns of the file names of the jars that this execution judges, such as <code>*-all.jar
   * </code>. By default, it judges all.
   *
   * @since 0.5.0
   */
  @Parameter(property = "shade-optional.jars")
  List<String> jars = new ArrayList<>();

  /**
   * If set, each file in a jar must match one of these patterns, or be a class that <code>
   * allowedPackages</code> allows.
   *
   * @since 0.5.0
   */
  @Parameter(property = "shade-optional.allowedEntries")
  List<String> allowedEntries = new ArrayList<>();

  /**
   * Each of these patterns must match an entry of the jar.
   *
   * @since 0.5.0
   */
  @Parameter(property = "shade-optional.requiredEntries")
  List<String> requiredEntries = new ArrayList<>();

  /**
   * No entry of the jar may match one of these patterns.
   *
   * @since 0.5.0
   */
  @Parameter(property = "shade-optional.forbiddenEntries")
  List<String> forbiddenEntries = new ArrayList<>();

  /**
   * More classes that the jar's users start from, or packages such as <code>com.acme.*</code>.
   *
   * @since 0.5.0
   */
  @Parameter(property = "shade-optional.entryPoints")
  List<String> entryPoints = new ArrayList<>();

  /**
   * Dependencies that whatever runs the jar supplies, written as in <code>ignores</code>. They
   * count as <code>provided</code> for <code>check-jar</code> and in all advice.
   *
   * @since 0.5.0
   */
  @Parameter(property = "shade-optional.providedByHost")
  List<String> providedByHost = new ArrayList<>();

  @Inject
  public CheckJarMojo(MavenComponents tools) {
    super(tools);
  }

  @Override
  void run(GoalScope scope, Console console) throws MojoFailureException {
    ModuleParameters module = parametersOf(project, "check-jar");
    List<JarParameters> executions =
        Lists.filter(
            JarParameters.of(module, execution.getExecutionId()),
            each -> !each.values.flag(Option.SKIP));
    if (executions.isEmpty()) {
      console.info("The check of the jar is skipped in " + project.getArtifactId() + '.');
      return;
    }
    // A bad parameter comes first, also in a module that has no jar.
    executions.forEach(JarParameters::settings);
    BuiltJars built = new BuiltJars(project, workspace(), scope);
    List<Finding> failing = new ArrayList<>();
    for (JarParameters each : executions) {
      failing.addAll(judge(built, each, scope, console));
    }
    if (module.bindsBeforePackage("check-notice")) {
      failing.addAll(lookForLists(built.build.module, scope, console));
    }
    if (!failing.isEmpty()) {
      throw new MojoFailureException(
          format(
              "Bundling has left %s in what %s publishes; see above.",
              CheckFailure.count(failing), project.getArtifactId()));
    }
  }

  /** Gives the findings that fail the build. */
  private List<Finding> judge(
      BuiltJars built, JarParameters parameters, GoalScope scope, Console console) {
    StoredJars stored = new StoredJars(project, workspace().reactor);
    stored.replace(built, parameters, Optional.empty(), console);
    boolean isPackaged =
        execution.getSource() != MojoExecution.Source.CLI
            && Phases.position(execution.getLifecyclePhase()) >= Phases.position("package");
    Optional<String> missing = built.missing(!isPackaged);
    if (missing.isPresent()) {
      throw new UserMistakeException(
          missing.get() + " Run mvn verify, or mvn package before this goal.");
    }
    Gate gate = parameters.values.gate();
    JarCheck check = new JarCheck(built, parameters, scope.builds);
    List<Finding> findings =
        Lists.map(check.findings(), each -> asFarAsEditable(each, built.build.module));
    synchronized (new SessionNotes(session).notes) {
      check.replaceFindings(
          new BaselineFile(parameters.values, workspace().reactor)
              .settle(check.claim(), findings, console));
      check.jars.forEach(
          jar -> JarConsole.print(jar, gate, commands().afterPackage("fix-jar"), console));
      JarConsole.printOthers(check.others, gate, console);
      if (check.jars.isEmpty() && !built.all.isEmpty() && !built.bundles()) {
        sayThatNothingIsBundled(parameters, console);
      }
    }
    stored.replace(built, parameters, Optional.of(check.jars), console);
    return Lists.filter(check.findings(), gate::fails);
  }

  /** Silence would pass for a clean result where the user has asked for a verdict. */
  private void sayThatNothingIsBundled(JarParameters parameters, Console console) {
    if (parameters.settings().hasOwnRules()) {
      console.info(
          project.getArtifactId()
              + " bundles nothing, so the rules for the entries of a jar are not applied.");
    } else if (execution.getSource() == MojoExecution.Source.CLI) {
      console.info(project.getArtifactId() + " bundles nothing in this build.");
    }
  }

  /** The goal check-notice has run too early to see whether the list has arrived in the jars. */
  private List<Finding> lookForLists(ReactorModule module, GoalScope scope, Console console) {
    MavenNotices notices =
        new MavenNotices(
            workspace(), scope, each -> workspace().parameters(each).following("check-notice"));
    ModuleParameters parameters = workspace().parameters(project).following("check-notice");
    if (notices.isSkipped(module)) {
      return emptyList();
    }
    List<Finding> found = notices.check.of(module).map(notices::findingsInJars).orElse(emptyList());
    List<Finding> marked =
        new BaselineFile(parameters, workspace().reactor)
            .settle(Claim.ofListsInJars(module.coordinates.key()), found, console);
    JarConsole.printOthers(marked, parameters.gate(), console);
    return Lists.filter(marked, parameters.gate()::fails);
  }

  /** The goal fix-jar is named only where it will edit. */
  private Finding asFarAsEditable(Finding finding, ReactorModule module) {
    List<BundlerEdit> edits = finding.remedy().edits();
    ShadeUser user = new MavenShadeUser(module, workspace(), module::equals);
    try {
      if (edits.isEmpty()
          || new JarMender(singletonList(user), unused -> edits, ConfigurationTrees::merge)
              .mend(user, edits)) {
        return finding;
      }
    } catch (FileAccessException e) {
      getLog().debug(e);
    }
    return finding.toBuilder().remedy(finding.remedy().byHand()).build();
  }
}
