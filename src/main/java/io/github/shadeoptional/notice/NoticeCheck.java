package io.github.shadeoptional.notice;

import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.prediction.ModuleBuild;
import io.github.shadeoptional.prediction.ReactorBuild;
import io.github.shadeoptional.reactor.ReactorModule;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Decides which modules need a list, and holds each list against its module. */
public final class NoticeCheck {
  private final ReactorBuild builds;
  private final Function<ReactorModule, NoticeFile> files;
  private final Predicate<ReactorModule> isSkipped;
  private final Set<String> ownGroups;

  public NoticeCheck(
      ReactorBuild builds,
      Function<ReactorModule, NoticeFile> files,
      Predicate<ReactorModule> isSkipped) {
    this.builds = builds;
    this.files = files;
    this.isSkipped = isSkipped;
    ownGroups = builds.reactor.groups();
  }

  /** Empty for a module that is left alone. */
  public Optional<NoticeResult> of(ReactorModule module) {
    ModuleBuild build = builds.of(module);
    NoticeFile file = files.apply(module);
    boolean mayShip =
        !build.jars.intoAnyJar().isEmpty()
            || !build.jars.fetched.unpacked.isEmpty()
            || !build.jars.sideErrors.isEmpty();
    if (!file.text().isPresent() && !(mayShip && needsFile(module))) {
      return Optional.empty();
    }
    Shipped shipped = new Shipped(build, ownGroups);
    // A file that all modules share says nothing about one that bundles nothing.
    boolean isItsOwn =
        file.text().isPresent()
            && file.location().file.startsWith(module.pom.file.replaceFirst("[^/]*$", ""));
    return shipped.libraries.isEmpty() && !isItsOwn
        ? Optional.empty()
        : Optional.of(new NoticeResult(module, file, shipped));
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
                !isSkipped.test(user)
                    && bundles(user, module)
                    && (files.apply(user).text().isPresent() || needsFile(user)));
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
