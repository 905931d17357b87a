package io.github.shadeoptional.notice;

import static java.util.Collections.emptyList;
import static java.util.Comparator.comparing;

import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.archive.FileKinds;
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
  /** Those in the jars that it builds, for which its own list has to answer. */
  public final List<Coordinates> libraries;

  /** What {@code dependency:copy} fetches, which may or may not end up there. */
  public final List<Coordinates> copied;

  /** Those that come inside the jar of a sibling, whose list arrives beside the module's own. */
  final List<Coordinates> listedBySiblings;

  private final ModuleBuild build;

  /**
   * {@code ofSiblings} are the libraries inside the siblings' jars that it bundles. Their lists may
   * be {@code replaced}.
   */
  Shipped(
      ModuleBuild build, Set<String> ownGroups, List<Coordinates> ofSiblings, boolean replaced) {
    this.build = build;
    Predicate<Coordinates> isForeign = each -> !ownGroups.contains(each.key().groupId);
    List<Coordinates> inJars =
        Lists.concat(
            inJarsOf(build),
            Lists.flatMap(build.jars.fetched.unpacked, each -> contentsOf(build, each)));
    libraries =
        distinct(Lists.filter(replaced ? Lists.concat(inJars, ofSiblings) : inJars, isForeign));
    listedBySiblings =
        distinct(Lists.filter(ofSiblings, isForeign.and(each -> !libraries.contains(each))));
    copied =
        distinct(
            Lists.filter(
                Lists.flatMap(build.jars.fetched.copied, each -> contentsOf(build, each)),
                isForeign.and(each -> !libraries.contains(each))));
  }

  /**
   * Whether no entry of the library gets into a jar, but for its licence and the build's metadata.
   */
  boolean hasNothingOf(Coordinates library, List<String> entries) {
    List<Execution> taking =
        Lists.filter(
            build.jars.intoAnyJar(),
            execution ->
                build.contents(execution).stream()
                    .anyMatch(each -> each.coordinates().equals(library)));
    return entries.stream()
        .allMatch(
            entry ->
                (FileKinds.isPaperwork(entry) && !entry.endsWith(".class"))
                    || FileKinds.isPartOfSignature(entry)
                    || ClassNames.isModuleDescriptor(entry)
                    || (!taking.isEmpty()
                        && taking.stream()
                            .allMatch(execution -> execution.rewrite.drops(library.key(), entry))));
  }

  public List<Coordinates> all() {
    return Lists.concat(Lists.concat(libraries, copied), listedBySiblings);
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
