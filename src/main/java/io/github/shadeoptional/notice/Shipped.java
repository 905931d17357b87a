package io.github.shadeoptional.notice;

import static java.util.Collections.emptyList;
import static java.util.Comparator.comparing;

import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.bundler.jar.Selection;
import io.github.shadeoptional.project.graph.Gap;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** What a module ships of other people's libraries, from the POMs alone. */
public final class Shipped {
  /** Those in the jars that it builds. */
  public final List<Coordinates> libraries;

  /** What {@code dependency:copy} fetches, which may or may not end up there. */
  public final List<Coordinates> copied;

  Shipped(ModuleBuild build, Set<String> ownGroups) {
    Predicate<Coordinates> isForeign = each -> !ownGroups.contains(each.key().groupId);
    List<Coordinates> inJars =
        Lists.concat(
            inJarsOf(build),
            Lists.flatMap(build.jars.fetched.unpacked, each -> contentsOf(build, each)));
    libraries = distinct(Lists.filter(inJars, isForeign));
    copied =
        distinct(
            Lists.filter(
                Lists.flatMap(build.jars.fetched.copied, each -> contentsOf(build, each)),
                isForeign.and(each -> !libraries.contains(each))));
  }

  public List<Coordinates> all() {
    return Lists.concat(libraries, copied);
  }

  /** One library may be there in two versions, so each execution is asked. */
  static List<Coordinates> inJarsOf(ModuleBuild build) {
    List<Execution> executions = build.jars.intoAnyJar();
    List<String> problems =
        Lists.concat(
            build.jars.sideErrors,
            executions.isEmpty() ? emptyList() : Gap.explainFatal(build.tree().gaps));
    if (!problems.isEmpty()) {
      throw new CannotJudgeException(String.join("; ", problems));
    }
    return Lists.map(Lists.flatMap(executions, build::contents), Resolved::coordinates);
  }

  private static List<Coordinates> contentsOf(ModuleBuild build, Supplier<Selection> selection) {
    return Lists.map(build.select(selection.get()), Resolved::coordinates);
  }

  private static List<Coordinates> distinct(List<Coordinates> libraries) {
    return Lists.sorted(new HashSet<>(libraries), comparing(Entry::of));
  }
}
