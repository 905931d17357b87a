package io.github.shadeoptional.leak.siblings;

import static java.lang.String.format;
import static java.util.Collections.emptyList;
import static java.util.Collections.emptySet;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Console;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.UserMistakeException;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.project.bundler.jar.Phases;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.maven.MavenReactor;
import java.util.List;
import java.util.Set;
import org.apache.maven.project.MavenProject;

/**
 * Looks at the siblings that a resumed or selected build leaves out. Maven 4 reads them from the
 * POM that it has made for consumers, which is not reduced, and no public interface changes that.
 */
public final class AbsentSiblings {
  private AbsentSiblings() {}

  /** Fails if this build makes archives, and otherwise warns. */
  public static void check(
      MavenProject project, SiblingBuild build, ReactorBuild builds, Console console) {

    MavenReactor reactor = build.reactor();
    if (build.configurations(project).isMaven3() || project.getPackaging().equals("pom")) {
      return;
    }
    LiveModels models = new LiveModels(reactor, build.repositorySystem(), build.classPaths());
    for (ReactorModule sibling :
        Lists.filter(
            upstreamOf(reactor.module(project), reactor),
            each -> !reactor.isSelected(each) && builds.bindsReduce.test(each))) {
      List<String> back =
          leakedAgain(builds.of(sibling), builds.of(reactor.module(project)), models, reactor);
      String problem =
          format(
              "The goal reduce cannot take effect for %s, which is not part of this build: Maven 4 reads it from a POM that is not reduced, so %s would receive %s. Build both together (-am), or clean and then give every build -Dmaven.consumer.pom=false.",
              sibling.name(), project.getArtifactId(), Words.firstOf(back, 3));
      if (!back.isEmpty()
          && reactor.session.getGoals().stream()
              .anyMatch(goal -> Phases.position(goal) >= Phases.position("package"))) {
        throw new UserMistakeException(problem);
      } else if (!back.isEmpty()) {
        console.warn(problem);
      }
    }
  }

  private static Set<ReactorModule> upstreamOf(ReactorModule module, MavenReactor reactor) {
    return Lists.closure(
        reactor.declaredSiblings(module),
        next -> reactor.declaredSiblings(next.declaring(next.passedOn())));
  }

  private static List<String> leakedAgain(
      ModuleBuild sibling, ModuleBuild user, LiveModels models, MavenReactor reactor) {
    try {
      List<Declaration> dropped =
          Lists.filter(
              sibling.module.passedOn(),
              each -> !sibling.markedByReduce().module.declarations.contains(each));
      Set<ArtifactKey> found =
          dropped.isEmpty() ? emptySet() : models.passedOnBy(reactor.project(sibling.module));
      return Lists.map(
          Lists.filter(
              dropped,
              each ->
                  found.contains(each.key()) && !user.module.declarationOf(each.key()).isPresent()),
          each -> each.key().artifactId);
    } catch (CannotJudgeException e) {
      reactor.debug.log(
          "Maven is left to report that " + sibling.module.name() + " cannot be resolved.", e);
      return emptyList();
    }
  }
}
