package io.github.shadeoptional.mojo.goal;

import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.UserMistakeException;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.jar.InspectedJar;
import io.github.shadeoptional.jar.fix.JarMender;
import io.github.shadeoptional.jar.fix.ShadeUser;
import io.github.shadeoptional.project.bundler.config.ConfigurationTrees;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.report.console.FixJarConsole;
import io.github.shadeoptional.run.BuiltJars;
import io.github.shadeoptional.run.GoalCall;
import io.github.shadeoptional.run.JarRunner;
import io.github.shadeoptional.run.workspace.JarParameters;
import io.github.shadeoptional.run.workspace.MavenShadeUser;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The goal fix-jar. */
public final class FixJarGoal extends Goal {
  private final boolean dryRun;

  public FixJarGoal(GoalCall call, boolean dryRun) {
    super(call);
    this.dryRun = dryRun;
  }

  public void run() {

    List<ReactorModule> withJars =
        Lists.filter(
            reactor.modules(),
            module ->
                !module.coordinates.key().isPom()
                    || !call.scope.builds.of(module).jars.intoAnyJar().isEmpty());
    // Modules that cannot be seen may inherit from any parent.
    List<ShadeUser> users =
        Lists.map(
            withJars,
            module ->
                new MavenShadeUser(
                    module,
                    call.workspace,
                    each -> isChosen(each) && (each.equals(module) || reactor.unseen().isEmpty())));
    Map<ShadeUser, BuiltJars> built = new LinkedHashMap<>();
    for (ShadeUser user : Lists.filter(users, each -> isChosen(each.module()))) {
      built.put(user, call.jars.builtBy(user.module()));
    }
    built.values().forEach(this::requireCurrent);

    Map<ShadeUser, List<Finding>> findings = new LinkedHashMap<>();
    built.forEach((user, jars) -> findings.put(user, findingsIn(jars)));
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

    write(mender);
    FixJarConsole.print(
        mender,
        left,
        dryRun,
        commands.afterPackage("check-jar").replace("mvn package", "mvn clean package"),
        console);
  }

  private boolean isChosen(ReactorModule module) {
    return reactor.isSelected(module) && !call.executionsOf(JarRunner.GOAL, module).isEmpty();
  }

  /** An edit for the faults of an old jar could undo one that was made since. */
  private void requireCurrent(BuiltJars jars) {
    if (jars.build.jars.intoAnyJar().isEmpty()) {
      return;
    }
    for (JarParameters each : call.jars.parametersOf(jars.build.module)) {
      jars.obstacle(each, false).ifPresent(this::refuse);
    }
    jars.missingFiles()
        .forEach(
            file ->
                refuse(
                    jars.files.nameOf(file)
                        + " has not been built. "
                        + "Run: "
                        + commands.afterPackage("fix-jar")));
  }

  private void refuse(String reason) {
    throw new UserMistakeException("Nothing was written. " + reason);
  }

  /** Also those that the baseline accepts. */
  private List<Finding> findingsIn(BuiltJars jars) {
    List<Finding> findings = new ArrayList<>();
    for (JarParameters each : call.jars.parametersOf(jars.build.module)) {
      findings.addAll(
          Lists.filter(
              Lists.flatMap(call.jars.find(jars, each).jars, InspectedJar::findings),
              each.execution.values.gate()::prints));
    }
    return findings;
  }

  private void write(JarMender mender) {
    FileEdits files = new FileEdits(reactor);
    for (ReactorModule module : reactor.modules()) {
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
