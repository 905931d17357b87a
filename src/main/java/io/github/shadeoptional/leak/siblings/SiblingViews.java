package io.github.shadeoptional.leak.siblings;

import static java.lang.String.format;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Console;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.UserMistakeException;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.maven.MavenReactor;
import io.github.shadeoptional.project.reactor.maven.PomSnapshot;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.maven.model.Dependency;
import org.apache.maven.project.MavenProject;

/** Decides which dependencies of a module its siblings find, from what the build has done. */
final class SiblingViews {
  private static final int NAMED = 3;

  private final SiblingBuild build;
  private final MavenReactor reactor;

  private final SiblingSettings goals;
  private final Unhiding unhiding;
  private final LiveModels models;
  private final Console console;
  private final Map<MavenProject, Stage> stages = new ConcurrentHashMap<>();
  private final Map<MavenProject, List<Dependency>> shown = new HashMap<>();

  private final Set<String> said = new HashSet<>();

  SiblingViews(SiblingBuild build, Console console) {
    this.build = build;
    this.reactor = build.reactor();
    goals = new SiblingSettings(build);
    models = new LiveModels(reactor, build.repositorySystem(), build.classPaths());
    this.console = console;
    unhiding = new Unhiding(reactor, build::configurations, goals, console);
  }

  /** For a module that is done, at least until the next task segment. */
  synchronized void finish(MavenProject project, ObservedBuild observed) {
    build.withBuilds(
        builds -> {
          List<Declaration> lifted = show(project, observed, builds);
          unhiding.tell(project, observed, lifted, builds);
          if (goals.reduces(project)) {
            tellReduction(project, observed, builds);
          }
          return lifted;
        });
  }

  synchronized void show(MavenProject project, ObservedBuild observed) {
    build.withBuilds(builds -> show(project, observed, builds));
  }

  /** Gives the declarations whose flags it has lifted. */
  private List<Declaration> show(
      MavenProject project, ObservedBuild observed, ReactorBuild builds) {
    List<Declaration> lifted = unhiding.flagsToLift(project, observed, builds);
    Optional<PomSnapshot> reducedPom =
        observed.reducedPom().filter(unused -> goals.reduces(project));
    boolean hasSiblings = reactor.session.getProjects().size() > 1;
    if (hasSiblings && stage(project).needsOffer(reducedPom.isPresent() || !lifted.isEmpty())) {
      change(project, reducedPom, lifted);
    }
    return lifted;
  }

  /** For an aggregator goal, which reads even its own module as a sibling would. */
  synchronized void showAgain(MavenProject project) {
    if (stage(project) == Stage.WITHDRAWN) {
      reactor.authors.replace(project, requireNonNull(shown.get(project)));
      stages.put(project, Stage.OFFERED);
    }
  }

  /** For one goal of the module, or if it {@code startsAgain}, for a whole task segment. */
  void withdraw(MavenProject project, boolean startsAgain) {
    stages.computeIfPresent(project, (unused, stage) -> stage.withdrawn());
    if (startsAgain) {
      models.changeBack(project);
    } else {
      reactor.authors.restore(project);
    }
  }

  private Stage stage(MavenProject project) {
    return stages.getOrDefault(project, Stage.UNTOUCHED);
  }

  private void change(
      MavenProject project, Optional<PomSnapshot> reducedPom, List<Declaration> lifted) {
    String cause = "this version of Maven keeps using the dependencies that it has read earlier";
    try {
      List<Dependency> written = reactor.dependenciesAsWritten(project);
      List<Dependency> offered =
          reducedPom
              .map(pom -> reactor.others.asConsumersRead(project, pom).getDependencies())
              .orElse(written);
      List<Dependency> view =
          Offer.merge(
              written,
              Offer.withoutFlags(offered, Lists.mapToSet(lifted, Declaration::key), this::key),
              this::key);
      List<Dependency> before = shown.put(project, view);
      stages.put(project, Stage.OFFERED);
      boolean isInPlace =
          before != null
              && models.passOnTheSame(view, before)
              && models.passOnTheSame(view, project.getDependencies());
      if (isInPlace || models.change(project, view)) {
        return;
      }
    } catch (RuntimeException e) {
      reactor.debug.log("Cannot change what siblings see of " + project.getArtifactId() + '.', e);
      cause = String.valueOf(e.getMessage());
    }
    if (reducedPom.isPresent()) {
      throw cannotReduce(project, cause);
    }
    unhiding.warn(
        project,
        "The goal unhide has no effect on " + project.getArtifactId() + ": " + cause + '.');
  }

  private ArtifactKey key(Dependency dependency) {
    return reactor.conversions.key(dependency);
  }

  private void tellReduction(MavenProject project, ObservedBuild observed, ReactorBuild builds) {
    List<Dependency> view = shown.get(project);
    ReactorModule module = reactor.module(project);
    if (view != null && observed.reducedPom().isPresent()) {
      Set<ArtifactKey> kept = Lists.mapToSet(Lists.filter(view, Offer::isPassedOn), this::key);
      List<String> gone =
          Lists.map(
              Lists.filter(module.passedOn(), each -> !kept.contains(each.key())),
              each -> each.key().artifactId);
      String line =
          format(
              "Siblings now use the dependency-reduced POM of %s%s.",
              module.name(),
              gone.isEmpty() ? "" : ", which no longer declares " + Words.firstOf(gone, NAMED));
      if (said.add(line)) {
        console.info(line);
      }
    } else if (observed.hasJarOfUnknownOrigin()
        && !reactor
            .session
            .getProjectDependencyGraph()
            .getDownstreamProjects(project, false)
            .isEmpty()
        && !builds.of(module).markedByReduce().module.declarations.equals(module.declarations)) {
      throw cannotReduce(
          project,
          "its jar is there, but shade was not seen to run. Bind reduce to the phase validate, and"
              + " if a build cache has restored the jar, turn the cache off for this module");
    }
  }

  private static UserMistakeException cannotReduce(MavenProject project, String cause) {
    return new UserMistakeException(
        "The goal reduce cannot take effect for " + project.getArtifactId() + ": " + cause + '.');
  }
}
