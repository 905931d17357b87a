package io.github.shadeoptional.siblings;

import static java.util.Arrays.asList;

import io.github.shadeoptional.bundler.config.ConfigurationReader;
import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.BadInputException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.graph.maven.MavenGraphs;
import io.github.shadeoptional.prediction.ReactorBuild;
import io.github.shadeoptional.reactor.Declaration;
import io.github.shadeoptional.reactor.ReactorModule;
import io.github.shadeoptional.reactor.Scopes;
import io.github.shadeoptional.reactor.maven.Conversions;
import io.github.shadeoptional.reactor.maven.MavenReactor;
import io.github.shadeoptional.report.console.Console;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.maven.model.Dependency;
import org.apache.maven.project.MavenProject;

/** Decides which dependencies of a module its siblings find, from what the build has done. */
public final class SiblingViews {
  private static final int NAMED = 3;

  private final MavenGraphs graphs;
  private final MavenReactor reactor;
  private final ReactorBuild builds;
  private final Goals goals;
  private final Unhiding unhiding;
  private final LiveModels models;
  private final Console console;
  private final Map<MavenProject, List<Dependency>> shown = new HashMap<>();
  private final Map<List<Object>, List<Dependency>> reducedPoms = new HashMap<>();
  private final Set<String> said = new HashSet<>();

  public SiblingViews(
      MavenGraphs graphs,
      ReactorBuild builds,
      Function<MavenProject, ConfigurationReader> readers,
      Goals goals,
      LiveModels models,
      Console console) {
    this.graphs = graphs;
    this.reactor = graphs.reactor;
    this.builds = builds;
    this.goals = goals;
    this.models = models;
    this.console = console;
    unhiding = new Unhiding(reactor, builds.withoutReduce(), readers, goals, console);
  }

  /** For a module that is done, at least until the next task segment. */
  synchronized void finish(MavenProject project, Observed observed) {
    graphs.enter();
    try {
      List<Declaration> lifted = show(project, observed);
      unhiding.tell(project, observed, lifted);
      if (goals.reduces(project)) {
        tellReduction(project, observed);
      }
    } finally {
      graphs.leave();
    }
  }

  /** Gives the declarations whose flags it has lifted. */
  synchronized List<Declaration> show(MavenProject project, Observed observed) {
    graphs.enter();
    try {
      List<Declaration> lifted = unhiding.flagsToLift(project, observed);
      Optional<File> reducedPom = observed.reducedPom().filter(unused -> goals.reduces(project));
      boolean hasSiblings = reactor.session.getProjects().size() > 1;
      if (hasSiblings
          && (reducedPom.isPresent() || !lifted.isEmpty() || shown.containsKey(project))) {
        change(project, reducedPom, lifted);
      }
      return lifted;
    } finally {
      graphs.leave();
    }
  }

  /** For an aggregator goal, which reads even its own module as a sibling would. */
  synchronized void showAgain(MavenProject project) {
    List<Dependency> last = shown.get(project);
    if (last != null) {
      reactor.authors.replace(project, last);
    }
  }

  void withdraw(MavenProject project) {
    models.changeBack(project);
  }

  private void change(MavenProject project, Optional<File> reducedPom, List<Declaration> lifted) {
    String cause = "this version of Maven keeps using the dependencies that it has read earlier";
    try {
      List<Dependency> written = reactor.dependenciesAsWritten(project);
      List<Dependency> offered = reducedPom.map(pom -> read(project, pom)).orElse(written);
      List<Dependency> view = merge(written, withoutFlags(offered, lifted));
      List<Dependency> before = shown.put(project, view);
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

  /** Once, because a later task segment may clean the file away. */
  private List<Dependency> read(MavenProject project, File pom) {
    List<Dependency> known = reducedPoms.get(asList(project, pom));
    if (known == null) {
      known = reactor.others.asConsumersRead(project, pom).getDependencies();
      reducedPoms.put(asList(project, pom), known);
    }
    return known;
  }

  private ArtifactKey key(Dependency dependency) {
    return Conversions.key(reactor.conversions.dependency(dependency).getArtifact());
  }

  private List<Dependency> withoutFlags(List<Dependency> dependencies, List<Declaration> lifted) {
    Set<ArtifactKey> keys = Lists.mapToSet(lifted, Declaration::key);
    return Lists.map(dependencies, each -> keys.contains(key(each)) ? flagged(each, false) : each);
  }

  /**
   * Passes on what is offered, in its order. The module's other dependencies stay as optional ones,
   * so that an aggregator goal still finds the module's own class path.
   */
  private List<Dependency> merge(List<Dependency> written, List<Dependency> offered) {
    List<Dependency> passedOn = Lists.filter(offered, SiblingViews::isPassedOn);
    Set<ArtifactKey> keys = Lists.mapToSet(passedOn, this::key);
    Iterator<Dependency> next = passedOn.iterator();
    List<Dependency> merged = new ArrayList<>();
    for (Dependency each : written) {
      if (!keys.contains(key(each))) {
        merged.add(isPassedOn(each) ? flagged(each, true) : each);
      } else if (next.hasNext()) {
        merged.add(next.next());
      }
    }
    next.forEachRemaining(merged::add);
    return merged;
  }

  private static boolean isPassedOn(Dependency dependency) {
    return !dependency.isOptional()
        && Scopes.isPassedOn(Objects.toString(dependency.getScope(), Scopes.COMPILE));
  }

  private static Dependency flagged(Dependency dependency, boolean optional) {
    Dependency copy = dependency.clone();
    copy.setOptional(optional);
    return copy;
  }

  private void tellReduction(MavenProject project, Observed observed) {
    List<Dependency> view = shown.get(project);
    ReactorModule module = reactor.module(project);
    if (view != null && observed.reducedPom().isPresent()) {
      Set<ArtifactKey> kept =
          Lists.mapToSet(Lists.filter(view, SiblingViews::isPassedOn), this::key);
      List<String> gone =
          Lists.map(
              Lists.filter(module.passedOn(), each -> !kept.contains(each.key())),
              each -> each.key().artifactId);
      String line =
          "Siblings now use the dependency-reduced POM of "
              + module.name()
              + (gone.isEmpty() ? "" : ", which no longer declares " + Words.firstOf(gone, NAMED))
              + '.';
      if (said.add(line)) {
        console.info(line);
      }
    } else if (observed.hasJarOfUnknownOrigin()
        && !reactor
            .session
            .getProjectDependencyGraph()
            .getDownstreamProjects(project, false)
            .isEmpty()
        && !builds.of(module).seenBySiblings().module.declarations.equals(module.declarations)) {
      throw cannotReduce(
          project,
          "its jar is there, but shade was not seen to run. Bind reduce to the phase validate, and"
              + " if a build cache has restored the jar, turn the cache off for this module");
    }
  }

  private static BadInputException cannotReduce(MavenProject project, String cause) {
    return new BadInputException(
        "The goal reduce cannot take effect for " + project.getArtifactId() + ": " + cause + '.');
  }
}
