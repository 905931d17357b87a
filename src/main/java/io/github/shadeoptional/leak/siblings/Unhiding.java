package io.github.shadeoptional.leak.siblings;

import static java.lang.String.format;
import static java.util.Collections.emptyList;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.common.Console;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.leak.rule.FlagsToLift;
import io.github.shadeoptional.project.bundler.BundlingConditions;
import io.github.shadeoptional.project.bundler.config.ConfigurationReader;
import io.github.shadeoptional.project.bundler.jar.Bundling;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.graph.Tree;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.maven.LocationReader;
import io.github.shadeoptional.project.reactor.maven.MavenReactor;
import io.github.shadeoptional.project.reactor.maven.PomSnapshot;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.maven.project.MavenProject;

/** Picks the flags that {@code unhide} lifts, and tells what follows. It never fails a build. */
final class Unhiding {
  private static final int NAMED = 3;

  private final MavenReactor reactor;

  private final Function<MavenProject, ConfigurationReader> readers;
  private final SiblingSettings goals;
  private final Console console;
  private final Map<MavenProject, List<Execution>> inOtherBuilds = new HashMap<>();
  private final Map<MavenProject, String> doubts = new HashMap<>();
  private final Set<MavenProject> warned = new HashSet<>();
  private final Set<String> said = new HashSet<>();

  Unhiding(
      MavenReactor reactor,
      Function<MavenProject, ConfigurationReader> readers,
      SiblingSettings goals,
      Console console) {
    this.reactor = reactor;

    this.readers = readers;
    this.goals = goals;
    this.console = console;
  }

  List<Declaration> flagsToLift(MavenProject project, ObservedBuild observed, ReactorBuild builds) {
    List<Declaration> candidates = emptyList();
    doubts.remove(project);
    try {
      if (!goals.unhides(project) || project.getPackaging().equals("pom")) {
        return candidates;
      }
      ReactorModule module = reactor.module(project);
      candidates = FlagsToLift.candidates(module);
      if (candidates.isEmpty()) {
        return candidates;
      }
      ModuleBuild build = builds.withoutReduce().of(module);
      List<Execution> made =
          Lists.filter(
              build.jars.intoMainJar(),
              each -> observed.hasJarOfUnknownOrigin() || observed.ran(each.id));
      return FlagsToLift.of(
          build,
          made,
          () -> inOtherBuilds.computeIfAbsent(project, this::readOtherBuilds),
          goals.ignored(project));
    } catch (RuntimeException e) {
      reactor.debug.log("Cannot tell what " + project.getArtifactId() + " bundles.", e);
      doubts.put(project, String.valueOf(e.getMessage()));
      // Without a jar nothing is bundled, and in doubt siblings keep a library.
      return observed.hasJar() ? emptyList() : candidates;
    }
  }

  private List<Execution> readOtherBuilds(MavenProject project) {
    return Lists.flatMap(
        new BundlingConditions(project, reactor, readers).otherJars(), Bundling::intoMainJar);
  }

  /** For a module that is done. */
  void tell(
      MavenProject project, ObservedBuild observed, List<Declaration> lifted, ReactorBuild builds) {
    String name = project.getArtifactId();
    String libraries = Words.firstOf(Lists.map(lifted, each -> each.key().artifactId), NAMED);
    String them = lifted.size() == 1 ? "it" : "them";
    if (doubts.containsKey(project)) {
      warn(
          project,
          format(
              "The goal unhide cannot tell what %s bundles, so siblings receive %s of its optional dependencies. %s",
              name, lifted.isEmpty() ? "none" : "all", doubts.get(project)));
      return;
    }
    String line =
        format(
            "This build has not bundled %s into %s, so siblings receive %s.",
            libraries, name, them);
    if (!lifted.isEmpty() && reactor.session.getProjects().size() > 1 && said.add(line)) {
      console.info(line);
    }
    try {
      if (!lifted.isEmpty() && publishes(project, observed)) {
        warn(
            project,
            format(
                "%s is installed or deployed without %s in its jar, and its POM marks %s optional. Whoever takes %1$s from a repository will miss %3$s. Build it with bundling on, build it together with its users (-am), or use the goal reduce instead of the flags.",
                name, libraries, them));
      } else if (!said.isEmpty() && publishes(project, observed)) {
        warnOfPromoted(project, builds);
      }
    } catch (RuntimeException e) {
      reactor.debug.log("Cannot tell what " + name + " has published.", e);
    }
  }

  private boolean publishes(MavenProject project, ObservedBuild observed) {
    return observed.publishers().stream().anyMatch(goal -> !goals.isSkipped(goal, project));
  }

  /** Shade and flatten can write a module's whole dependency tree into its POM. */
  private void warnOfPromoted(MavenProject project, ReactorBuild builds) {
    if (!LocationReader.hasGeneratedPom(project)) {
      return;
    }
    Tree usual = builds.withoutReduce().of(reactor.module(project)).tree();
    List<String> gained =
        reactor
            .others
            .asConsumersRead(project, new PomSnapshot(project.getFile()))
            .getDependencies()
            .stream()
            .map(each -> reactor.conversions.key(each))
            .filter(key -> !usual.contains(key))
            .map(key -> key.artifactId)
            .collect(toList());
    if (!gained.isEmpty()) {
      warn(
          project,
          format(
              "The POM that %s has installed or deployed declares %s only because a sibling was not"
                  + " bundled in this build. Publish it from a build that bundles every module.",
              project.getArtifactId(), Words.firstOf(gained, NAMED)));
    }
  }

  /** A module gets one warning at most. */
  void warn(MavenProject project, String warning) {
    if (warned.add(project)) {
      console.warn(warning);
    }
  }
}
