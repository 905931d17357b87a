package io.github.shadeoptional.mojo.goal;

import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.UserMistakeException;
import io.github.shadeoptional.finding.BundlerEdit;
import io.github.shadeoptional.jar.fix.JarMender;
import io.github.shadeoptional.jar.fix.JarTrials;
import io.github.shadeoptional.jar.fix.ProvenEdits;
import io.github.shadeoptional.jar.fix.ShadeUser;
import io.github.shadeoptional.project.bundler.config.ConfigurationTrees;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.report.console.FixJarConsole;
import io.github.shadeoptional.run.BuiltJars;
import io.github.shadeoptional.run.GoalCall;
import io.github.shadeoptional.run.JarRunner;
import io.github.shadeoptional.run.trial.MavenJarTrials;
import io.github.shadeoptional.run.workspace.JarParameters;
import io.github.shadeoptional.run.workspace.MavenShadeUser;
import java.util.HashMap;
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
    List<ShadeUser> chosen = Lists.filter(users, each -> isChosen(each.module()));
    chosen.forEach(user -> requireCurrent(call.jars.builtBy(user.module())));

    Map<ShadeUser, List<BundlerEdit>> wishes = new HashMap<>();
    JarMender mender =
        new JarMender(
            users, user -> wishes.getOrDefault(user, emptyList()), ConfigurationTrees::merge);
    JarTrials trials = new MavenJarTrials(call, mender, chosen);
    Map<ShadeUser, JarTrials.State> unedited = new LinkedHashMap<>();
    for (ShadeUser user : chosen) {
      unedited.put(user, trials.of(user));
      wishes.put(user, Lists.flatMap(trials.of(user).read(), each -> each.remedy().edits()));
    }
    ProvenEdits proven = new ProvenEdits(mender, trials, chosen);
    proven.make();
    write(mender);

    FixJarConsole text = new FixJarConsole(mender, console);
    text.printEdits();
    unedited.forEach(
        (user, before) -> text.printProof(user.module().name(), before, trials.of(user)));
    unedited.forEach((user, before) -> text.printLeft(proven.left(user), before, proven::whyLeft));
    text.printSummary(
        dryRun, commands.afterPackage("check-jar").replace("mvn package", "mvn clean package"));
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
