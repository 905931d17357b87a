package io.github.shadeoptional.mojo;

import static java.lang.String.format;
import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.Console;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Option;
import io.github.shadeoptional.common.UserMistakeException;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.jar.InspectedJar;
import io.github.shadeoptional.jar.fix.JarMender;
import io.github.shadeoptional.jar.fix.ShadeUser;
import io.github.shadeoptional.project.bundler.config.ConfigurationTrees;
import io.github.shadeoptional.project.prediction.BuiltJar;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.maven.MavenReactor;
import io.github.shadeoptional.report.console.FixJarConsole;
import io.github.shadeoptional.run.workspace.GoalScope;
import io.github.shadeoptional.run.workspace.JarParameters;
import io.github.shadeoptional.run.workspace.MavenComponents;
import io.github.shadeoptional.run.workspace.MavenShadeUser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Edits the configuration of maven-shade-plugin to mend what <code>check-jar</code> finds. It reads
 * the jars, so it runs after <code>package</code>. Where you have to choose, it states the choice
 * and edits nothing.
 *
 * @since 0.5.0
 */
@Mojo(name = "fix-jar", aggregator = true, threadSafe = true)
public final class FixJarMojo extends AbstractGoal {
  /**
   * Prints the edits as a unified diff and writes nothing.
   *
   * @since 0.5.0
   */
  @Parameter(property = "shade-optional.dryRun", defaultValue = "false")
  boolean dryRun;

  /**
   * Set in one module, it leaves that module out.
   *
   * @since 0.5.0
   */
  @Parameter(property = "shade-optional.skip", defaultValue = "false")
  boolean skip;

  @Inject
  public FixJarMojo(MavenComponents tools) {
    super(tools);
  }

  @Override
  void run(GoalScope scope, Console console) {
    MavenReactor reactor = workspace().reactor;
    List<ReactorModule> withJars =
        Lists.filter(
            reactor.modules(),
            module ->
                !module.coordinates.key().isPom()
                    || !scope.builds.of(module).jars.intoAnyJar().isEmpty());
    // Modules that cannot be seen may inherit from any parent.
    List<ShadeUser> users =
        Lists.map(
            withJars,
            module ->
                new MavenShadeUser(
                    module,
                    workspace(),
                    each -> isChosen(each) && (each.equals(module) || reactor.unseen().isEmpty())));
    Map<ShadeUser, BuiltJars> built = new LinkedHashMap<>();
    for (ShadeUser user : Lists.filter(users, each -> isChosen(each.module()))) {
      built.put(user, new BuiltJars(reactor.project(user.module()), workspace(), scope));
    }
    built.forEach(this::requireCurrent);

    Map<ShadeUser, List<Finding>> findings = new LinkedHashMap<>();
    built.forEach((user, jars) -> findings.put(user, findingsIn(jars, scope)));
    JarMender mender =
        new JarMender(
            users,
            user ->
                Lists.flatMap(
                    findings.getOrDefault(user, emptyList()), each -> each.remedy().edits()),
            ConfigurationTrees::merge);
    List<Finding> left = new ArrayList<>();
    findings.forEach(
        (user, all) -> {
          for (Finding finding : all) {
            if (finding.remedy().edits().isEmpty()
                || !mender.mend(user, finding.remedy().edits())) {
              left.add(finding);
            }
          }
        });

    write(mender, console);
    FixJarConsole.print(
        mender,
        left,
        dryRun,
        commands().afterPackage("check-jar").replace("mvn package", "mvn clean package"),
        console);
  }

  private boolean isChosen(ReactorModule module) {
    return workspace().reactor.isSelected(module)
        && !parametersOf(workspace().reactor.project(module), "check-jar").flag(Option.SKIP);
  }

  /** An edit for the faults of an old jar could undo one that was made since. */
  private void requireCurrent(ShadeUser user, BuiltJars jars) {
    String advice = " Nothing was written. Run: " + commands().afterPackage("fix-jar");
    Optional<String> missing = jars.missing(false);
    if (missing.isPresent()) {
      throw new UserMistakeException(missing.get() + advice);
    }
    if (!jars.missingFiles().isEmpty()) {
      throw new UserMistakeException(
          jars.files.nameOf(jars.missingFiles().get(0)) + " has not been built." + advice);
    }
    for (BuiltJar jar : Lists.filter(jars.all, each -> !each.executions.isEmpty())) {
      long builtAt = jar.file.toFile().lastModified();
      for (ShadeUser.Pom pom : user.poms()) {
        Path source = pom.file().source;
        if (source != null
            && builtAt
                < Math.min(
                    source.toFile().lastModified(),
                    session.getStartTime().toInstant().toEpochMilli())) {
          throw new UserMistakeException(
              format(
                  "%s is older than %s.%s", jars.files.nameOf(jar.file), pom.file().file, advice));
        }
      }
    }
  }

  /** Also those that the baseline accepts. */
  private List<Finding> findingsIn(BuiltJars jars, GoalScope scope) {
    List<Finding> findings = new ArrayList<>();
    for (JarParameters each :
        JarParameters.of(
            parametersOf(workspace().reactor.project(jars.build.module), "check-jar"), "")) {
      if (!each.values.flag(Option.SKIP)) {
        findings.addAll(
            Lists.filter(
                Lists.flatMap(new JarCheck(jars, each, scope.builds).jars, InspectedJar::findings),
                each.values.gate()::prints));
      }
    }
    return findings;
  }

  private void write(JarMender mender, Console console) {
    FileEdits files = new FileEdits(workspace().reactor);
    for (ReactorModule module : workspace().reactor.modules()) {
      byte[] edited = mender.edited.get(module.pom);
      if (edited != null) {
        files.add(module.pom, module, original -> edited);
      }
    }
    files.requireEditable(console);
    if (dryRun) {
      files.printDiff();
    } else {
      files.write();
    }
  }
}
