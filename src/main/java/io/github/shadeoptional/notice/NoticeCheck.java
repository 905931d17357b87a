package io.github.shadeoptional.notice;

import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Decides which modules need a list, and holds each list against its module. */
public final class NoticeCheck {
  private final ReactorBuild builds;
  private final NoticeSource source;
  private final Set<String> ownGroups;

  public NoticeCheck(ReactorBuild builds, NoticeSource source) {
    this.builds = builds;
    this.source = source;
    ownGroups = builds.reactor.groups();
  }

  /** Empty for a module that is left alone. */
  public Optional<NoticeResult> of(ReactorModule module) {
    ModuleBuild build = builds.of(module);
    NoticeFile file = source.fileOf(module);
    boolean mayShip =
        !build.jars.intoAnyJar().isEmpty()
            || !build.jars.fetched.unpacked.isEmpty()
            || !build.jars.sideErrors.isEmpty();
    if (!file.text().isPresent() && !(mayShip && needsFile(module))) {
      return Optional.empty();
    }
    SiblingLists siblings = new SiblingLists(build, builds, source, ownGroups);
    Shipped shipped = new Shipped(build, ownGroups, siblings.libraries(), siblings.areReplaced());
    // A file that all modules share says nothing about one that bundles nothing.
    boolean isItsOwn =
        file.text().isPresent()
            && file.location().file.startsWith(module.pom.file.replaceFirst("[^/]*$", ""));
    return shipped.libraries.isEmpty() && !isItsOwn
        ? Optional.empty()
        : Optional.of(new NoticeResult(module, file, shipped, source));
  }

  /** What is wrong with the list, errors first. */
  public List<Finding> findings(NoticeResult result) {
    return new NoticeFindings(result, builds.of(result.module), source).all();
  }

  public boolean hasListElsewhere(NoticeResult result) {
    return result.entries.isEmpty()
        && new NoticeFindings(result, builds.of(result.module), source).addOtherFile();
  }

  private boolean needsFile(ReactorModule module) {
    if (builds.contexts.apply(module).isDeployed()) {
      return true;
    }
    Set<ReactorModule> downstream =
        Lists.closure(builds.reactor.dependents(module), builds.reactor::dependents);
    return downstream.stream()
        .anyMatch(
            user ->
                !source.isSkipped(user)
                    && bundles(user, module)
                    && (source.fileOf(user).text().isPresent() || needsFile(user)));
  }

  private boolean bundles(ReactorModule user, ReactorModule module) {
    try {
      return Shipped.inJarsOf(builds.of(user)).stream()
          .anyMatch(each -> each.pomId().equals(module.id()));
    } catch (CannotJudgeException reportedInItsTurn) {
      return false;
    }
  }
}
